package dev.assetrelocator.processor.incremental;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The stored form of {@link FileStamps}: the checksum of the saved inputs that the stamps stand
 * for, four fields for each entry, and the number of entries. NUL characters separate them. The
 * number comes last, so a file that is cut short is known to be damaged.
 */
record StampFile(long owner, List<Entry> entries) {
  private static final int FIELDS = 4;

  /** What decides whether a path has changed if its stamp has. */
  enum Fallback {
    NONE,
    CONTENT,
    NAMES
  }

  /** A path with its stamp, and the state that its fallback compares. */
  record Entry(String path, String stamp, Fallback fallback, String state) {}

  /** Reads a file. Stamps only save time, so a missing or damaged file has none. */
  static StampFile read(Path file) {
    try {
      String[] fields = Files.readString(file).split("\0", -1);
      checkState(fields.length == FIELDS * Integer.parseInt(fields[fields.length - 1]) + 2);
      List<Entry> entries = new ArrayList<>();
      for (int i = 1; i < fields.length - 1; i += FIELDS) {
        entries.add(
            new Entry(fields[i], fields[i + 1], Fallback.valueOf(fields[i + 2]), fields[i + 3]));
      }
      return new StampFile(Long.parseLong(fields[0]), entries);
    } catch (IOException | RuntimeException unusable) {
      return new StampFile(-1, List.of());
    }
  }

  void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder().append(owner).append('\0');
    for (Entry entry : entries) {
      text.append(entry.path()).append('\0').append(entry.stamp()).append('\0');
      text.append(entry.fallback()).append('\0').append(entry.state()).append('\0');
    }
    Path written = file.resolveSibling(file.getFileName() + ".new");
    Files.write(written, text.append(entries.size()).toString().getBytes(UTF_8));
    Files.move(written, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
