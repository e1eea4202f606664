package dev.assetrelocator.runtime;

import dev.assetrelocator.runtime.internal.FileSystemFaults;
import java.io.File;
import java.io.IOException;

/**
 * One cache folder, shared without locks by any number of processes. An entry is written aside and
 * renamed into place, so it is whole or absent; docs/formats.md has the layout.
 */
final class CacheFolder {
  static final String ASIDE = ".aside";

  private static final String LAYOUT = "assets-v1";
  private static final long HOUR = 60 * 60 * 1000L;

  /** Only another process that prunes or repairs the same entry makes an attempt fail. */
  private static final int ATTEMPTS = 5;

  private final File root;
  private final boolean parentMustBePrivate;

  CacheFolder(File root, boolean parentMustBePrivate) {
    this.root = root;
    this.parentMustBePrivate = parentMustBePrivate;
  }

  /** Returns the folder that holds {@code entry}, checked just now. */
  File obtain(CacheEntry entry) throws IOException {
    if (FileSystemFaults.localeRejects(root.getPath())) {
      throw new IOException(FileSystemFaults.localeAdvice());
    } else if (parentMustBePrivate) {
      PrivateFolders.ensure(root.getParentFile());
    }
    File entries = PrivateFolders.ensure(new File(PrivateFolders.ensure(root), LAYOUT));
    File folder = new File(entries, entry.id());

    // Mark it as used before checking it, so that no process prunes what was just checked.
    long used = folder.lastModified();
    long now = System.currentTimeMillis();
    boolean marked = used != 0 && now - used > HOUR && folder.setLastModified(now);

    boolean reused = used != 0 && entry.isIntactIn(folder);
    if (!reused) {
      publish(entry, folder);
    }
    String[] aside = new File(entries, ASIDE).list();
    if (aside != null && aside.length > 0) {
      CacheCleaner.removeLeftovers(entries, aside, entry.id());
    }
    if (marked || (!reused && CacheCleaner.isDue())) {
      CacheCleaner.removeUnused(entries);
    }
    return folder;
  }

  private static void publish(CacheEntry entry, File folder) throws IOException {
    for (int attempt = 1; ; attempt++) {
      File draft = newAside(folder.getParentFile(), entry.id());
      try {
        PrivateFolders.create(draft.getParentFile());
        PrivateFolders.createNew(draft);
        entry.writeTo(draft);
        if (draft.renameTo(folder)
            || entry.isIntactIn(folder)
            || CacheCleaner.replaceDamaged(entry, folder, draft)) {
          return;
        }
        throw new IOException("cannot rename a folder to " + folder);
      } catch (IOException e) {
        // A process that finished first removes the drafts of the others.
        if (entry.isIntactIn(folder)) {
          return;
        } else if (attempt == ATTEMPTS || draft.exists()) {
          throw e;
        }
      } finally {
        if (draft.exists()) {
          CacheCleaner.delete(draft);
        }
      }
    }
  }

  /** Returns an unused name for a draft or for something that is being deleted. */
  static File newAside(File entries, String id) {
    String unique =
        Long.toHexString(System.nanoTime()) + '-' + Integer.toHexString(new Object().hashCode());
    return new File(new File(entries, ASIDE), id + '.' + unique);
  }

  @Override
  public String toString() {
    return root.toString();
  }
}
