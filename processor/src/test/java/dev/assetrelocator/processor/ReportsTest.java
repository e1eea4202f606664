package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Splitter;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.assetrelocator.processor.testing.Browser;
import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.OddNames;
import dev.assetrelocator.processor.testing.TestProject;
import dev.assetrelocator.runtime.AssetDirectory;
import dev.assetrelocator.runtime.AssetFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class ReportsTest {
  @Rule public final TestProject project = new TestProject();

  private JsonObject manifest(String path) throws IOException {
    return JsonParser.parseString(Files.readString(project.path(path))).getAsJsonObject();
  }

  @Test
  public void manifestHasFormat1() throws Exception {
    project.asset("d/a.txt", "hello");
    project.link("src/main/assets/d/link", "a.txt");
    project.option("manifest", "target/assets.json");
    project.source("test", "PageTest", "@Asset(\"d\") class PageTest {}");
    project.compile("@AssetRule(mode = AssetMode.INLINE) @Asset(\"d/a.txt\") int a;").clean();
    String folder =
        ((AssetDirectory) project.compileSet("test").clean().call("TestAssetPaths", "d")).path();

    assertThat(manifest("target/assets.json"))
        .isEqualTo(
            JsonParser.parseString(
                """
                {"formatVersion": 1, "links": {}, "assets": [{"sourcePath": "d/a.txt", "location": null,
                 "publicUrl": "data:text/plain;base64,aGVsbG8=", "size": 5, "mediaType": "text/plain", "mode": "INLINE",
                 "sha256": "2cf24dba5fb0a30e26e83b2ac5b9e29e1b161e5c1fa7425e73043362938b9824", "executable": false, "references": []}]}
                """));
    assertThat(
            manifest("target/assets-test.json")
                .getAsJsonObject("links")
                .get(folder + "/link")
                .getAsString())
        .isEqualTo("a.txt");
  }

  @Test
  public void forAnyNameTheUrlDecodesToTheEmittedNameAndTheManifestParsesBack() throws Exception {
    Set<String> names = OddNames.some(new Random(9), 600);
    for (String name : names) {
      project.asset("d/" + name, name);
    }
    Build build =
        project
            .option("manifest", "m.json")
            .compile("@Asset(value = \"d/**/*\", hidden = true) int it;")
            .clean();

    Set<String> listed = new TreeSet<>();
    for (JsonElement element : manifest("m.json").getAsJsonArray("assets")) {
      JsonObject asset = element.getAsJsonObject();
      String name = asset.get("sourcePath").getAsString().substring(2);
      AssetFile file = build.map("it").require(name);
      listed.add(name);
      assertThat(asset.get("publicUrl").getAsString()).isEqualTo(file.publicUrl());
      assertThat(asset.get("location").getAsString()).isEqualTo(file.path());
      assertThat(
              Files.readString(
                  build.output().resolve("META-INF" + URI.create(file.publicUrl()).getPath())))
          .isEqualTo(name);
    }
    assertThat(listed).isEqualTo(names);
  }

  @Test
  public void warnSizeWarnsOfEachLargerFile() throws Exception {
    project.asset("d/fits.bin", new byte[1024]);
    project.asset("d/large.bin", new byte[1025]);
    project
        .option("warnSize", "1k")
        .compile("@Asset(\"d/*\") int it;")
        .warnsWith("\"d/large.bin\" has 1,025 bytes");
    project.option("warnSize", "big").compile().failsWith("250k");
  }

  @Test
  public void reportThatCannotBeWrittenIsAnError() throws Exception {
    project.assets("a.txt");
    project
        .option("report", "pom.xml/report.html")
        .compile("@Asset(\"a.txt\") int a;")
        .failsWith("assets.report");
  }

  @Test
  public void reportListsLargestFirstFiltersAndRunsNothingOfTheUser() throws Exception {
    String attack =
        "</script><img src=x"
            + " onerror=\"document.title='ran'\"><script>document.title='ran'</script>";
    project.asset("d/" + attack + ".html", attack);
    project.asset(
        "d/evil.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' onload=\"top.document.title='ran'\"/>"
            + " ".repeat(100));
    for (int i = 0; i < 300; i++) {
      project.asset("d/small-" + i + ".txt", "x");
    }
    project.option("report", "report.html").compile("@Asset(\"d/**\") int it;").clean();
    String url = project.path("report.html").toUri().toString();
    String dom = Browser.dom(url, project.path("..")).replaceFirst("(?s)<script id=\"data\".*", "");

    assertThat(dom).contains("<title>Assets</title>");
    assertThat(dom).contains("302 files, ");
    assertThat(dom)
        .containsMatch(
            "(?s)<img src=\"data:image/svg\\+xml;base64.*d/evil.svg.*com.example.Page:"
                + " d/\\*\\*.*d/&lt;/script&gt;.*small-0");
    assertThat(Splitter.on("<tr>").splitToList(dom)).hasSize(202);
    assertThat(Browser.dom(url + "?filter=EVIL", project.path("..")))
        .containsMatch(">1 file, \\d+ B of 302 files");
  }

  @Test
  public void onlyAnEarlierManifestOrReportIsOverwritten() throws Exception {
    project.assets("a.txt");
    project
        .option("manifest", "m.json")
        .option("report", "r.html")
        .compile("@Asset(\"a.txt\") int a;")
        .clean();
    project.compile().clean();
    project.option("manifest", "pom.xml").compile().failsWith("it exists");
    assertThat(Files.readString(project.path("pom.xml"))).isEqualTo("<project/>");
  }
}
