package dev.assetrelocator.examples;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** The example is a reactor, which is built from its root with two threads. */
@RunWith(JUnit4.class)
public class ExtensionsIT {
  @Rule public final TemporaryFolder elsewhere = new TemporaryFolder();

  @Test
  public void extensionsOfAnotherModuleShapeTheAssets() throws IOException {
    String output =
        Examples.run("extensions/app/target/app.jar", elsewhere.getRoot().toPath()).succeeds();

    assertThat(output).contains("Theme: background=black");
    assertThat(output).contains("Subtitles: https://cdn.example/videos/tour.vtt");
    assertThat(output)
        .containsMatch(
            "// Example Inc.\nsyntax = \"proto3\";\nimport \"common/money\\.\\w{8}\\.proto\";");
    assertThat(output)
        .endsWith(
            "[schema/common/money.proto, schema/order.proto, themes/dark.properties,"
                + " videos/tour.vtt]");
    assertThat(Files.readString(Examples.path("extensions/app/target/assets.json")))
        .contains("\"mode\": \"REPLACED\"");
  }
}
