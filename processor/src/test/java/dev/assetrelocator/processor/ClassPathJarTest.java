package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.Folders;
import dev.assetrelocator.processor.testing.Programs;
import dev.assetrelocator.processor.testing.TestProject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** A class on the application's class path reads its files straight from its own jar. */
@RunWith(JUnit4.class)
public class ClassPathJarTest {
  private static final String LOCATION = "META-INF/assets/a.ae0bec9e.txt";

  @Rule public final TestProject project = new TestProject();

  private Build build;

  @Before
  public void compile() throws IOException {
    project.asset("a.txt", "ours");
    build =
        project.compile(
            "@Asset(\"a.txt\") int a; public static void main(String[] x) {"
                + " System.out.print(AssetPaths.a().readString()); }");
  }

  private Programs.Result run(Path... classPath) throws IOException {
    List<Path> entries = new ArrayList<>(Programs.runtime());
    entries.addAll(List.of(classPath));
    return Programs.run(
        project.path("."), Programs.jdk("java"), "-cp", Programs.join(entries), "com.example.Page");
  }

  private Path jarWith(String text) throws IOException {
    return Folders.jar(Map.of(LOCATION, text.getBytes(UTF_8)), project.path("../other.jar"));
  }

  @Test
  public void fileOfTheSameNameInAnEarlierJarIsNotRead() throws Exception {
    Path oddlyNamed = Folders.jar(build.output(), project.path("../a b%é#/app.jar"));

    assertThat(run(jarWith("else"), oddlyNamed).succeeds()).isEqualTo("ours");
  }

  @Test
  public void fileWithoutAHashCanBeOverriddenByAnEarlierJar() throws Exception {
    Path jar = project.option("name", "[name].[ext]").compile().jar();
    Path earlier =
        Folders.jar(
            Map.of("META-INF/assets/a.txt", "else".getBytes(UTF_8)),
            project.path("../earlier.jar"));

    assertThat(run(earlier, jar).succeeds()).isEqualTo("else");
  }

  @Test
  public void fileThatWasMovedToAnotherJarIsLeftToTheClassLoader() throws Exception {
    Files.delete(build.output().resolve(LOCATION));

    assertThat(run(Folders.jar(build.output(), build.jar()), jarWith("ours")).succeeds())
        .isEqualTo("ours");
  }

  @Test
  public void fileThatWasChangedInTheJarIsReported() throws Exception {
    Files.writeString(build.output().resolve(LOCATION), "filtered");

    assertThat(run(Folders.jar(build.output(), build.jar())).fails())
        .contains("is not the file that was compiled");
  }

  @Test
  public void signatureOfASignedJarIsChecked() throws Exception {
    Path jar = build.jar();
    jdkTool("keytool", "-genkeypair -keyalg EC -dname CN=test -alias key");
    jdkTool("jarsigner", project.path(".").relativize(jar) + " key");
    assertThat(run(jar).succeeds()).isEqualTo("ours");

    // The file is as compiled, so only the signature can tell that something is wrong.
    Files.writeString(build.output().resolve(LOCATION), "else");
    Folders.jar(build.output(), jar);
    jdkTool("jarsigner", project.path(".").relativize(jar) + " key");
    try (FileSystem signed = FileSystems.newFileSystem(jar)) {
      Files.writeString(signed.getPath(LOCATION), "ours");
    }
    assertThat(run(jar).fails()).contains("digest error for " + LOCATION);
  }

  private void jdkTool(String tool, String arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Programs.jdk(tool)));
    command.addAll(
        Splitter.on(' ').splitToList("-keystore keys -storepass test-only " + arguments));
    Programs.run(project.path("."), Map.of(), command).succeeds();
  }
}
