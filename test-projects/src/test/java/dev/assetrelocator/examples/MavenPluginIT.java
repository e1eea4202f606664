package dev.assetrelocator.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.MoreCollectors;
import dev.assetrelocator.processor.incremental.BuildRecord;
import dev.assetrelocator.processor.testing.Folders;
import dev.assetrelocator.processor.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** Builds a copy of an example again and again. */
@RunWith(JUnit4.class)
public class MavenPluginIT {
  private static final String MAIL = "src/main/assets/mail/";

  @Rule public final TemporaryFolder elsewhere = new TemporaryFolder();

  private Path checkOut(String name) throws IOException {
    Path project = elsewhere.newFolder(name).toPath();
    Examples.copy("expressions/src", project.resolve("src"));
    Files.copy(Examples.path("expressions/pom.xml"), project.resolve("pom.xml"));
    return project;
  }

  private void compilesBecause(String reason, Path project) throws IOException {
    String log = Maven.CURRENT.run(project, "test-compile");
    assertThat(
            log.lines()
                .filter(line -> line.contains("Recompiling for assets"))
                .map(line -> line.replaceFirst(".*assets: ", ""))
                .collect(joining("\n")))
        .matches(reason);
    assertWithMessage(log)
        .that(log.contains("Compiling 1 source file"))
        .isEqualTo(!reason.isEmpty());
  }

  @Test
  public void recompilesExactlyWhenAnInputHasChanged() throws IOException {
    Path project = checkOut("project");
    Path test = Files.createDirectories(project.resolve("src/test/java")).resolve("Fixture.java");
    Files.writeString(
        test,
        "@dev.assetrelocator.Asset(\"pom.xml\") @dev.assetrelocator.Asset(value = \"fixture.txt\","
            + " optional = true) class Fixture {}");
    Maven.CURRENT.run(project, "test-compile");
    Files.writeString(project.resolve(MAIL + "en/draft.txt"), "No code names this.");
    compilesBecause("", project);

    Files.writeString(project.resolve("fixture.txt"), "");
    compilesBecause("fixture.txt is new", project);

    Path untouched =
        onlyFileIn(project.resolve("target/classes/META-INF/assets/mail/de"), "welcome");
    Files.setLastModifiedTime(untouched, FileTime.fromMillis(0));
    Path welcome = project.resolve(MAIL + "en/welcome.txt");
    FileTime time = Files.getLastModifiedTime(welcome);
    Files.setLastModifiedTime(
        Files.writeString(welcome, Files.readString(welcome).replace("Welcome", "WELCOME")), time);
    compilesBecause(MAIL + "en/welcome.txt has changed", project);
    assertThat(Files.getLastModifiedTime(untouched).toMillis()).isEqualTo(0);
    assertThat(
            Files.readString(
                onlyFileIn(project.resolve("target/classes/META-INF/assets/mail/en"), "welcome")))
        .contains("WELCOME");

    Files.move(project.resolve(MAIL + "de"), project.resolve(MAIL + "at"));
    compilesBecause(MAIL + "at/\\w+.txt is new", project);
    assertThat(project.resolve("target/classes/META-INF/assets/mail").toFile().list())
        .asList()
        .containsExactly("at", "en");

    Folders.delete(project.resolve("target/classes/META-INF/assets/mail/en"));
    compilesBecause("target/classes/META-INF/assets/mail/en/.* is gone", project);
    compilesBecause("", project);

    Files.delete(test);
    Maven.CURRENT.run(project, "test-compile");
    try (Stream<Path> files = Files.walk(project.resolve("target/test-classes"))) {
      assertThat(files.filter(Files::isRegularFile).toList()).isEmpty();
    }
  }

  private static Path onlyFileIn(Path folder, String prefix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .collect(MoreCollectors.onlyElement());
    }
  }

  @Test
  public void warnsOfAPomThatKeepsTheProcessorFromRunning() throws IOException {
    String paths = "(?s)<annotationProcessorPaths>.*</annotationProcessorPaths>";

    assertThat(preparedWith("unchanged", "^", "")).doesNotContain("For assets to be shipped");
    assertThat(preparedWith("processor", paths, ""))
        .contains(
            "add dev.assetrelocator:asset-relocator-processor to the annotationProcessorPaths");
    assertThat(preparedWith("proc", paths, "$0<proc>none</proc>"))
        .contains("remove the setting proc=none");
    assertThat(
            preparedWith("old", "(maven-compiler-plugin</artifactId>\\s*<version>)[^<]*", "$13.1"))
        .contains("a version from 3.5, in place of 3.1");
    assertThat(
            preparedWith(
                "scope", "asset-relocator-runtime</artifactId>", "$0<scope>runtime</scope>"))
        .contains("asset-relocator-runtime, in the default scope");
  }

  /** Returns the log of the goal {@code prepare}, after a replacement in the POM. */
  private String preparedWith(String name, String regex, String replacement) throws IOException {
    Path project = checkOut(name);
    Path pom = project.resolve("pom.xml");
    Files.writeString(pom, Files.readString(pom).replaceFirst(regex, replacement));
    return Maven.CURRENT.run(project, "process-resources");
  }

  @Test
  public void buildCacheHitsInASecondCheckoutAndMissesForAnEditedAsset() throws IOException {
    String[] arguments = {
      "package", "-Dmaven.build.cache.location=" + elsewhere.newFolder("cache")
    };
    String hit = "Found cached build";
    assertThat(Maven.VERSION_3_9.run(cachedCheckOut("first"), arguments)).doesNotContain(hit);
    Path second = cachedCheckOut("second");
    assertThat(Maven.VERSION_3_9.run(second, arguments)).contains(hit);

    Files.writeString(second.resolve(MAIL + "en/welcome.txt"), "Edited");
    assertThat(Maven.VERSION_3_9.run(second, arguments)).doesNotContain(hit);
    assertThat(
            Programs.run(second, Programs.jdk("java"), "-jar", "target/expressions.jar").succeeds())
        .contains("Edited");
  }

  /** Takes the configuration from the manual. */
  private Path cachedCheckOut(String name) throws IOException {
    Path project = checkOut(name);
    Matcher file =
        Pattern.compile("(?s)```xml\n<!-- (\\.mvn/\\S+) -->\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/maven.md")));
    while (file.find()) {
      Files.createDirectories(project.resolve(".mvn"));
      Files.writeString(project.resolve(file.group(1)), file.group(2));
    }
    return project;
  }

  @Test
  public void jarHasNoBuildRecordAndTheNextBuildStillHasIt() throws IOException {
    Path project = checkOut("project");
    Maven.CURRENT.run(project, "package");
    try (ZipFile jar = new ZipFile(project.resolve("target/expressions.jar").toFile())) {
      assertThat(
              jar.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.startsWith("META-INF/asset-relocator"))
                  .toList())
          .isEmpty();
    }

    assertThat(Maven.CURRENT.run(project, "compile")).doesNotContain("Recompiling");
    assertThat(Files.exists(project.resolve("target/classes").resolve(BuildRecord.LOCATION)))
        .isTrue();
  }
}
