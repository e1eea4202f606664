package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.Folders;
import dev.assetrelocator.processor.testing.Programs;
import dev.assetrelocator.processor.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class DependenciesTest {
  private static final String WEBJARS = "META-INF/resources/webjars/";

  @Rule public final TestProject project = new TestProject();

  /** Makes a jar in which each entry holds its own name. */
  private Path jar(String name, String... entries) throws IOException {
    Map<String, byte[]> contents = new LinkedHashMap<>();
    for (String entry : entries) {
      contents.put(entry, entry.getBytes(UTF_8));
    }
    return Folders.jar(contents, project.path("../lib/" + name));
  }

  private Build declare(String path) throws IOException {
    return project.compile("@Asset(\"" + path + "\") int it;");
  }

  @Test
  public void filesWildcardsAndDirectoriesComeFromJarsAndFolders() throws Exception {
    project.file("../folder/web-ui/c.css", "from a folder");
    project.option(
        "classPath",
        Programs.join(
            List.of(
                jar("a.jar", "web-ui/a.css", "web-ui/.hidden"),
                jar("b.jar", "web-ui/x/b.css"),
                project.path("../folder"))));

    assertThat(declare("classpath:web-ui/a.css").clean().file("it").readString())
        .isEqualTo("web-ui/a.css");
    assertThat(declare("classpath:/web-ui/**/*.css").clean().map("it").keySet())
        .containsExactly("a", "c", "x/b");
    assertThat(Folders.files(declare("classpath:web-ui").directory("it").extract()))
        .containsExactly("a.css", "c.css", "x/b.css");
    declare("classpath:web-ui/aa.css")
        .failsWith("Did you mean \"classpath:web-ui/a.css\"?", "a.jar, b.jar");
  }

  @Test
  public void webjarIsFoundInAnyVersion() throws Exception {
    jar("icons.jar", WEBJARS + "icons/1.2.3/svg/a.svg", WEBJARS + "icons/1.2.3/svg/b.svg");
    project.option("classPath", "../lib/*");

    assertThat(declare("webjar:icons/svg/a.svg").clean().file("it").sourcePath())
        .isEqualTo("icons/svg/a.svg");
    assertThat(declare("webjar:icons/svg/*.svg").clean().shipped())
        .containsExactly("icons/svg/a.svg", "icons/svg/b.svg");
    assertThat(
            project
                .compile("@Asset(\"webjar:icons\") Page() {}")
                .clean()
                .directory("icons")
                .files()
                .keySet())
        .containsExactly("svg/a.svg", "svg/b.svg");
    Build build =
        project.compile(
            "@Asset static Object get(String n) { return AssetPaths.file(\"webjar:icons/svg/\" + n"
                + " + \".svg\"); }");
    assertThat(build.clean().call("Page", "get", "b").toString()).isEqualTo("icons/svg/b.svg");

    declare("webjar:icons/svg/aa.svg").failsWith("Did you mean \"webjar:icons/svg/a.svg\"?");
    declare("webjar:icnos/svg/a.svg").failsWith("No webjar \"icnos\"", "Did you mean \"icons\"?");
  }

  @Test
  public void whatTheCompilerCanSeeNeedsNoOption() throws Exception {
    project.source("org.lib.Lib", "class Lib {}");
    Path classes = project.compile().output();
    for (String name : List.of("org/lib/a.txt", "org/lib/b.txt", WEBJARS + "icons/1/a.svg")) {
      project.file("target/classes/" + name, name);
    }
    project.dependOn(Folders.jar(classes, project.path("../lib/a.jar")));
    Folders.delete(project.path("src"));

    assertThat(declare("classpath:org/lib/a.txt").clean().file("it").readString())
        .isEqualTo("org/lib/a.txt");
    assertThat(declare("classpath:org/lib/*.txt").map("it").keySet()).containsExactly("a", "b");
    declare("classpath:org/lib/*.txt").warnsWith("Only the first jar");
    declare("webjar:icons/a.svg").failsWith("annotationProcessorPaths", "-Aassets.classPath");
  }

  @Test
  public void twoVersionsOfAWebjarAreAnError() throws Exception {
    project.option(
        "classPath",
        Programs.join(
            List.of(
                jar("one.jar", WEBJARS + "icons/1/a.svg"),
                jar("two.jar", WEBJARS + "icons/2/a.svg"))));
    declare("webjar:icons/a.svg").failsWith("several versions", "one.jar", "two.jar");
  }

  @Test
  public void corruptJarIsAnError() throws Exception {
    Path jar = jar("a.jar", "a.txt");
    project.option("classPath", jar);
    byte[] bytes = Files.readAllBytes(jar);

    bytes[30 + "a.txt".length() + 1] ^= 1;
    Files.write(jar, bytes);
    declare("classpath:a.txt").failsWith("a.jar!/a.txt", "corrupt");

    Files.write(jar, Arrays.copyOf(bytes, 50));
    declare("classpath:a.txt").failsWith("a.jar is not a readable jar");
  }

  @Test
  public void entryThatLeavesItsFolderIsAnError() throws Exception {
    project.option("classPath", jar("a.jar", "web/a.txt", "../x"));
    declare("classpath:web/*").failsWith("a.jar has an entry named \"../x\"");
    declare("classpath:../x").failsWith("leads out of the dependencies");
  }
}
