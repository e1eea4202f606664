package dev.assetrelocator.processor.emit;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.assetrelocator.processor.diagnostics.Origin;
import dev.assetrelocator.processor.diagnostics.Phrases;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.incremental.BuildRecord;
import dev.assetrelocator.processor.model.Declaration;
import dev.assetrelocator.processor.model.OutputFile;
import dev.assetrelocator.processor.paths.SlashPaths;
import dev.assetrelocator.runtime.internal.FileSystemFaults;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Updates a class output: it deletes what the old build record lists and nothing declares any more,
 * and writes the new files and the new record. It never changes a file that the processor did not
 * write.
 */
public final class ClassOutputUpdater {
  private final Path folder;
  private final Optional<Path> sourceFolder;
  private final BuildRecord old;

  public ClassOutputUpdater(Path folder, Optional<Path> sourceFolder, BuildRecord old) {
    this.folder = folder;
    this.sourceFolder = sourceFolder;
    this.old = old;
  }

  /**
   * Deletes what earlier compilations wrote, if no class that declared it is left. A build tool
   * that has nothing to compile after a source file was deleted does not run the processor.
   */
  public static void removeOrphans(Path classOutput) throws IOException {
    BuildRecord record = BuildRecord.read(classOutput).orElse(BuildRecord.EMPTY);
    if (record.declaringClasses().stream()
        .noneMatch(name -> Files.exists(classOutput.resolve(name.replace('.', '/') + ".class")))) {
      new ClassOutputUpdater(classOutput, Optional.empty(), record).removeStale(BuildRecord.EMPTY);
      delete(classOutput, BuildRecord.LOCATION);
    }
  }

  public void write(
      List<OutputFile> outputs,
      List<Declaration> declarations,
      SortedMap<String, List<String>> classes,
      Problems problems) {
    SortedMap<String, String> written = new TreeMap<>();
    for (OutputFile output : outputs) {
      written.put(output.location(), output.hasHash() ? "" : output.content().sha256());
      if (!output.hasHash() && isForeign(output.location(), output.content().sha256())) {
        problems.error(
            output.origin(),
            quote(output.source())
                + " would replace "
                + folder.resolve(output.location())
                + ", which the processor did not write.\n"
                + "Do a clean build. If a resource has that location, rename one of them or list it"
                + " in assets.reserved.");
      }
    }
    BuildRecord next = new BuildRecord(declarations, classes, written);
    if (problems.hasErrors()
        || (next.isEmpty()
            && old.isEmpty()
            && !Files.exists(folder.resolve(BuildRecord.LOCATION)))) {
      return;
    }
    try {
      BuildRecord.putBack(folder);
      removeStale(next);
      // The record is first written without hashes. If the compiler is killed while it writes the
      // files, the next compilation then still knows that they are ours.
      SortedMap<String, String> intended = new TreeMap<>(written);
      for (OutputFile output : outputs) {
        if (!output.hasHash()) {
          intended.put(output.location(), "");
        }
      }
      new BuildRecord(declarations, classes, intended).write(folder);

      new FolderWriter(folder).write(outputs, problems);
      if (next.isEmpty() || (problems.hasErrors() && old.isEmpty())) {
        delete(folder, BuildRecord.LOCATION);
      } else if (!problems.hasErrors() && !intended.equals(written)) {
        next.write(folder);
      }
    } catch (IOException e) {
      problems.error(
          Origin.NONE,
          "Cannot update "
              + BuildRecord.LOCATION
              + " in the class output: "
              + FileSystemFaults.reason(e)
              + ".\n"
              + Phrases.OUTPUT_ADVICE);
    }
  }

  /**
   * Whether a file exists at {@code location} that the processor did not write: its hash is neither
   * the recorded one nor {@code sha256}.
   */
  private boolean isForeign(String location, String sha256) {
    String recorded = old.written().get(location);
    if ("".equals(recorded)
        || FileSystemFaults.localeRejects(location)
        || !Files.isRegularFile(folder.resolve(location))) {
      return false;
    }
    return BuildRecord.sha256Of(folder.resolve(location))
        .filter(found -> found.equals(sha256) || found.equals(recorded))
        .isEmpty();
  }

  private void removeStale(BuildRecord next) throws IOException {
    for (String location : old.written().keySet()) {
      if (!next.written().containsKey(location)
          && !FileSystemFaults.localeRejects(location)
          && !isForeign(location, "")) {
        delete(folder, location);
      }
    }
    for (String className : old.classes().keySet()) {
      String path = className.replace('.', '/');
      // The compiler never deletes a nested class, so delete all. It rewrites those that remain.
      String[] names = folder.resolve(SlashPaths.parent(path)).toFile().list();
      for (String name : names == null ? new String[0] : names) {
        if (name.startsWith(SlashPaths.name(path) + '$') && name.endsWith(".class")) {
          Files.delete(folder.resolve(SlashPaths.parent(path)).resolve(name));
        }
      }
      if (!next.classes().containsKey(className)) {
        delete(folder, path + ".class");
        if (sourceFolder.isPresent()) {
          delete(sourceFolder.get(), path + ".java");
        }
      }
    }
  }

  /**
   * Deletes the empty folders below {@code folder}. Maven leaves them behind when it has deleted
   * our files and our record.
   */
  public static void removeEmptyFolders(Path folder) {
    File[] children = folder.toFile().listFiles(File::isDirectory);
    for (File child : children == null ? new File[0] : children) {
      if (!Files.isSymbolicLink(child.toPath())) {
        removeEmptyFolders(child.toPath());
        child.delete();
      }
    }
  }

  /** Deletes a file, and the folders that this leaves empty. */
  private static void delete(Path root, String location) throws IOException {
    if (!Files.isDirectory(root.resolve(location), NOFOLLOW_LINKS)
        && Files.exists(root.resolve(location), NOFOLLOW_LINKS)) {
      Files.delete(root.resolve(location));
    }
    String parent = SlashPaths.parent(location);
    while (!parent.isEmpty()
        && Files.isDirectory(root.resolve(parent), NOFOLLOW_LINKS)
        && root.resolve(parent).toFile().delete()) {
      parent = SlashPaths.parent(parent);
    }
  }
}
