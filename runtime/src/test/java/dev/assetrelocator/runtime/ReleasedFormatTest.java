package dev.assetrelocator.runtime;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertThrows;

import dev.assetrelocator.runtime.internal.TableSyntax;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/**
 * Jars that were compiled with a released format must run on every later runtime. The pages here
 * are frozen: add tests for a new format, and never edit these.
 */
@RunWith(JUnit4.class)
public class ReleasedFormatTest {
  private static final String HELLO =
      "|5|3610a686|2cf24dba5fb0a30e26e83b2ac5b9e29e1b161e5c1fa7425e73043362938b9824";

  private static final String[] FORMAT_1 = {
    "file\n" + HELLO + "|||a%7cb.txt|a_b.2cf24dba.txt|text/plain|/META-INF/assets/|/assets/\n",
    "map|flags/%2a.svg|3|2\nde\nit\n",
    "rows\nde" + HELLO + "|||flags/*.svg|flags/*.#.svg|image/svg+xml|/|/assets/\nfr" + HELLO + "\n",
    "rows\nit" + HELLO + "||4,0,8|flags/it.svg|flags/it.svg|image/svg+xml|/|/static/\n",
    "bytes\naGVsbG8=",
    "shape||2|0\nempty|\nlink|run\n",
    "directory|bin/tool|2|0|web/tool.0123abcd|0123abcd0123abcd0123abcd0123abcd0123abcd0123abcd0123abcd0123abcd|5\n"
        + ("link"
            + HELLO
            + "|x||bin/tool/*|tool.0123abcd/*|application/octet-stream|/web/|/assets/\n")
        + ("run" + HELLO + "|x\n"),
  };

  private static final String STORED_ROWS =
      "rows\nde" + HELLO + "|||flags/*.svg|flags/*.#.svg|image/svg+xml|/|/assets/\n";

  private static final String[] FORMAT_2 = {
    "map|flags/%2a.svg|1|1\nde\n", "stored|META-INF/asset-tables/0123.rows|137|24d3a462\n"
  };

  @Rule public final TemporaryFolder cache = new TemporaryFolder();

  private static final class Table extends AssetTable {
    final List<String> opened = new ArrayList<>();

    private final String[] pages;

    Table(int format) {
      this(format, FORMAT_1);
    }

    Table(int format, String[] pages) {
      super(format, pages.length);
      this.pages = pages;
    }

    @Override
    protected String page(int number) {
      return pages[number];
    }

    @Override
    protected InputStream openResource(String name) {
      opened.add(name);
      return new ByteArrayInputStream(
          (name.endsWith(".rows") ? STORED_ROWS : "hello").getBytes(UTF_8));
    }

    @Override
    protected URL findResource(String name) {
      return null;
    }
  }

  @After
  public void forgetCache() {
    System.clearProperty("assets.cacheDir");
  }

  @Test
  public void readsFilesAndMapsOfFormat1() {
    Table table = new Table(1);
    assertThat(table.file(0).sourcePath()).isEqualTo("a|b.txt");
    assertThat(table.file(0).readString()).isEqualTo("hello");
    assertThat(table.map(1).require("fr").path()).isEqualTo("flags/fr.2cf24dba.svg");
    assertThat(table.map(1).require("it").publicUrl()).isEqualTo("/static/flags/it.svg");
    assertThat(table.map(1).require("it").readString()).isEqualTo("hello");
    assertThat(table.opened).containsExactly("/META-INF/assets/a_b.2cf24dba.txt");
    assertThat(table.all()).hasSize(6);
  }

  @Test
  public void extractsADirectoryOfFormat1IntoLayout1() throws IOException {
    Path root = cache.getRoot().toPath().toRealPath();
    System.setProperty("assets.cacheDir", root.toString());
    Path tool = new Table(1).directory(6).extract();

    assertThat(root.relativize(tool).toString()).matches("assets-v1/(0123abcd){4}-\\w+/tool");
    assertThat(Files.isExecutable(tool.resolve("run"))).isTrue();
    assertThat(Files.isSymbolicLink(tool.resolve("link"))).isTrue();
    assertThat(Files.isDirectory(tool.resolve("empty"))).isTrue();
  }

  @Test
  public void readsStoredPagesOfFormat2() {
    Table table = new Table(2, FORMAT_2);

    assertThat(table.map(0).require("de").path()).isEqualTo("flags/de.2cf24dba.svg");
    assertThat(table.opened).containsExactly("/META-INF/asset-tables/0123.rows");
  }

  @Test
  public void newerFormatAsksForANewerRuntime() {
    assertThat(assertThrows(AssetException.class, () -> new Table(TableSyntax.FORMAT + 1)))
        .hasMessageThat()
        .contains("Upgrade asset-relocator-runtime");
  }
}
