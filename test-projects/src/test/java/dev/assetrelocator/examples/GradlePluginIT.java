package dev.assetrelocator.examples;

import static com.google.common.truth.Truth.assertThat;

import dev.assetrelocator.processor.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** Has Gradle build its plugin against the jars of this build, and run the plugin's own tests. */
@RunWith(JUnit4.class)
public class GradlePluginIT {
  private static final Path PLUGIN = Path.of("../gradle-plugin");
  private static final int TIME_LIMIT_MINUTES = 20;

  private static Process gradle(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "gradle",
                "--no-daemon",
                "--gradle-user-home",
                Examples.path("../gradle-home").toString()));
    command.addAll(List.of(arguments));
    return Programs.start(PLUGIN, Map.of("JAVA_HOME", System.getProperty("java.home")), command);
  }

  /** Gradle runs on JDK 24 and later only from its version 9.1. */
  private static void requireSuitableGradle() throws IOException {
    Programs.require("gradle");
    int wanted = Runtime.version().feature() < 24 ? 811 : 901;
    Matcher version =
        Pattern.compile("Gradle (\\d+)\\.(\\d+)")
            .matcher(Programs.finish(gradle("--version")).output());
    Programs.require(
        version.find()
            && Integer.parseInt(version.group(1)) * 100 + Integer.parseInt(version.group(2))
                >= wanted,
        "This test needs Gradle " + wanted / 100 + "." + wanted % 100 + " or later on the PATH.");
  }

  /** The plugin's tests use the processor's test jar, which the invoker does not install. */
  private static void installTestHelpers() throws IOException {
    Path jar = Programs.locationOf(Programs.class);
    String name = jar.getFileName().toString();
    String version = name.replace("asset-relocator-processor-", "").replace("-tests.jar", "");
    Path folder =
        Examples.path("../repository/dev/assetrelocator/asset-relocator-processor/" + version);
    Files.copy(jar, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
  }

  @Test
  public void pluginPassesItsTests() throws IOException {
    requireSuitableGradle();
    installTestHelpers();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "clean",
                "check",
                "--warning-mode=fail",
                "-Dmaven.repo.local=" + Examples.path("../repository")));
    if (Boolean.getBoolean("lint")) {
      arguments.add("-Plint");
    }

    String log =
        Programs.finish(gradle(arguments.toArray(String[]::new)), TIME_LIMIT_MINUTES).succeeds();

    log.lines().filter(line -> line.contains("Skipped: ")).forEach(System.out::println);
    assertThat(log.lines().toList()).contains("> Task :test");
  }
}
