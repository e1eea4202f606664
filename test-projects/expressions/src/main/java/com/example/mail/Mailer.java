package com.example.mail;

import dev.assetrelocator.Asset;
import dev.assetrelocator.runtime.AssetFile;
import java.util.Locale;

/** Prints mails in the language given. One annotation ships all that the code can ask for. */
@Asset
public final class Mailer {
  /** A new constant without its template is a compile error. */
  enum Mail {
    WELCOME,
    SHIPPED
  }

  private Mailer() {}

  /** The language is not known until run time, so every folder with these templates is shipped. */
  static String template(String language, Mail mail) {
    String name = mail.name().toLowerCase(Locale.ROOT);
    return AssetPaths.file("mail/" + language + "/" + name + ".txt").readString();
  }

  /** Two of the webjar's 542 flags are shipped. The webjar itself is not needed at run time. */
  static AssetFile flag(String language) {
    String country = language.equals("de") ? "de" : "gb";
    return AssetPaths.file("webjar:flag-icons/flags/4x3/" + country + ".svg");
  }

  public static void main(String[] args) {
    String language = args.length > 0 ? args[0] : "en";
    System.out.print("Recipients: " + AssetPaths.file("./recipients.sql").readString());
    for (Mail mail : Mail.values()) {
      System.out.print(template(language, mail).replace("{name}", "customer"));
    }
    System.out.println("Flag: " + flag(language).publicUrl());
    System.out.println("Shipped: " + AssetPaths.all());
  }
}
