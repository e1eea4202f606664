SELECT name, language FROM customer WHERE subscribed
