package dev.assetrelocator.runtime;

import dev.assetrelocator.runtime.internal.LookUpPaths;
import dev.assetrelocator.runtime.internal.TableSyntax;
import java.nio.file.Path;
import java.util.Map;

/**
 * A directory that was shipped whole, with its inner names and bytes.
 *
 * <pre>{@code
 * AssetDirectory templates = AssetPaths.templates();
 * String page = templates.file("mail/welcome.html").readString();
 * Path onDisk = templates.extract();
 * }</pre>
 *
 * <p>Every failure is an {@link AssetException}.
 */
public final class AssetDirectory {
  private final AssetTable table;
  private final Page start;
  private final AssetMap files;

  AssetDirectory(AssetTable table, int number, Page start) {
    this.table = table;
    this.start = start;
    this.files = new AssetMap(table, number, start);
  }

  /**
   * Returns the relocated location on the class path, with no slash at either end, such as {@code
   * META-INF/assets/templates.5d41402a}.
   */
  public String path() {
    return start.header(4);
  }

  /** Returns the files at any depth, by their {@code /}-separated path in the directory. */
  public AssetMap files() {
    return files;
  }

  /**
   * Returns the file at a path in the directory. A {@code \} counts as {@code /} and {@code .}
   * segments are dropped, but {@code ..} is never resolved.
   *
   * @throws AssetException naming the nearest paths, if there is none
   */
  public AssetFile file(String relative) {
    AssetFile exact = files.get(relative);
    return exact != null ? exact : files.require(LookUpPaths.clean(relative));
  }

  /**
   * Returns a real directory under the original name, with its executable bits, links and empty
   * folders. It lies in a cache that the user's processes share, so do not change anything in it.
   */
  public Path extract() {
    return Cache.extract(cacheEntry(""));
  }

  /** Returns what the cache must hold. Each {@code variant} gets a copy of its own. */
  CacheEntry cacheEntry(String variant) {
    CacheEntry entry = new CacheEntry(start.header(1), start.header(5) + variant);
    String top = entry.top();
    entry.addFolder(top);
    for (Map.Entry<String, AssetFile> file : files.entrySet()) {
      entry.addFile(top + '/' + file.getKey(), file.getValue(), file.getValue().isExecutable());
    }
    if (!start.header(6).isEmpty()) {
      int shape = start.headerNumber(6);
      for (Page page : table.part(shape).parts(table, shape)) {
        for (String[] row : page.rows()) {
          String path = top + '/' + TableSyntax.unescape(row[0]);
          if (row[1].isEmpty()) {
            entry.addFolder(path);
          } else {
            entry.addLink(path, TableSyntax.unescape(row[1]));
          }
        }
      }
    }
    return entry;
  }

  /** Returns the source path, for messages. */
  @Override
  public String toString() {
    return start.header(1);
  }
}
