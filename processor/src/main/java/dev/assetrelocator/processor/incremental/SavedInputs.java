package dev.assetrelocator.processor.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.hash.Hashing;
import dev.assetrelocator.processor.json.JsonFields;
import dev.assetrelocator.processor.paths.SlashPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;

/** A file that holds the state of everything that one compilation has read. */
public final class SavedInputs {
  private static final int FORMAT_VERSION = 2;

  private final Path file;

  public SavedInputs(Path file) {
    this.file = file;
  }

  public Path file() {
    return file;
  }

  public boolean exists() {
    return Files.exists(file);
  }

  public void delete() throws IOException {
    Files.deleteIfExists(file);
  }

  /** Stores that nothing was read. */
  public void saveNone() throws IOException {
    save(List.of(), SeenFiles.none());
  }

  /** Stores the state of each input, as the compilation has seen it. */
  void save(List<InputFingerprint> fingerprints, SeenFiles seen) throws IOException {
    FileStamps stamps = stamps(seen);
    List<JsonFields> probes = new ArrayList<>();
    for (InputFingerprint input : fingerprints) {
      probes.add(new Probe(input, input.snapshot(stamps)).toJson());
    }
    Files.writeString(
        file,
        new JsonFields().put("formatVersion", FORMAT_VERSION).put("probes", probes).toString());
    stamps.write(checksum());
  }

  private FileStamps stamps(SeenFiles seen) {
    return new FileStamps(file.resolveSibling("stamps.bin"), seen);
  }

  private long checksum() throws IOException {
    CRC32 crc = new CRC32();
    crc.update(Files.readAllBytes(file));
    return crc.getValue();
  }

  private List<Probe> read() throws IOException {
    try {
      JsonFields json = JsonFields.parse(Files.readString(file));
      Preconditions.checkState(json.number("formatVersion") == FORMAT_VERSION);
      return json.objects("probes").stream().map(Probe::of).toList();
    } catch (RuntimeException damaged) {
      throw new IOException(file + " is damaged", damaged);
    }
  }

  /**
   * Describes one input that has changed, such as {@code src/main/assets/a.png is new}. It returns
   * nothing if all are unchanged.
   */
  public Optional<String> firstChange(Path projectFolder) {
    try {
      FileStamps stamps = stamps(SeenFiles.none());
      long checksum = checksum();
      FileStamps.Verdict verdict = stamps.compare(checksum);
      if (verdict.isUnchanged() || verdict.edited().isPresent()) {
        return verdict.edited().map(edited -> describe(edited, "", projectFolder) + " has changed");
      }
      Optional<String> change =
          read().stream()
              .flatMap(probe -> probe.change(projectFolder, stamps).stream())
              .findFirst();
      if (change.isEmpty()) {
        stamps.write(checksum);
      }
      return change;
    } catch (IOException | RuntimeException e) {
      return Optional.of("there is no usable record of what the last compilation read");
    }
  }

  /**
   * Returns a hash of the saved states, or an empty text if nothing was read. Two checkouts with
   * the same files get the same hash, wherever they are.
   */
  public String digest(Path projectFolder) throws IOException {
    List<List<Object>> portable = new ArrayList<>();
    for (Probe probe : read()) {
      InputFingerprint input = probe.input();
      if (input.kind() == InputFingerprint.Kind.JAR) {
        portable.add(List.of(probe.states()));
      } else if (PluginExchange.describeOffered(input.path()).isEmpty()) {
        portable.add(
            List.of(
                input.kind().name(),
                SlashPaths.relative(projectFolder, input.path()),
                input.glob(),
                probe.states()));
      }
    }
    return portable.isEmpty()
        ? ""
        : Hashing.sha256()
            .hashString(new JsonFields().put("probes", portable).toString(), UTF_8)
            .toString();
  }

  /**
   * Returns the files that were read, the folders that were walked, and the paths where nothing was
   * found.
   */
  public Set<Path> paths() throws IOException {
    Set<Path> paths = new LinkedHashSet<>();
    for (Probe probe : read()) {
      Path path = probe.input().path();
      if (probe.input().kind().isWalk() || !Files.isDirectory(path)) {
        paths.add(path);
      }
      probe.states().keySet().stream()
          .map(path::resolve)
          .filter(Files::isRegularFile)
          .forEach(paths::add);
    }
    return paths;
  }

  /** One fingerprint, and its snapshot at the end of the compilation. */
  private record Probe(InputFingerprint input, Map<String, String> states) {
    static Probe of(JsonFields json) {
      return new Probe(
          new InputFingerprint(
              InputFingerprint.Kind.valueOf(json.string("kind")),
              Path.of(json.string("path")),
              ImmutableList.copyOf(json.list("glob", Integer.class)),
              ImmutableSet.copyOf(json.strings("paths"))),
          json.stringsByName("states"));
    }

    JsonFields toJson() {
      return new JsonFields()
          .put("kind", input.kind().name())
          .put("path", input.path().toString())
          .put("glob", input.glob())
          .put("paths", input.paths())
          .put("states", states);
    }

    Optional<String> change(Path projectFolder, FileStamps stamps) {
      Map<String, String> now = input.snapshot(stamps);
      for (String below : new TreeSet<>(Sets.union(states.keySet(), now.keySet()))) {
        if (!Objects.equals(states.get(below), now.get(below))) {
          String how =
              !states.containsKey(below)
                  ? " is new"
                  : now.containsKey(below) ? " has changed" : " is gone";
          return Optional.of(describe(input.path(), below, projectFolder) + how);
        }
      }
      return Optional.empty();
    }
  }

  private static String describe(Path input, String below, Path projectFolder) {
    Path shown = input.startsWith(projectFolder) ? projectFolder.relativize(input) : input;
    return PluginExchange.describeOffered(input)
        .orElseGet(() -> SlashPaths.join(SlashPaths.of(shown), below));
  }
}
