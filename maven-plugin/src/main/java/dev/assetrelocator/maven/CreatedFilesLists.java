package dev.assetrelocator.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.assetrelocator.processor.incremental.BuildRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The lists in which maven-compiler-plugin 3 notes the files that each of its executions has
 * created. It deletes those files before it compiles again.
 *
 * <p>For thousands of assets, deleting and writing them again takes longer than the compilation. So
 * the files whose names have a hash are taken off the lists, and the build record with them. The
 * processor then deletes only what the record lists and nothing declares any more, as it does under
 * Gradle. If a later compiler plugin keeps no such lists, only time is lost.
 */
final class CreatedFilesLists {
  private CreatedFilesLists() {}

  static void spareAssets(Path buildFolder, CompilationKind kind, Path classOutput)
      throws IOException {
    Path executions =
        buildFolder.resolve("maven-status/maven-compiler-plugin").resolve(kind.compilerGoal);
    for (File execution : requireNonNullElse(executions.toFile().listFiles(), new File[0])) {
      Path list = execution.toPath().resolve("createdFiles.lst");
      if (Files.isRegularFile(list)) {
        spareAssets(list, classOutput);
      }
    }
  }

  private static void spareAssets(Path list, Path classOutput) throws IOException {
    // This charset keeps the bytes of every line, whichever one the list is in. A name that is not
    // ASCII then matches no asset, and stays on the list.
    List<String> created = Files.readAllLines(list, ISO_8859_1);
    if (created.stream().allMatch(name -> name.endsWith(".class") || name.endsWith(".java"))) {
      return;
    }
    BuildRecord record = BuildRecord.read(classOutput).orElse(BuildRecord.EMPTY);
    List<String> remaining =
        created.stream()
            .filter(name -> !isSpared(name.replace(File.separatorChar, '/'), record))
            .toList();
    if (remaining.size() < created.size()) {
      Files.write(list, remaining, ISO_8859_1);
    }
  }

  private static boolean isSpared(String location, BuildRecord record) {
    return location.equals(BuildRecord.LOCATION) || "".equals(record.written().get(location));
  }
}
