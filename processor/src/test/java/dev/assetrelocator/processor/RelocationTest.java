package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.hash.Hashing;
import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.Folders;
import dev.assetrelocator.processor.testing.TestProject;
import dev.assetrelocator.runtime.AssetDirectory;
import dev.assetrelocator.runtime.AssetFile;
import dev.assetrelocator.runtime.AssetMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class RelocationTest {
  @Rule public final TestProject project = new TestProject();

  @Test
  public void sameNameInTwoFoldersGetsTwoLocations() throws Exception {
    project.assets("a/logo.png", "b/logo.png");
    Build build =
        project.compile("@Asset(\"a/logo.png\") int a; @Asset(\"b/logo.png\") int b;").clean();
    assertThat(build.emitted()).hasSize(2);
    assertThat(build.file("a").readString()).isEqualTo("a/logo.png");
    assertThat(build.file("b").readString()).isEqualTo("b/logo.png");
  }

  @Test
  public void fileThatIsNamedThreeTimesIsWrittenOnce() throws Exception {
    project.assets("images/logo.png");
    project.source("org.other.Other", "@Asset(\"images/logo.png\") class Other {}");
    Build build =
        project
            .compile("@Asset(\"images/logo.png\") int logo; @Asset(\"images/*\") int images;")
            .clean();
    assertThat(build.shipped()).containsExactly("images/logo.png");
    assertThat(build.map("images").require("logo.png")).isEqualTo(build.file("logo"));
  }

  @Test
  public void twoJarsWithOnePathEachReadTheirOwn() throws Exception {
    project.asset("images/logo.png", "first");
    project.source("org.first.First", "@Asset(\"images/logo.png\") class First {}");
    project.dependOn(project.compile().clean().jar());
    Folders.delete(project.path("src/main/java"));
    project.asset("images/logo.png", "second");
    Build both = project.compile("@Asset(\"images/logo.png\") int logo;").clean();

    assertThat(((AssetFile) both.call("org.first.AssetPaths", "logo")).readString())
        .isEqualTo("first");
    assertThat(both.file("logo").readString()).isEqualTo("second");
  }

  @Test
  public void differentBytesAtOneLocationAreAnError() throws Exception {
    project.assets("case/README", "case/readme", "chars/a:b", "chars/a_b");
    project
        .compile("@Asset(\"case\") int it;")
        .failsWith("case/README", "case/readme", "letter case");
    project.compile("@Asset(\"chars\") int it;").failsWith("chars/a:b", "chars/a_b");
  }

  @Test
  public void equalBytesUnderNamesThatDifferInCaseAreWrittenOnce() throws Exception {
    project.asset("d/A.txt", "same");
    project.asset("d/a.txt", "same");
    Build build = project.compile("@Asset(\"d/*.txt\") int it;").clean();
    assertThat(build.emitted()).hasSize(1);
    assertThat(build.map("it").require("a").readString()).isEqualTo("same");
  }

  @Test
  public void baseAndReservedNamesMoveAFile() throws Exception {
    project.asset("a.txt", "hello");
    project.option("base", "web/static/").option("reserved", "a.2cf24dba.txt,a.2cf24dba-2.txt");
    Build build = project.compile("@Asset(\"a.txt\") int a;").clean();
    assertThat(build.emitted()).containsExactly("web/static/a.2cf24dba-3.txt");
    assertThat(build.file("a").readString()).isEqualTo("hello");
  }

  @Test
  public void hashedLocationIsOverwritten() throws Exception {
    project.asset("a.txt", "hello");
    project.page("@Asset(\"a.txt\") int a;");
    project.file("target/classes/META-INF/assets/a.2cf24dba.txt", "HELLO");
    assertThat(project.recompile("main", project.sources("main")).file("a").readString())
        .isEqualTo("hello");
  }

  @Test
  public void directoryHashFollowsNamesBytesAndModes() throws Exception {
    Set<String> locations = new HashSet<>();
    Path file = project.asset("d/a.txt", "one");
    project.page("@Asset(\"d\") int d;");
    locations.add(project.compile().directory("d").path());
    locations.add(project.compile().directory("d").path());
    assertThat(locations).hasSize(1);

    project.asset("d/a.txt", "two");
    locations.add(project.compile().directory("d").path());
    assertThat(file.toFile().setExecutable(true)).isTrue();
    locations.add(project.compile().directory("d").path());
    Files.move(file, file.resolveSibling("b.txt"));
    AssetDirectory last = project.compile().directory("d");
    locations.add(last.path());

    assertThat(locations).hasSize(4);
    assertThat(last.file("b.txt").path()).isEqualTo(last.path() + "/b.txt");
  }

  @Test
  public void largeFileIsStreamedIntact() throws Exception {
    byte[] bytes = new byte[3 * 256 * 1024];
    new Random(1).nextBytes(bytes);
    project.asset("big.bin", bytes);
    AssetFile big = project.compile("@Asset(\"big.bin\") int big;").clean().file("big");
    assertThat(big.readBytes()).isEqualTo(bytes);
    assertThat(big.sha256()).isEqualTo(Hashing.sha256().hashBytes(bytes).toString());
    assertThat(Files.readAllBytes(big.extract())).isEqualTo(bytes);
  }

  @Test
  public void fortyThousandFilesCompileAsOneWildcard() throws Exception {
    for (int i = 0; i < 40_000; i++) {
      project.asset("many/" + i % 50 + "/file-" + i + ".txt", "" + i);
    }
    project
        .compile("@Asset(value = \"many/**/*.txt\", members = true) int many;")
        .failsWith("limit of 20,000");

    AssetMap many = project.compile("@Asset(\"many/**/*.txt\") int many;").clean().map("many");
    for (int i = 0; i < 40_000; i += 7) {
      assertThat(many.require(i % 50 + "/file-" + i).readString()).isEqualTo("" + i);
    }
    assertThat(many.get("")).isNull();
    assertThat(many.get("zzz")).isNull();
    assertThat(many.keySet()).hasSize(40_000);
    assertThat(many.keySet()).isInStrictOrder();
  }
}
