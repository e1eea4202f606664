package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.JavaFileObjects;
import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.TestProject;
import dev.assetrelocator.runtime.AssetFile;
import dev.assetrelocator.runtime.AssetMap;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.StandardLocation;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class DeclarationTest {
  @Rule public final TestProject project = new TestProject();

  @Test
  public void fileIsRelocatedAndDescribed() throws Exception {
    project.asset("images/logo.png", "hello");
    Build build =
        project
            .compile("@Asset(\"images/logo.png\") static final AssetFile LOGO = AssetPaths.logo();")
            .clean();

    AssetFile logo = build.file("logo");
    assertThat(build.emitted()).containsExactly("META-INF/assets/images/logo.2cf24dba.png");
    assertThat(logo.path()).isEqualTo("META-INF/assets/images/logo.2cf24dba.png");
    assertThat(logo.sourcePath()).isEqualTo("images/logo.png");
    assertThat(logo.size()).isEqualTo(5);
    assertThat(logo.mediaType()).isEqualTo("image/png");
    assertThat(logo.sha256())
        .isEqualTo("2cf24dba5fb0a30e26e83b2ac5b9e29e1b161e5c1fa7425e73043362938b9824");
    assertThat(logo.integrity()).isEqualTo("sha256-LPJNul+wow4m6DsqxbninhsWHlwfp0JecwQzYpOLmCQ=");
    assertThat(logo.readString()).isEqualTo("hello");
    assertThat(logo.url().toString()).endsWith(".jar!/" + logo.path());
    assertThat(logo.publicUrl()).isEqualTo("/assets/images/logo.2cf24dba.png");
    assertThat(logo.publicUrl("https://cdn.example"))
        .isEqualTo("https://cdn.example/images/logo.2cf24dba.png");
    assertThat(logo.dataUrl()).isEqualTo("data:image/png;base64,aGVsbG8=");
  }

  @Test
  public void accessorIsNamedAfterTheMemberOrThePath() throws Exception {
    project.assets(
        "a.txt", "app.min.js", "mail/de/welcome.txt", "flags/de.svg", "404.html", "b.txt");
    project.source(
        "Page",
        """
        @Asset("app.min.js")
        class Page {
          @Asset("a.txt") static final int SMALL_LOGO = 0;
          @Asset("a.txt") int URLList;
          @Asset("a.txt") void loadIt() {}
          @Asset("404.html") Page() {}
          @Asset("mail/*/welcome.txt") @Asset("flags/*.svg") int repeated;
          @Asset(value = "b.txt", accessor = "default") int keyword;
          @Asset("b.txt") int all;
          @Asset("b.txt") int file;
          static class Inner { @Asset("b.txt") int WAIT; }
          record Row(@Asset("b.txt") int component) {}
        }
        """);
    Build build = project.compile().clean();

    assertThat(
            Stream.of(build.load("AssetPaths").getDeclaredMethods())
                .filter(method -> method.getParameterCount() == 0)
                .map(Method::getName))
        .containsExactly(
            "appMin",
            "smallLogo",
            "urlList",
            "loadIt",
            "_404",
            "welcome",
            "flags",
            "default_",
            "all_",
            "file",
            "wait_",
            "component",
            "all");
  }

  @Test
  public void constantFieldIsItsOwnPath() throws Exception {
    project.assets("images/flags/de.svg");
    Build build =
        project.compile(
            """
            static final String IMAGES = "images/";
            @Asset static final String FLAGS = IMAGES + "flags/*.svg";
            """);
    assertThat(build.clean().map("flags").keySet()).containsExactly("de");
  }

  @Test
  public void locationConstantWorksInAnnotationsAndSwitches() throws Exception {
    project.assets("a.txt");
    Build build =
        project.compile(
            """
            @Asset("a.txt") int smallLogo;
            @SuppressWarnings(AssetPaths.SMALL_LOGO)
            static boolean isLogo() {
              switch (AssetPaths.smallLogo().path()) {
                case AssetPaths.SMALL_LOGO: return true;
                default: return false;
              }
            }
            """);
    assertThat(build.clean().call("Page", "isLogo")).isEqualTo(true);
  }

  @Test
  public void optionalAccessorsHaveOneTypeWhetherOrNotTheFileIsThere() throws Exception {
    project.assets("here.txt", "dir/a.txt");
    Build build =
        project.compile(
            """
            @Asset(value = "here.txt", optional = true) Optional<AssetFile> here = AssetPaths.here();
            @Asset(value = "gone.txt", optional = true) Optional<AssetFile> gone = AssetPaths.gone();
            @Asset(value = "dir/", optional = true) Optional<AssetDirectory> dir = AssetPaths.dir();
            @Asset(value = "no", optional = true) Optional<AssetDirectory> no = AssetPaths.no();
            @Asset(value = "none/*.txt", optional = true) AssetMap none = AssetPaths.none();
            """);
    assertThat(build.clean().get("here").toString()).isEqualTo("Optional[here.txt]");
    assertThat(build.get("gone")).isEqualTo(Optional.empty());
    assertThat(build.get("dir").toString()).isEqualTo("Optional[dir]");
    assertThat(build.get("no")).isEqualTo(Optional.empty());
    assertThat(build.map("none")).isEmpty();
  }

  @Test
  public void membersGetLegalDistinctNames() throws Exception {
    for (String name :
        List.of(
            "for", "404", "pin@3x", "a-b", "a_b", "wait", "size", "get", "ui/arrow-left", "+")) {
      project.assets("icons/" + name + ".svg");
    }
    AssetMap icons =
        project
            .compile("@Asset(value = \"icons/**/*.svg\", members = true) int icons;")
            .clean()
            .map("icons");

    assertThat(members(icons))
        .containsExactly(
            "for_",
            "icons/for.svg",
            "_404",
            "icons/404.svg",
            "pin3x",
            "icons/pin@3x.svg",
            "aBSvg",
            "icons/a-b.svg",
            "aBSvg2",
            "icons/a_b.svg",
            "wait_",
            "icons/wait.svg",
            "size_",
            "icons/size.svg",
            "get",
            "icons/get.svg",
            "uiArrowLeft",
            "icons/ui/arrow-left.svg",
            "file",
            "icons/+.svg");
    assertThat(icons).hasSize(10);
  }

  @Test
  public void clashingMembersAddTheirExtension() throws Exception {
    project.assets("img/a.png", "img/a.jpg", "img/b.png");
    Build build =
        project.compile(
            "@Asset(value = \"img/*\", members = true) AssetPaths.Table table ="
                + " AssetPaths.table();");
    assertThat(members(build.clean().map("table")))
        .containsExactly("aJpg", "img/a.jpg", "aPng", "img/a.png", "b", "img/b.png");
  }

  private static Map<String, String> members(AssetMap map) {
    Map<String, String> members = new HashMap<>();
    for (Method method : map.getClass().getDeclaredMethods()) {
      members.put(method.getName(), Build.invoke(map.getClass(), map, method.getName()).toString());
    }
    return members;
  }

  @Test
  public void allListsEachFileOnce() throws Exception {
    project.assets("b.txt", "a.txt", "dir/c.md");
    Build build =
        project.compile(
            "@Asset(\"b.txt\") int b; @Asset(\"*.txt\") int texts; @Asset(\"dir\") int dir;");
    assertThat(build.clean().get("all").toString()).isEqualTo("[a.txt, b.txt, dir/c.md]");
  }

  @Test
  public void sameThingMayShareAnAccessorButDifferentThingsMayNot() throws Exception {
    project.assets("a.txt", "b.txt");
    project.source("Other", "class Other { @Asset(\"a.txt\") int text; }");
    assertThat(project.compile("@Asset(\"a.txt\") int text;").clean().shipped())
        .containsExactly("a.txt");

    project
        .compile("@Asset(\"b.txt\") int text;")
        .failsWith("text()", "\"a.txt\" on Other.text", "\"b.txt\" on Page.text");
  }

  @Test
  public void testsInTheSamePackageKeepTheMainAccessors() throws Exception {
    project.assets("logo.txt", "shared.txt");
    project.file("src/test/resources/logo.txt", "test logo");
    project.compile("@Asset(\"logo.txt\") int logo;").clean();
    project.source(
        "test",
        "PageTest",
        """
        @Asset("logo.txt") @Asset("shared.txt")
        class PageTest {
          static String read() {
            return AssetPaths.logo().readString() + "," + TestAssetPaths.logo().readString()
                + "," + TestAssetPaths.shared().readString();
          }
        }
        """);
    assertThat(project.compileSet("test").clean().call("PageTest", "read"))
        .isEqualTo("logo.txt,test logo,shared.txt");
  }

  @Test
  public void generatedClassIsPackagePrivateUnlessNamed() throws Exception {
    project.assets("a.txt", "b.txt");
    project.source("org.other.Other", "class Other { @Asset(\"b.txt\") int b; }");
    Build build = project.compile("@Asset(\"a.txt\") int a;").clean();
    assertThat(build.load("AssetPaths").toGenericString())
        .isEqualTo("final class com.example.AssetPaths");
    assertThat(build.call("org.other.AssetPaths", "all").toString()).isEqualTo("[b.txt]");

    build =
        project
            .option("class", "org.shop.Assets")
            .compile("@Asset(\"a.txt\") Object a = org.shop.Assets.b();")
            .clean();
    assertThat(build.call("org.shop.Assets", "all").toString()).isEqualTo("[a.txt, b.txt]");

    project.source(
        "test",
        "PageTest",
        "class PageTest { @Asset(\"a.txt\") Object own = org.shop.Assets.b(); }");
    assertThat(project.compileSet("test").clean().call("org.shop.TestAssets", "all").toString())
        .isEqualTo("[a.txt]");
  }

  @Test
  public void packageMayHideTheNamesThatGeneratedCodeUses() throws Exception {
    project.assets("a.txt");
    for (String name : List.of("String", "Override", "List", "URL", "AssetFile", "Table")) {
      project.source(name, "class " + name + " {}");
    }
    Build build =
        project.compile(
            "@Asset(\"a.txt\") int a; @Asset(value = \"*.txt\", members = true) int string;");
    assertThat(build.clean().file("a").readString()).isEqualTo("a.txt");
  }

  @Test
  public void generatedSourceIsAsInTheGoldenFile() throws Exception {
    project.assets("images/logo.png", "flags/de.svg", "flags/fr.svg", "templates/page.html");
    Build build =
        project.compile(
            """
            @Asset("images/logo.png") int logo;
            @Asset(value = "flags/*.svg", members = true) int flags;
            @Asset("templates") int templates;
            @Asset(value = "local.conf", optional = true) int local;
            """);
    Path golden = Path.of("src/test/resources/golden/AssetPaths.txt");
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(golden, build.generatedSource("AssetPaths"));
    }
    assertThat(build.clean().generatedSource("AssetPaths")).isEqualTo(Files.readString(golden));
  }

  @Test
  public void outputInMemoryIsWrittenThroughTheFiler() throws Exception {
    project.asset("a.txt", "hello");
    com.google.testing.compile.Compilation compilation =
        com.google.testing.compile.Compiler.javac()
            .withProcessors(new AssetProcessor())
            .withOptions("-Aassets.projectDir=" + project.path(""))
            .compile(
                JavaFileObjects.forSourceString(
                    "Page", "@dev.assetrelocator.Asset(\"a.txt\") class Page {}"));
    CompilationSubject.assertThat(compilation).succeededWithoutWarnings();
    CompilationSubject.assertThat(compilation)
        .generatedFile(StandardLocation.CLASS_OUTPUT, "META-INF/assets/a.2cf24dba.txt")
        .contentsAsUtf8String()
        .isEqualTo("hello");
  }
}
