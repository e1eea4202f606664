package dev.assetrelocator.processor.incremental;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.files.DiskNode;
import dev.assetrelocator.processor.files.FileNode;
import dev.assetrelocator.processor.files.GlobWalk;
import dev.assetrelocator.processor.paths.JunkFiles;
import dev.assetrelocator.processor.paths.LibraryNames;
import dev.assetrelocator.processor.paths.glob.Glob;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A path on the disk that a compilation depends on, and what about it matters. The path need not
 * exist: a file that appears where a search found nothing changes the result too.
 *
 * @param glob for a walk, the {@linkplain Glob#tokens tokens} of its pattern
 * @param paths paths below the folder: for a walk those that the compilation skipped, and for
 *     outputs those that it wrote
 */
public record InputFingerprint(
    Kind kind, Path path, ImmutableList<Integer> glob, ImmutableSet<String> paths) {

  /** What about the path matters. */
  public enum Kind {
    /** Whether it exists, whether it is a file, a folder or a link, and the bytes of a file. */
    CONTENT,
    /** Only whether the files that the processor wrote into this folder exist. */
    OUTPUTS,
    /** The size and modification time of a jar on the processor path. */
    STAMP,
    /** The names and checksums in a jar's directory, without those of the classes. */
    JAR,
    /** The content of each file below it that the pattern matches. */
    MATCHES,
    /** The same as {@link #MATCHES}, and also which folders exist. */
    TREE,
    /** The same as {@link #MATCHES}, but only for files that are named like native libraries. */
    LIBRARIES;

    boolean isWalk() {
      return this == MATCHES || this == TREE || this == LIBRARIES;
    }
  }

  /** Returns the fingerprint of a single path. */
  public static InputFingerprint of(Kind kind, Path path) {
    return new InputFingerprint(kind, path, ImmutableList.of(), ImmutableSet.of());
  }

  /** Returns the fingerprint of a walk below {@code folder}. */
  public static InputFingerprint ofWalk(Kind kind, Path folder, Glob glob, Set<String> ignored) {
    return new InputFingerprint(kind, folder, glob.tokens(), ImmutableSet.copyOf(ignored));
  }

  /**
   * Returns the fingerprint of the files with these names that were written into {@code folder}.
   */
  public static InputFingerprint ofOutputs(Path folder, Collection<String> names) {
    return new InputFingerprint(
        Kind.OUTPUTS, folder, ImmutableList.of(), ImmutableSet.copyOf(names));
  }

  /**
   * Returns a text for the present state of each file that this fingerprint covers, by the file's
   * path below {@link #path}. Two snapshots are equal if nothing that matters has changed.
   */
  Map<String, String> snapshot(FileStamps stamps) {
    Map<String, String> states = new LinkedHashMap<>();
    DiskNode node = stamps.nodeAt(path);
    if (kind == Kind.OUTPUTS) {
      stamps.watchNames(path);
      for (String name : Sets.intersection(paths, FileStates.namesIn(path))) {
        states.put(name, "");
      }
    } else if (!Files.exists(path, NOFOLLOW_LINKS)) {
      if (stamps.wasSeen(path)) {
        // It was deleted during the compilation, so no later snapshot may equal this one.
        stamps.watch(path);
        states.put("", "deleted");
      } else {
        stamps.watchAbsent(path);
      }
    } else if (kind == Kind.CONTENT) {
      states.put("", stamps.contentOf(node));
    } else if (kind.isWalk()) {
      stamps.watch(path);
      walk(node, new Snapshot(this, states, stamps));
    } else {
      stamps.watch(path);
      states.put("", kind == Kind.JAR ? FileStates.resourcesOf(path) : sizeAndDate());
    }
    return states;
  }

  private void walk(DiskNode folder, Snapshot snapshot) {
    try {
      GlobWalk.walk(folder, Glob.ofTokens(glob), snapshot);
    } catch (BadInputException tooManyFiles) {
      snapshot.states.put("", FileStates.UNREADABLE);
    }
  }

  private String sizeAndDate() {
    File file = path.toFile();
    return file.isFile() ? file.length() + " " + file.lastModified() : "";
  }

  /**
   * Notes the state of each match. A plugin knows no declaration, so it cannot apply their
   * excludes. It takes every match but those that the last compilation skipped. A new file that is
   * excluded therefore costs one needless compilation.
   */
  private record Snapshot(InputFingerprint input, Map<String, String> states, FileStamps stamps)
      implements GlobWalk.Visitor {
    @Override
    public Optional<GlobWalk.Match> select(GlobWalk.Match match) {
      String name = match.node().name();
      boolean isIgnored =
          input.paths.contains(match.path())
              || (JunkFiles.includes(name) && match.ifNameIsSpelledOut().isEmpty())
              || (input.kind == Kind.LIBRARIES
                  && !match.node().isFolder()
                  && !LibraryNames.hasLibraryExtension(name));
      if (!isIgnored && match.node().linkText().isPresent()) {
        stamps.watch(((DiskNode) match.node()).path());
      }
      return isIgnored ? Optional.empty() : Optional.of(match);
    }

    @Override
    public void visitFolder(FileNode folder, String path) {
      stamps.watch(((DiskNode) folder).path());
      if (input.kind == Kind.TREE && !path.isEmpty()) {
        states.put(path, FileStates.contentOf(((DiskNode) folder).path()));
      }
    }

    @Override
    public void visitFile(FileNode file, String path) {
      states.put(path, stamps.contentOf((DiskNode) file));
    }

    @Override
    public void cannotEnter(String path, BadInputException cause) {
      stamps.watch(input.path.resolve(path));
      states.put(path, FileStates.UNREADABLE);
    }
  }
}
