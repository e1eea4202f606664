package dev.assetrelocator.processor.incremental;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.concurrent.Parallel;
import dev.assetrelocator.processor.files.DiskNode;
import dev.assetrelocator.processor.incremental.StampFile.Entry;
import dev.assetrelocator.processor.incremental.StampFile.Fallback;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Tells that files are unchanged without reading them, as git's index does.
 *
 * <p>A stamp is a file's size, inode, modification time and change time. No ordinary edit can keep
 * the change time, so an equal stamp means equal bytes. A file that had just changed when it was
 * read gets no stamp, because a second edit within the resolution of the clock would not show.
 * Neither does any file on a system that reports no change time, as Windows does not.
 */
final class FileStamps {
  /**
   * What the stamps tell of the saved inputs. If they neither prove them unchanged nor name an
   * edited file, the folders must be walked again.
   */
  record Verdict(boolean isUnchanged, Optional<Path> edited) {
    static final Verdict UNCHANGED = new Verdict(true, Optional.empty());
    static final Verdict UNKNOWN = new Verdict(false, Optional.empty());
  }

  private static final boolean HAS_CHANGE_TIME =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
  private static final long COARSEST_CLOCK_MILLIS = 2000;
  private static final String NO_STAMP = "";

  private final Path file;
  private final SeenFiles seen;
  private final List<Entry> current = new ArrayList<>();
  private @Nullable StampFile earlier;
  private @Nullable Map<String, Entry> earlierContents;

  FileStamps(Path file, SeenFiles seen) {
    this.file = file;
    this.seen = seen;
  }

  private StampFile earlier() {
    if (earlier == null) {
      earlier = StampFile.read(file);
    }
    return earlier;
  }

  /** Compares the disk with the stamps that were written for the inputs with this checksum. */
  Verdict compare(long owner) throws IOException {
    if (!HAS_CHANGE_TIME || owner != earlier().owner()) {
      return Verdict.UNKNOWN;
    }
    List<Entry> before = earlier().entries();
    Entry[] now = new Entry[before.size()];
    AtomicInteger firstEdit = new AtomicInteger(now.length);
    Parallel.forEach(
        now.length,
        i -> {
          if (i < firstEdit.get()) {
            now[i] = refresh(before.get(i));
            if (isEdit(before.get(i), now[i])) {
              firstEdit.accumulateAndGet(i, Math::min);
            }
          }
        });
    if (firstEdit.get() < now.length) {
      return new Verdict(false, Optional.of(Path.of(before.get(firstEdit.get()).path())));
    }
    boolean hasNewStamps = false;
    for (int i = 0; i < now.length; i++) {
      if (!isSame(before.get(i), now[i].stamp())) {
        if (now[i].fallback() == Fallback.NONE || !now[i].state().equals(before.get(i).state())) {
          return Verdict.UNKNOWN;
        }
        hasNewStamps |= !now[i].stamp().equals(NO_STAMP);
      }
    }
    if (hasNewStamps) {
      new StampFile(owner, List.of(now)).write(file);
    }
    return Verdict.UNCHANGED;
  }

  private Entry refresh(Entry entry) {
    Path path = Path.of(entry.path());
    String stamp = stampOf(path);
    return isSame(entry, stamp)
        ? entry
        : new Entry(entry.path(), stamp, entry.fallback(), stateOf(path, entry.fallback()));
  }

  private static boolean isSame(Entry entry, String stamp) {
    return !stamp.equals(NO_STAMP) && stamp.equals(entry.stamp());
  }

  private static boolean isEdit(Entry before, Entry now) {
    return now.fallback() == Fallback.CONTENT
        && !now.state().equals(before.state())
        && !now.state().equals(FileStates.ABSENT)
        && !before.state().equals(FileStates.ABSENT);
  }

  /** Whether the compilation has found something at {@code path}. */
  boolean wasSeen(Path path) {
    return seen.nodes().containsKey(path);
  }

  /** Returns the node that a snapshot of {@code path} starts from. */
  DiskNode nodeAt(Path path) {
    return seen.nodeAt(path);
  }

  /**
   * Returns the state of a file for a snapshot. It reads the file only if the compilation has not,
   * and its stamp has changed.
   */
  String contentOf(DiskNode node) {
    Path path = node.path();
    String stamp = stampOf(path);
    Optional<String> sha256 = seen.hashes().apply(node);
    String state =
        sha256.isPresent() ? FileStates.contentOf(node, sha256.get()) : contentOf(path, stamp);
    current.add(new Entry(path.toString(), stamp, Fallback.CONTENT, state));
    return state;
  }

  private String contentOf(Path path, String stamp) {
    if (stamp.equals(NO_STAMP)) {
      return FileStates.contentOf(path);
    }
    if (earlierContents == null) {
      earlierContents = new HashMap<>();
      for (Entry entry : earlier().entries()) {
        if (entry.fallback() == Fallback.CONTENT) {
          earlierContents.put(entry.path(), entry);
        }
      }
    }
    Entry known = earlierContents.get(path.toString());
    return known != null && isSame(known, stamp) ? known.state() : FileStates.contentOf(path);
  }

  /** Notes that any change to {@code path} needs a closer look. */
  void watch(Path path) {
    current.add(new Entry(path.toString(), stampOf(path), Fallback.NONE, ""));
  }

  /** Notes that nothing may appear at {@code path}. */
  void watchAbsent(Path path) {
    current.add(new Entry(path.toString(), NO_STAMP, Fallback.CONTENT, FileStates.ABSENT));
  }

  /** Notes that only the names in {@code folder} matter. */
  void watchNames(Path folder) {
    current.add(
        new Entry(
            folder.toString(), stampOf(folder), Fallback.NAMES, FileStates.listingOf(folder)));
  }

  /** Saves all that was noted, as standing for the inputs with this checksum. */
  void write(long owner) throws IOException {
    if (HAS_CHANGE_TIME) {
      new StampFile(owner, current).write(file);
    }
  }

  private static String stateOf(Path path, Fallback fallback) {
    return switch (fallback) {
      case CONTENT -> FileStates.contentOf(path);
      case NAMES -> FileStates.listingOf(path);
      case NONE -> "";
    };
  }

  /** A link gets no stamp, because its target may change without it. */
  private String stampOf(Path path) {
    if (!HAS_CHANGE_TIME) {
      return NO_STAMP;
    }
    try {
      Map<String, Object> stat =
          Files.readAttributes(
              path, "unix:ctime,lastModifiedTime,size,ino,isSymbolicLink", NOFOLLOW_LINKS);
      FileTime changed = (FileTime) requireNonNull(stat.get("ctime"));
      if (Boolean.TRUE.equals(stat.get("isSymbolicLink"))
          || changed.toMillis() > seen.since().toEpochMilli() - COARSEST_CLOCK_MILLIS) {
        return NO_STAMP;
      }
      return changed.to(TimeUnit.NANOSECONDS)
          + " "
          + ((FileTime) requireNonNull(stat.get("lastModifiedTime"))).toMillis()
          + ' '
          + stat.get("size")
          + ' '
          + stat.get("ino");
    } catch (IOException e) {
      return NO_STAMP;
    }
  }
}
