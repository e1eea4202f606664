package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.assetrelocator.Asset;
import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.Programs;
import dev.assetrelocator.processor.testing.TestProject;
import java.io.IOException;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class ErrorsTest {
  @Rule public final TestProject project = new TestProject();

  private Build declare(String path) throws IOException {
    return project.compile("@Asset(\"" + path + "\") int it;");
  }

  @Test
  public void missingFileNamesTheNearestAndThePlacesSearched() throws Exception {
    project.assets("images/logo.png", "images/other.png");
    Build.Message error =
        project
            .compile(
                "\n\n@Asset(\"images/lgoo.png\")\nstatic final AssetFile LOGO = AssetPaths.logo();")
            .failsWith();
    assertThat(error.line()).isEqualTo(3);
    assertThat(error.text().lines().map(String::strip))
        .containsExactly(
            "Asset \"images/lgoo.png\" not found. Did you mean \"images/logo.png\"?",
            "Searched: src/main/assets, src/main/resources, the project folder");
  }

  @Test
  public void commonSlipsGetTheRightPath() throws Exception {
    project.assets("images/logo.png");
    project.file("src/main/java/com/example/query.sql", "");
    project.file("docs/guide.md", "");
    for (String slip :
        List.of(
            "logo.png",
            "/images/logo.png",
            "./images/logo.png",
            "image/logo.png",
            "images/logo",
            "images/logo.jpeg")) {
      declare(slip).failsWith("Did you mean \"images/logo.png\"?");
    }
    declare("query.sql").failsWith("Did you mean \"./query.sql\"?");
    declare("./qeury.sql").failsWith("Did you mean \"./query.sql\"?", "src/main/java/com/example");
    declare("doc/guide.md").failsWith("Did you mean \"docs/guide.md\"?");
    assertThat(declare("unrelated/thing.bin").failsWith("not found").text())
        .doesNotContain("Did you mean");
    declare("images/logo.png/").failsWith("is a file");
    declare("C:/images/logo.png").failsWith("not found");
    assertThat(declare("d").failsWith("not found").text()).doesNotContain("Did you mean");
  }

  @Test
  public void wrongLetterCaseIsAnErrorEvenIfOptional() throws Exception {
    project.assets("images/logo.png");
    declare("Images/Logo.PNG").failsWith("Did you mean \"images/logo.png\"?", "Letter case");
    declare("Images/*.png").failsWith("Did you mean \"images/*.png\"?");
    declare("images/*.PNG").failsWith("Letter case", "images/logo.png");
    project
        .compile("@Asset(value = \"images/Logo.png\", optional = true) int it;")
        .failsWith("Letter case");
  }

  @Test
  public void emptyWildcardSaysWhatIsThere() throws Exception {
    project.assets("flags/de.svg", "conf/.env");
    declare("flgas/*.svg").failsWith("Did you mean \"flags/*.svg\"?");
    declare("flags/*.png").failsWith("matches no file", "\"de.svg\"");
    declare("conf/*").failsWith("\"conf/.env\" was skipped: hidden");
  }

  @Test
  public void allWrongPathsAreReportedInOneRunWithNoCascade() throws Exception {
    project.assets("good.txt");
    project.source(
        "org.other.Other",
        "import static org.other.AssetPaths.*; class Other { @Asset(\"x.txt\") Object x = x();"
            + " @Deprecated(since = X) int y; }");
    Build build =
        project.compile(
            """
            @Asset("good.txt") AssetFile good = AssetPaths.good();
            @Asset("a.txt") AssetFile a = AssetPaths.a();
            @Asset("b.txt")
            @Asset("c/*.txt") Object repeated = AssetPaths.c().require("x");
            @Asset(value = "d/*.svg", members = true) AssetFile d = AssetPaths.d().arrow();
            @Asset("e") AssetDirectory e = AssetPaths.e();
            """);
    assertThat(build.errors().stream().map(Build.Message::line))
        .containsExactly(2L, 3L, 4L, 5L, 6L, 1L);
    assertThat(build.warnings()).isEmpty();
    assertThat(build.emitted()).isEmpty();
  }

  @Test
  public void malformedPatternsAreErrors() throws Exception {
    declare("img/*.{png,jpg").failsWith("never closed");
    project.assets("img/a.png");
    declare("img/*/../a.png").failsWith("has .. in or after a wildcard");
    declare("themes/*/").failsWith("Did you mean \"themes/*/**\"?");
    declare("{a,b}".repeat(11)).failsWith("limit of 1,024 alternatives");
    project.compile("@Asset(value = \"a\", exclude = \"{x\") int it;").failsWith("never closed");
  }

  @Test
  public void badAttributesAreErrors() throws Exception {
    project.assets("d/a.txt");
    project
        .compile("@Asset(value = \"d/a.txt\", accessor = \"my-file\") int it;")
        .failsWith("Did you mean \"myFile\"?");
    project
        .compile("@Asset(value = \"d\", members = true) int it;")
        .failsWith("Did you mean \"d/**\"?");
    project.compile("@Asset(\"*/*.txt\") Page() {}").failsWith("accessor =");
    project.compile("@Asset Page() {}").failsWith("no path");
  }

  @Test
  public void annotationInALocalOrAnonymousClassIsAnError() throws Exception {
    project.assets("a.txt");
    assertThat(
            project
                .compile("void m() { class Local {\n@Asset(\"a.txt\") int a; } }")
                .failsWith("Move it out")
                .line())
        .isEqualTo(2);
    project
        .compile("Object o = new Object() { @dev.assetrelocator.Asset(\"a.txt\") int a; };")
        .failsWith("Move it out");
  }

  @Test
  public void annotationOfTheUserWithOurNameIsLeftAlone() throws Exception {
    project.source("Asset", "@interface Asset {}");
    project.compile("Object o = new Object() { @Asset int a; };").clean();
  }

  @Test
  public void badOptionsAreErrors() throws Exception {
    project.assets("a.txt");
    project
        .option("dris", "x")
        .option("debug", "yes")
        .option("base", "../up")
        .option("class", "a.int.B")
        .option("extensions", "*");
    Build build = declare("a.txt");
    assertThat(build.errors().stream().map(Build.Message::text))
        .containsExactly(
            "Unknown option \"assets.dris\". Did you mean \"assets.dirs\"?",
            "Option assets.debug cannot be \"yes\". Write true or false.",
            "Option assets.base cannot be \"../up\". It leaves the class output. Write a path with"
                + " no .. and no leading /.",
            "Option assets.class cannot be \"a.int.B\". Write a qualified class name, such as"
                + " com.example.Assets.",
            "Option assets.extensions cannot be \"*\". Write extensions with commas between them,"
                + " such as png,svg.");
    assertThat(build.warnings()).isEmpty();
    assertThat(build.emitted()).isEmpty();
  }

  @Test
  public void missingRuntimeIsOneError() throws Exception {
    project.assets("a.txt");
    project.file("src/main/java/Page.java", "@dev.assetrelocator.Asset(\"a.txt\") class Page {}");
    project
        .javac("-cp", Programs.locationOf(Asset.class).toString())
        .compile()
        .failsWith("asset-relocator-runtime");
  }

  @Test
  public void classOfTheUserWithTheGeneratedNameIsAnError() throws Exception {
    project.assets("a.txt");
    project.source("AssetPaths", "class AssetPaths {}");
    declare("a.txt").failsWith("Cannot generate com.example.AssetPaths");
  }

  @Test
  public void outputThatCannotBeWrittenIsOneErrorAndLeavesNothing() throws Exception {
    project.assets("a/x.txt", "b/x.txt");
    project.page("@Asset(\"*/x.txt\") int it;");
    project.file("target/classes/META-INF/assets/b", "in the way");
    Build build = project.recompile("main", project.sources("main"));

    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0).text()).contains("META-INF/assets/b is in the way");
    assertThat(build.output().resolve("META-INF/assets").toFile().list())
        .asList()
        .containsExactly("b");
  }

  @Test
  public void unresolvedConstantIsLeftToTheCompiler() throws Exception {
    project.compile("@Asset(Missing.PATH) int it;").failsWith("cannot find symbol");
  }

  @Test
  public void treeThatIsTooDeepIsAnError() throws Exception {
    project.assets("d/".repeat(66) + "a.txt");
    declare("d").failsWith("limit of 64 folders");
  }

  @Test
  public void missingProjectFolderIsAnErrorAndAMissingSearchFolderANote() throws Exception {
    project.assets("a.txt");
    project.option("dirs", "src/main/assets,gone");
    assertThat(declare("a.txt").clean().notes())
        .containsMatch("assets.dirs names .*gone, which is not a folder");
    project.option("projectDir", project.path("nowhere"));
    project
        .compile("@Asset(value = \"a.txt\", optional = true) int it;")
        .failsWith("assets.projectDir", "Write its absolute path");
  }

  @Test
  public void wrongProjectFolderIsTheOnlyError() throws Exception {
    project.option("projectDir", project.path("nowhere"));
    project.compile("@Asset(\"a.txt\") @Asset(\"b/*\") int it;").failsWith("assets.projectDir");
  }

  @Test
  public void missingFileNamesTheOptionThatNamesNothing() throws Exception {
    project.option("dirs", "web:more").option("classPath", "lib/gone.jar");

    project
        .compile("@Asset(\"gone.txt\") int it;")
        .failsWith("web:more, which is not a folder. Put commas between folders.");
    project
        .compile("@Asset(\"webjar:a/b.css\") int it;")
        .failsWith("assets.classPath names lib/gone.jar");
  }

  @Test
  public void ownFileUnderClasspathIsProposedWithoutIt() throws Exception {
    project.file("src/main/resources/own.txt", "");
    for (String path : List.of("classpath:own.txt", "classpath:/own.txt")) {
      project.compile("@Asset(\"" + path + "\") int it;").failsWith("Did you mean \"own.txt\"?");
    }
  }

  @Test
  public void forgottenValueBesideAnAccessorAsksForThePath() throws Exception {
    project
        .compile("@Asset static final AssetFile LOGO = AssetPaths.logo();")
        .failsWith("has no value", "@Asset(\"images/logo.png\")");
  }

  @Test
  public void gitLfsPointersGetOneWarning() throws Exception {
    String pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n";
    project.asset("large/a.png", pointer);
    project.asset("large/b.png", pointer);
    project.asset("large/c.txt", "version 2 of a text that is no pointer");
    for (String path : List.of("large", "large/*")) {
      project
          .compile("@Asset(\"" + path + "\") int it;")
          .warnsWith("a.png\", \"src/main/assets/large/b.png\". Run git lfs pull.");
    }
  }
}
