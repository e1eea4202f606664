package dev.assetrelocator.processor.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.assetrelocator.processor.model.Declaration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/**
 * What was declared for a class output, and what the processor wrote into it. The record is itself
 * a file in the class output and may end up in the jar, so it contains no absolute path and no
 * time.
 *
 * @param declarations the declarations, with their source files relative to the project folder
 * @param classes the generated classes, each with the values of its constants
 * @param written the SHA-256 of each written file, by its location. An empty text in place of the
 *     hash means that the file at that location belongs to the processor whatever its bytes are
 */
public record BuildRecord(
    List<Declaration> declarations,
    SortedMap<String, List<String>> classes,
    Map<String, String> written) {
  public static final String LOCATION = "META-INF/asset-relocator/build-record.json";
  public static final BuildRecord EMPTY =
      new BuildRecord(List.of(), ImmutableSortedMap.of(), Map.of());

  public BuildRecord {
    declarations = ImmutableList.copyOf(declarations);
    classes = ImmutableSortedMap.copyOfSorted(classes);
    written = Collections.unmodifiableMap(written);
  }

  /**
   * Reads the record of a class output. The result is {@link #EMPTY} if there is no record, and
   * absent if the record is damaged or has a later format.
   */
  public static Optional<BuildRecord> read(Path classOutput) {
    Path file =
        Files.exists(classOutput.resolve(LOCATION))
            ? classOutput.resolve(LOCATION)
            : placeAside(classOutput);
    if (!Files.exists(file)) {
      return Optional.of(EMPTY);
    }
    try {
      return Optional.of(BuildRecordJson.parse(Files.readString(file)));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  /**
   * Replaces the stored record atomically, so that a compiler that is killed leaves either the old
   * record or the new one.
   */
  public void write(Path classOutput) throws IOException {
    Path file = classOutput.resolve(LOCATION);
    Path temporary = classOutput.resolve(LOCATION + ".new");
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.write(temporary, BuildRecordJson.format(this).getBytes(UTF_8));
    Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static Path placeAside(Path classOutput) {
    return PluginExchange.beside(classOutput).folder().resolve("build-record.json");
  }

  /**
   * Moves the record out of a class output that is about to be packaged. Every jar would have it
   * under the same name, which tools that merge jars report as a duplicate.
   */
  public static void setAside(Path classOutput) throws IOException {
    Path file = classOutput.resolve(LOCATION);
    if (Files.exists(file)) {
      Files.createDirectories(PluginExchange.beside(classOutput).folder());
      Files.move(file, placeAside(classOutput), StandardCopyOption.REPLACE_EXISTING);
      // These fail, as they should, if a folder holds other files.
      for (Path folder = requireNonNull(file.getParent());
          !folder.equals(classOutput) && folder.toFile().delete(); ) {
        folder = requireNonNull(folder.getParent());
      }
    }
  }

  /** Undoes {@link #setAside}, unless a compilation has written a newer record since. */
  public static void putBack(Path classOutput) throws IOException {
    Path file = classOutput.resolve(LOCATION);
    if (Files.exists(placeAside(classOutput)) && !Files.exists(file)) {
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.move(placeAside(classOutput), file);
    }
    Files.deleteIfExists(placeAside(classOutput));
  }

  /** Returns the qualified names of the top-level classes that have declarations. */
  public Set<String> declaringClasses() {
    return declarations.stream()
        .map(declaration -> declaration.source().qualifiedName())
        .collect(toUnmodifiableSet());
  }

  public boolean isEmpty() {
    return declarations.isEmpty() && classes.isEmpty() && written.isEmpty();
  }

  /**
   * Whether the file at {@code location} in the class output is still the one that this record
   * lists.
   */
  public boolean wrote(Path classOutput, String location) {
    String recorded = written.get(location);
    return recorded != null
        && (recorded.isEmpty()
            || sha256Of(classOutput.resolve(location)).equals(Optional.of(recorded)));
  }

  /** Returns the hash of a file, or nothing if it cannot be read. */
  public static Optional<String> sha256Of(Path file) {
    try {
      return Optional.of(MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
