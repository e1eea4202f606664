package dev.assetrelocator.runtime;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.runtime.internal.TableSyntax;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A native library that was shipped for one or more platforms.
 *
 * <pre>{@code
 * static { AssetPaths.codec().load(); }
 * }</pre>
 *
 * <p>The system property {@code assets.platform} overrides the platform, and {@code
 * assets.native.<accessor>} names a file to use in place of the shipped one.
 */
public final class NativeBinary {
  /** A file belongs to one class loader, so each further one takes the next copy. */
  private static final int MOST_COPIES = 1000;

  private static final int MOST_RETRIES = 5;

  // The fields of a row. The libraries follow in the order to load them in, ours last.
  private static final int DIRECTORY = 1;
  private static final int FLAGS = 2;
  private static final int LIBRARIES = 3;

  private final AssetTable table;
  private final Page page;

  // No lock of ours: JNI_OnLoad may wait for a class whose initializer calls load() elsewhere.
  private volatile boolean loaded;

  NativeBinary(AssetTable table, Page page) {
    this.table = table;
    this.page = page;
  }

  /**
   * Loads the library, after those that it needs, for the class loader of the generated class. A
   * second call does nothing.
   *
   * @throws UnsatisfiedLinkError saying which file could not be loaded, why, and what to do
   */
  public void load() {
    if (loaded) {
      return;
    }
    try {
      String replacement = replacement();
      if (replacement.isEmpty()) {
        loadShipped(requireRow());
      } else {
        loadReplacement(replacement);
      }
    } catch (AssetException e) {
      throw linkError(String.valueOf(e.getMessage()), e);
    } catch (RuntimeException e) {
      if (e.getClass().getName().equals("java.lang.IllegalCallerException")) {
        throw accessDenied(e);
      }
      throw e;
    }
    loaded = true;
  }

  /**
   * Returns the library as a real file, with those that it needs around it, for JNA or {@code
   * SymbolLookup.libraryLookup}.
   *
   * @throws AssetException if there is none for this platform, or it cannot be extracted
   */
  public Path extract() {
    String replacement = replacement();
    if (!replacement.isEmpty()) {
      return new File(replacement).toPath();
    }
    String[] row = requireRow();
    return Cache.extract(entry(row, 1)).resolve(TableSyntax.unescape(row[row.length - 1]));
  }

  /** Returns whether there is a binary for the running process. It may still fail to load. */
  public boolean isAvailable() {
    return !replacement().isEmpty() || row(HostPlatform.name()) != null;
  }

  /** Returns the platforms that were shipped, sorted, such as {@code linux-x86_64}. */
  public Set<String> platforms() {
    Set<String> platforms = new LinkedHashSet<>();
    for (String[] row : page.rows()) {
      platforms.add(row[0]);
    }
    return Collections.unmodifiableSet(platforms);
  }

  private String replacement() {
    String file = System.getProperty(property(), "");
    return file.isEmpty() ? file : new File(file).getAbsolutePath();
  }

  private String property() {
    return "assets.native." + page.header(2);
  }

  /** Returns the best binary that {@code platform} can run. */
  private String @Nullable [] row(String platform) {
    String[] row = page.row(platform);
    if (row == null && platform.endsWith("-musl")) {
      row = page.row(platform.substring(0, platform.length() - "-musl".length()));
      row = row != null && row[FLAGS].indexOf(TableSyntax.ANY_LIBC) >= 0 ? row : null;
    }
    String lower = platform.replace("-armv6", "-armel").replace("-armv7", "-armv6");
    return row != null || lower.equals(platform) ? row : row(lower);
  }

  private String[] requireRow() {
    String platform = HostPlatform.name();
    String[] row = row(platform);
    if (row == null) {
      throw new AssetException(
          "The native library "
              + quote(toString())
              + " has no binary for "
              + platform
              + ". Shipped: "
              + (platforms().isEmpty() ? "none" : String.join(", ", platforms()))
              + ". Build one for this platform, or name a file with -D"
              + property()
              + "=<file>.");
    }
    return row;
  }

  private CacheEntry entry(String[] row, int copy) {
    return table
        .directory(Integer.parseInt(row[DIRECTORY]))
        .cacheEntry(copy == 1 ? "" : "copy" + copy);
  }

  private void loadReplacement(String file) {
    try {
      table.loadLibrary(file);
    } catch (UnsatisfiedLinkError e) {
      throw linkError(cannotLoad(file, e) + "\nCorrect or remove -D" + property() + ".", e);
    }
  }

  private void loadShipped(String[] row) {
    StringBuilder failures = new StringBuilder();
    for (CacheFolder folder : Cache.folders()) {
      try {
        loadFrom(folder, row);
        return;
      } catch (IOException e) {
        Cache.note(failures, folder, e);
      }
    }
    throw new AssetException(
        "Cannot load the native library "
            + quote(toString())
            + " for "
            + row[0]
            + " from any cache folder:"
            + failures
            + Cache.ADVICE);
  }

  /** Throws an {@link IOException} where another folder may do better. */
  private void loadFrom(CacheFolder folder, String[] row) throws IOException {
    for (int copy = 1, retries = 0; ; ) {
      CacheEntry entry = entry(row, copy);
      File top = new File(folder.obtain(entry), entry.top());
      File library = new File(top, TableSyntax.unescape(row[row.length - 1]));
      String neededFailures = loadNeeded(top, row);
      try {
        table.loadLibrary(library.getPath());
        return;
      } catch (UnsatisfiedLinkError e) {
        String why = String.valueOf(e.getMessage());
        if (why.contains("in another classloader") && copy < MOST_COPIES) {
          copy++;
        } else if (why.contains("failed to map segment")
            || why.contains("not permitted")
            || why.contains("Permission denied")
            || why.contains("Access is denied")) {
          throw new IOException(why, e);
        } else if (++retries == MOST_RETRIES
            || (retries > 1 && entry.isIntactIn(top.getParentFile()))) {
          // One more try is always due: another process may have pruned or replaced the entry.
          throw linkError(
              cannotLoad(library.getPath(), e)
                  + neededFailures
                  + "\nInstall what it needs from the system, or name another build with -D"
                  + property()
                  + "=<file>.",
              e);
        }
      }
    }
  }

  /** One that fails alone may still load through the run path of the library that needs it. */
  private String loadNeeded(File top, String[] row) {
    String failures = "";
    for (int i = LIBRARIES; i < row.length - 1; i++) {
      try {
        table.loadLibrary(new File(top, TableSyntax.unescape(row[i])).getPath());
      } catch (UnsatisfiedLinkError e) {
        failures += "\n  " + e.getMessage();
      }
    }
    return failures;
  }

  private String cannotLoad(String file, UnsatisfiedLinkError e) {
    return "Cannot load the native library "
        + quote(toString())
        + " on "
        + HostPlatform.name()
        + " from "
        + file
        + ":\n  "
        + e.getMessage();
  }

  private UnsatisfiedLinkError accessDenied(RuntimeException e) {
    Object module;
    try {
      Object own = Class.class.getMethod("getModule").invoke(table.getClass());
      module = own.getClass().getMethod("getName").invoke(own);
    } catch (ReflectiveOperationException unknown) {
      module = null;
    }
    return linkError(
        "This JVM denies native access, so "
            + quote(toString())
            + " cannot be loaded. Start it with --enable-native-access="
            + (module == null ? "ALL-UNNAMED" : module),
        e);
  }

  private static UnsatisfiedLinkError linkError(String message, Throwable cause) {
    UnsatisfiedLinkError error = new UnsatisfiedLinkError(message);
    error.initCause(cause);
    return error;
  }

  /** Returns the library's name, for messages. */
  @Override
  public String toString() {
    return page.header(1);
  }
}
