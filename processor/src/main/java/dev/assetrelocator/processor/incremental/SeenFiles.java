package dev.assetrelocator.processor.incremental;

import dev.assetrelocator.processor.files.DiskNode;
import dev.assetrelocator.processor.files.FileNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The files as a compilation has seen them. A snapshot that is taken from these reads nothing
 * twice, and does not mistake an edit during the compilation for what was compiled.
 *
 * @param since a time before the first of them was looked at
 * @param nodes the files and folders that were found. A node remembers its attributes and children
 * @param hashes gives the SHA-256 of a file that was read
 */
public record SeenFiles(
    Instant since, Map<Path, DiskNode> nodes, Function<FileNode, Optional<String>> hashes) {
  /** Returns the view of someone who has not looked at any file yet. */
  public static SeenFiles none() {
    return new SeenFiles(Instant.now(), Map.of(), file -> Optional.empty());
  }

  DiskNode nodeAt(Path path) {
    DiskNode node = nodes.get(path);
    return node == null ? DiskNode.root(path, "") : node;
  }
}
