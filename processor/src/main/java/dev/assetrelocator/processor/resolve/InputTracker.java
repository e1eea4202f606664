package dev.assetrelocator.processor.resolve;

import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.files.DiskNode;
import dev.assetrelocator.processor.files.FileNode;
import dev.assetrelocator.processor.files.RootedPath;
import dev.assetrelocator.processor.incremental.InputFingerprint;
import dev.assetrelocator.processor.incremental.SeenFiles;
import dev.assetrelocator.processor.paths.glob.Glob;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Remembers every path that the searches have looked at, so that a build plugin can notice a
 * change. That includes the paths where nothing was found, because a new file there would win.
 */
final class InputTracker {
  private final List<InputFingerprint> fingerprints = new ArrayList<>();
  private final Instant start = Instant.now();
  private final Map<Path, DiskNode> nodes = new HashMap<>();

  /** Returns the file or folder at {@code candidate}, and records that the result depends on it. */
  Optional<FileNode> find(RootedPath candidate) throws BadInputException {
    Optional<FileNode> node = candidate.find();
    if (node.orElse(null) instanceof DiskNode found) {
      nodes.putIfAbsent(found.path(), found);
      fingerprints.add(InputFingerprint.of(InputFingerprint.Kind.CONTENT, found.path()));
    } else {
      watch(candidate);
    }
    return node;
  }

  /** Records that the result depends on what {@code glob} matches below {@code folder}. */
  void walked(InputFingerprint.Kind kind, FileNode folder, Glob glob, MatchCollector walk) {
    if (folder instanceof DiskNode disk) {
      nodes.putIfAbsent(disk.path(), disk);
      fingerprints.add(InputFingerprint.ofWalk(kind, disk.path(), glob, walk.skippedPaths()));
    }
  }

  /** Records that the result depends on what is at {@code candidate}, which need not exist. */
  void watch(RootedPath candidate) {
    onDisk(candidate)
        .ifPresent(path -> add(InputFingerprint.of(InputFingerprint.Kind.CONTENT, path)));
  }

  /**
   * Records that the result depends on what {@code glob} matches below a folder, which need not
   * exist.
   */
  void watch(RootedPath folder, Glob glob) {
    onDisk(folder)
        .ifPresent(
            path ->
                add(InputFingerprint.ofWalk(InputFingerprint.Kind.MATCHES, path, glob, Set.of())));
  }

  private static Optional<Path> onDisk(RootedPath candidate) {
    try {
      return candidate.root() instanceof DiskNode root
          ? Optional.of(root.path().resolve(candidate.path()))
          : Optional.empty();
    } catch (InvalidPathException cannotAppear) {
      return Optional.empty();
    }
  }

  void add(InputFingerprint fingerprint) {
    fingerprints.add(fingerprint);
  }

  List<InputFingerprint> fingerprints() {
    return fingerprints;
  }

  SeenFiles seen(Function<FileNode, Optional<String>> hashes) {
    return new SeenFiles(start, nodes, hashes);
  }
}
