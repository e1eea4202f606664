package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.CodeBlock;
import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.Programs;
import dev.assetrelocator.processor.testing.TestProject;
import dev.assetrelocator.runtime.AssetFile;
import dev.assetrelocator.runtime.AssetMap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class PathsTest {
  @Rule public final TestProject project = new TestProject();

  private Build declare(String path) throws IOException {
    return project.compile("@Asset(" + CodeBlock.of("$S", path) + ") int it;");
  }

  @Test
  public void firstSearchFolderWinsAndTheProjectFolderComesLast() throws Exception {
    project.file("a.txt", "project");
    assertThat(declare("a.txt").clean().file("it").readString()).isEqualTo("project");
    project.file("src/main/resources/a.txt", "resources");
    assertThat(declare("a.txt").clean().file("it").readString()).isEqualTo("resources");
    project.asset("a.txt", "assets");
    assertThat(declare("a.txt").clean().file("it").readString()).isEqualTo("assets");
  }

  @Test
  public void wildcardsAndDirectoriesGatherFromAllSearchFolders() throws Exception {
    project.asset("d/a.txt", "assets");
    project.file("src/main/resources/d/a.txt", "resources");
    project.file("src/main/resources/d/b.txt", "resources");
    project.file("d/c.txt", "project");

    AssetMap map = declare("d/*.txt").clean().map("it");
    assertThat(map.keySet()).containsExactly("a", "b");
    assertThat(map.require("a").readString()).isEqualTo("assets");
    assertThat(declare("d/").clean().directory("it").files().keySet())
        .containsExactly("a.txt", "b.txt");
  }

  @Test
  public void dotPathsStartBesideTheSourceThenInItsPackageOfTheResources() throws Exception {
    project.file("src/main/java/com/example/a.sql", "beside");
    project.file("src/main/resources/com/example/a.sql", "hidden");
    project.file("src/main/resources/com/example/b.sql", "resources");
    project.file("src/main/java/com/up.sql", "up");

    AssetFile beside = declare("./a.sql").clean().file("it");
    assertThat(beside.readString()).isEqualTo("beside");
    assertThat(beside.sourcePath()).isEqualTo("com/example/a.sql");
    assertThat(declare("../up.sql").clean().file("it").sourcePath()).isEqualTo("com/up.sql");
    assertThat(declare("./*.sql").clean().map("it").keySet()).containsExactly("a", "b");
    assertThat(declare("../../../../../pom.xml").clean().file("it").sourcePath())
        .isEqualTo("pom.xml");
  }

  @Test
  public void keysLackTheFixedStartAndEnd() throws Exception {
    project.assets(
        "icons/home.svg", "icons/ui/back.svg", "mail/de/welcome.txt", "mail/welcome.txt");
    project.assets("img/a.png", "img/a.jpg", "img/B.png", "img/c.gif", "img/ic_x.gif");

    assertThat(declare("icons/**/*.svg").map("it").keySet())
        .containsExactly("home", "ui/back")
        .inOrder();
    assertThat(declare("mail/*/welcome.txt").map("it").keySet()).containsExactly("de");
    assertThat(declare("mail/**/welcome.txt").map("it").keySet()).containsExactly("", "de");
    assertThat(declare("img/*.{png,jpg}").map("it").keySet())
        .containsExactly("B.png", "a.jpg", "a.png")
        .inOrder();
    assertThat(declare("img/ic_?.gif").map("it").keySet()).containsExactly("x");
  }

  @Test
  public void backslashCountsAsSlash() throws Exception {
    project.assets("images/logo.png");
    assertThat(declare("images\\logo.png").clean().file("it").sourcePath())
        .isEqualTo("images/logo.png");
  }

  @Test
  public void oddNamesAreFoundAndReadFromAJar() throws Exception {
    List<String> names =
        List.of(
            "[id].html",
            "a b#1.txt",
            "größe.txt",
            "雪.png",
            "LICENSE",
            "{x,y}.txt",
            "50%.txt",
            "😀.txt",
            "aux.c");
    for (String name : names) {
      project.assets("pages/" + name);
      assertThat(declare("pages/" + name).clean().file("it").readString())
          .isEqualTo("pages/" + name);
    }
    project.asset("pages/empty", "");
    AssetMap map = declare("pages/*").clean().map("it");

    assertThat(map).hasSize(names.size() + 1);
    assertThat(map.require("empty").readBytes()).isEmpty();
    assertThat(map.require("LICENSE").path()).matches("META-INF/assets/pages/LICENSE\\.\\w{8}");
    assertThat(map.require("aux.c").path()).contains("/aux_.");
    for (String name : names) {
      try (InputStream in = map.require(name).url().openStream()) {
        assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("pages/" + name);
      }
    }
  }

  @Test
  public void namesThatCouldBreakGeneratedCodeStayText() throws Exception {
    List<String> keys =
        List.of(
            "a*/b", "q\"q", "$L", "\\u002a", "line\nbreak", "a|b", "<b>{@link x}", "x".repeat(251));
    for (String key : keys) {
      project.asset("odd/" + key + ".txt", key);
    }
    Build build =
        project
            .javac("-Xdoclint:all/private,-missing")
            .compile("@Asset(value = \"odd/**/*.txt\", members = true) int odd;");

    assertThat(build.clean().map("odd").keySet()).containsExactlyElementsIn(keys);
    build.map("odd").forEach((key, file) -> assertThat(file.readString()).isEqualTo(key));
    assertThat(build.map("odd").require("q\"q").path()).startsWith("META-INF/assets/odd/q_q.");
    assertThat(build.map("odd").require("q\"q").sourcePath()).isEqualTo("odd/q\"q.txt");
  }

  @Test
  public void decomposedNameIsFoundWhenTypedComposed() throws Exception {
    project.asset("d/cafe\u0301.txt", "coffee");
    assertThat(declare("d/café.txt").clean().file("it").readString()).isEqualTo("coffee");
    AssetMap map = declare("d/*.txt").clean().map("it");
    assertThat(map.keySet()).containsExactly("café");
    assertThat(map.require("cafe\u0301").readString()).isEqualTo("coffee");

    project.asset("d/café.txt", "twin");
    declare("d/*.txt").failsWith("two Unicode forms");
  }

  @Test
  public void directorySkipsLitterAndWarnsOfHiddenNames() throws Exception {
    project.assets(
        "conf/README.md", "conf/a.h", "conf/.DS_Store", "conf/Thumbs.db", "conf/.env", "conf/a.h~");
    Build build = declare("conf");

    assertThat(build.warnsWith("\"conf/.env\"", "hidden = true").text()).doesNotContain("DS_Store");
    assertThat(build.shipped()).containsExactly("conf/README.md", "conf/a.h");
    assertThat(declare("conf/.env").clean().file("it").readString()).isEqualTo("conf/.env");
    project.compile("@Asset(value = \"conf\", exclude = \".env\") int it;").clean();
    project.compile("@SuppressWarnings(\"assets\") @Asset(\"conf\") int it;").clean();
  }

  @Test
  public void hiddenTakesDotFilesButNeverGit() throws Exception {
    project.assets(
        "app/.gitignore",
        "app/.mvn/a",
        "app/Main.java",
        "app/node_modules/x.js",
        "app/.git/HEAD",
        "app/.gitkeep");
    assertThat(project.compile("@Asset(value = \"app\", hidden = true) int it;").clean().shipped())
        .containsExactly("app/.gitignore", "app/.mvn/a", "app/Main.java", "app/node_modules/x.js");
  }

  @Test
  public void wildcardSkipsOnlyWhatItDoesNotSpellOut() throws Exception {
    project.assets(
        "d/a.js", "d/.b.js", "d/node_modules/c.js", "d/x/.env", "d/x/Thumbs.db", "d/x/.env.local");
    assertThat(declare("d/**/*.js").clean().shipped()).containsExactly("d/a.js");
    assertThat(declare("d/**/node_modules/*.js").clean().shipped())
        .containsExactly("d/node_modules/c.js");
    assertThat(declare("d/*/{.env,Thumbs.db}").clean().shipped())
        .containsExactly("d/x/.env", "d/x/Thumbs.db");
    assertThat(declare("d/x/.env*").clean().map("it")).hasSize(2);
  }

  @Test
  public void excludeMatchesSourcePathsAndBareNames() throws Exception {
    project.assets("t/a.html", "t/x/a.bak", "t/drafts/b.html", "t/x/old/c.html");
    assertThat(
            project
                .compile(
                    "@Asset(value = \"t\", exclude = {\"*.bak\", \"t/drafts/**\", \"old\"}) int"
                        + " it;")
                .clean()
                .shipped())
        .containsExactly("t/a.html");
    project
        .compile("@Asset(value = \"t\", exclude = \"drafts/**\") int it;")
        .warnsWith("Did you mean \"t/drafts/**\"?");
  }

  @Test
  public void wholeFoldersNeedTheirOptionAndSkipSourcesAndOutput() throws Exception {
    project.file("src/main/java/com/example/a.sql", "");
    project.file("target/old.jar", "");
    declare("./").failsWith("-Aassets.emitSourceDir=true");
    declare("./*").failsWith("-Aassets.emitSourceDir=true");
    declare("../../../../..").failsWith("-Aassets.emitProjectDir=true");
    declare("**").failsWith("-Aassets.emitProjectDir=true");
    declare("**/*.*").failsWith("-Aassets.emitProjectDir=true");

    project.option("emitSourceDir", true).option("emitProjectDir", true);
    assertThat(declare("./").clean().directory("it").files().keySet()).containsExactly("a.sql");
    assertThat(declare("../../../../..").clean().directory("it").files().keySet())
        .containsExactly("pom.xml", "src/main/java/com/example/a.sql");
  }

  @Test
  public void whatIsOutsideTheProjectNeedsAllow() throws Exception {
    Path secret = project.file("../common/secret.txt", "secret");
    project.link("src/main/assets/d/link.txt", secret.toString());
    project.link("src/main/assets/linked", secret.getParent().toString());
    List<String> ways =
        List.of(
            secret.toString(),
            "../../../../../../common/secret.txt",
            "d/link.txt",
            "d/*.txt",
            "d",
            "linked/secret.txt",
            "linked/*");
    for (String way : ways) {
      declare(way).failsWith("outside the project folder", "-Aassets.allow=../common");
    }
    project.option("allow", "../common");
    for (String way : ways) {
      assertThat(declare(way).clean().emitted()).hasSize(1);
    }
    assertThat(declare(secret.toString()).file("it").sourcePath()).isEqualTo("secret.txt");
  }

  @Test
  public void brokenLinksAndPipesAreErrors() throws Exception {
    Programs.require("mkfifo");
    project.link("src/main/assets/cycle/up", ".");
    project.link("src/main/assets/loop/a", "b");
    project.link("src/main/assets/loop/b", "a");
    project.link("src/main/assets/dangling/a.txt", "gone.txt");
    project.assets("pipe/plain.md");
    Programs.run(project.path("src/main/assets/pipe"), "mkfifo", "a.txt").succeeds();

    declare("cycle").failsWith("cycle/up", "cycle of links");
    declare("loop").failsWith("loop/a", "cycle of links");
    declare("dangling/a.txt").failsWith("\"gone.txt\", which does not exist");
    declare("dangling/*").failsWith("\"gone.txt\", which does not exist");
    declare("pipe/a.txt").failsWith("pipe, socket or device");
    declare("pipe").failsWith("pipe, socket or device");
    declare("pipe/*.md").clean();
  }

  @Test
  public void projectFolderIsFoundWithoutABuildFile() throws Exception {
    Files.delete(project.path("pom.xml"));
    project.assets("a.txt");
    assertThat(declare("a.txt").clean().shipped()).containsExactly("a.txt");
  }

  @Test
  public void optionsChooseTheFoldersAndExtensions() throws Exception {
    project.assets("d/default.png");
    project.file("../other/web/d/a.PNG", "");
    project.file("../other/web/d/b.txt", "");
    project.file("../other/more/d/c.svg", "");
    project
        .option("projectDir", project.path("../other"))
        .option("dirs", "web, more")
        .option("extensions", ".png,svg");

    assertThat(declare("d").clean().shipped()).containsExactly("d/a.PNG", "d/c.svg");
    assertThat(declare("d/b.txt").clean().shipped()).containsExactly("d/b.txt");
  }

  @Test
  public void debugSaysWhyEachFileWasShippedOrSkipped() throws Exception {
    project.assets("d/a.txt", "d/b.bak", "d/.c");
    String notes =
        project
            .javac("-Aassets.debug")
            .compile("@Asset(value = \"d/*\", exclude = \"*.bak\") int it;")
            .notes();
    assertThat(notes).contains("shipped d/a.txt: found at src/main/assets/d/a.txt");
    assertThat(notes).contains("skipped d/b.bak: excluded by \"*.bak\"");
    assertThat(notes).contains("skipped d/.c: hidden");
  }

  @Test
  public void excludeThatStartsInTheWrongFolderIsNotSilent() throws Exception {
    project.assets("t/a.html", "t/drafts/b.html");
    for (String wrong : List.of("./drafts/**", "drafts/**", "src/main/assets/t/drafts/**")) {
      project
          .compile("@Asset(value = \"t/**\", exclude = \"" + wrong + "\") int it;")
          .warnsWith("Did you mean \"t/drafts/**\"?");
    }
    project
        .compile("@Asset(value = \"t\", exclude = \"*.html\") int it;")
        .warnsWith("shipped with no file");

    project.file("src/main/java/com/example/sql/a.sql", "");
    project.file("src/main/java/com/example/sql/drafts/b.sql", "");
    assertThat(
            project
                .compile("@Asset(value = \"./sql\", exclude = \"./sql/drafts/**\") int it;")
                .clean()
                .shipped())
        .containsExactly("com/example/sql/a.sql");
  }

  @Test
  public void foldersAboveTheProjectDoNotMakeItATestSourceSet() throws Exception {
    Path source =
        project.file(
            "../src/test-app/src/Page.java",
            "@dev.assetrelocator.Asset(\"a.txt\") class Page { Object a = AssetPaths.a(); }");
    project.file("../src/test-app/a.txt", "");
    assertThat(project.recompile("main", List.of(source)).clean().shipped())
        .containsExactly("a.txt");
  }
}
