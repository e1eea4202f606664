package dev.assetrelocator.runtime;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.runtime.internal.FileSystemFaults;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Chooses the folder that files are extracted to: the first one that works. */
final class Cache {
  static final String ADVICE =
      "\nSet -Dassets.cacheDir to a folder that only this user can write to.";

  private static final String NAME = "asset-relocator";

  private Cache() {}

  /** Returns the top file or folder of {@code entry}, extracted now or earlier. */
  static Path extract(CacheEntry entry) {
    StringBuilder failures = new StringBuilder();
    for (CacheFolder folder : folders()) {
      try {
        return new File(folder.obtain(entry), entry.top()).toPath();
      } catch (IOException e) {
        note(failures, folder, e);
      }
    }

    throw new AssetException(
        "Cannot extract " + quote(entry.top()) + " to any cache folder:" + failures + ADVICE);
  }

  static void note(StringBuilder failures, CacheFolder folder, IOException e) {
    failures.append("\n  ").append(folder).append(": ").append(FileSystemFaults.reason(e));
  }

  /** The folders to try, best first. */
  static List<CacheFolder> folders() {
    List<CacheFolder> folders = new ArrayList<>();
    String chosen = System.getProperty("assets.cacheDir", "");
    if (!chosen.isEmpty()) {
      folders.add(new CacheFolder(new File(chosen).getAbsoluteFile(), false));
    }
    File personal = userCacheFolder();
    // A user with no entry in the password file has the home folder "?".
    if (personal.isAbsolute()) {
      folders.add(new CacheFolder(new File(personal, NAME), true));
    }
    String user = Integer.toHexString(System.getProperty("user.name", "").hashCode());
    File temporary = new File(System.getProperty("java.io.tmpdir", ""), NAME + '-' + user);
    folders.add(new CacheFolder(temporary.getAbsoluteFile(), false));
    return folders;
  }

  private static File userCacheFolder() {
    String system = System.getProperty("os.name", "");
    String home = System.getProperty("user.home", "?");
    boolean windows = system.startsWith("Windows");
    String variable = System.getenv(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (variable != null && new File(variable).isAbsolute()) {
      return new File(variable);
    } else if (windows) {
      return new File(home, "AppData/Local");
    }
    return new File(home, system.startsWith("Mac") ? "Library/Caches" : ".cache");
  }
}
