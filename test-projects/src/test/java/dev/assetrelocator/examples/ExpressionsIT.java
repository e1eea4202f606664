package dev.assetrelocator.examples;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class ExpressionsIT {
  private static final String JAR = "expressions/target/expressions.jar";

  @Rule public final TemporaryFolder elsewhere = new TemporaryFolder();

  @Test
  public void shipsJustWhatTheCodeCanName() throws IOException {
    String output = Examples.run(JAR, elsewhere.getRoot().toPath(), "de").succeeds();

    assertThat(output).contains("Recipients: SELECT name");
    assertThat(output).contains("Ihre Bestellung ist unterwegs");
    assertThat(output).containsMatch("Flag: /assets/flag-icons/flags/4x3/de\\.\\w{8}\\.svg");
    assertThat(output)
        .endsWith(
            "[com/example/mail/recipients.sql, flag-icons/flags/4x3/de.svg,"
                + " flag-icons/flags/4x3/gb.svg, mail/de/shipped.txt, mail/de/welcome.txt,"
                + " mail/en/shipped.txt, mail/en/welcome.txt]");
  }

  @Test
  public void unknownLanguageNamesTheNearest() throws IOException {
    assertThat(Examples.run(JAR, elsewhere.getRoot().toPath(), "da").fails())
        .contains("Nearest: \"mail/de/welcome.txt\"");
  }
}
