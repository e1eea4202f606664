package dev.assetrelocator.runtime;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static dev.assetrelocator.runtime.internal.Quoting.quoteAll;
import static java.util.Objects.requireNonNull;

import dev.assetrelocator.runtime.internal.LookUpPaths;
import dev.assetrelocator.runtime.internal.Nearest;
import dev.assetrelocator.runtime.internal.TableSyntax;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds what was shipped for the calls of {@code file} or {@code directory}, by a computed path.
 */
final class LookUps {
  private LookUps() {}

  static AssetFile file(AssetTable table, int number, String path) {
    AssetMap files = table.map(number);
    return files.require(key(table, number, files.start, path, "file"));
  }

  static AssetDirectory directory(AssetTable table, int number, String path) {
    Page start = table.part(number);
    String key = key(table, number, start, path, "directory");
    return table.directory(
        Integer.parseInt(requireNonNull(start.partFor(table, number, key).row(key))[1]));
  }

  private static String key(AssetTable table, int number, Page start, String path, String kind) {
    String clean = LookUpPaths.clean(path);
    String key = spelling(table, number, start, clean, false);
    if (key == null) {
      key = spelling(table, number, start, Normalizer.normalize(clean, Normalizer.Form.NFC), true);
    }
    if (key == null) {
      throw missed(table, number, start, path, kind);
    }
    return key;
  }

  private static @Nullable String spelling(
      AssetTable table, int number, Page start, String path, boolean normalized) {
    if (start.partFor(table, number, path).row(path) != null) {
      return path;
    }
    String folder = LookUpPaths.clean(System.getProperty("user.dir", ""));
    folder = normalized ? Normalizer.normalize(folder, Normalizer.Form.NFC) : folder;
    folder += folder.endsWith("/") ? "" : "/";
    if (!(path + '/').startsWith(folder)) {
      return null;
    }
    String key = LookUpPaths.USER_DIR + path.substring(Math.min(path.length(), folder.length()));
    return start.partFor(table, number, key).row(key) != null ? key : null;
  }

  private static AssetException missed(
      AssetTable table, int number, Page start, String path, String kind) {
    List<String> keys = new ArrayList<>();
    for (Page page : start.parts(table, number)) {
      for (String[] row : page.rows()) {
        keys.add(TableSyntax.unescape(row[0]).replace(LookUpPaths.USER_DIR, "<user.dir>/"));
      }
    }
    return new AssetException(
        "No "
            + kind
            + " "
            + quote(path)
            + " was shipped for a call of "
            + kind
            + "(...) that an @Asset covers."
            + (keys.isEmpty() ? "" : " Nearest: " + quoteAll(Nearest.to(path, keys, 3)) + ".")
            + (start.header(1).isEmpty()
                ? ""
                : " The code was compiled with assets.define " + start.header(1) + "."));
  }
}
