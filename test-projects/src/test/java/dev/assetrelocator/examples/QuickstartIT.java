package dev.assetrelocator.examples;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class QuickstartIT {
  private static final String JAR = "quickstart/target/quickstart.jar";

  @Rule public final TemporaryFolder elsewhere = new TemporaryFolder();

  @Test
  public void runsFromAnotherFolder() throws IOException {
    Path folder = elsewhere.getRoot().toPath();
    String output = Examples.run(JAR, folder).succeeds();

    assertThat(output).contains("Flags of the world");
    assertThat(output)
        .containsMatch("Germany .*#fc0.* META-INF/assets/flags/4x3/de\\.\\w{8}\\.svg");
    assertThat(output).contains("542 flags");
    assertThat(
            Files.readAllLines(folder.resolve("flags.html")).stream()
                .filter(line -> line.contains("data:image/svg+xml"))
                .count())
        .isEqualTo(271);
  }

  @Test
  public void unknownCountryNamesTheNearest() throws IOException {
    assertThat(Examples.run(JAR, elsewhere.getRoot().toPath(), "dee").fails())
        .contains("Nearest: \"4x3/de\"");
  }
}
