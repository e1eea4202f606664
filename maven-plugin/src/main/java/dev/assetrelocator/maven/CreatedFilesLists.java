package dev.assetrelocator.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.assetrelocator.processor.incremental.BuildRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The lists in which maven-compiler-plugin 3 notes the files that each of its executions has
 * created. It deletes those files before it compiles again.
 *
 * <p>For thousands of assets, deleting and writing them again takes longer than the compilation. So
 * the files whose names have a hash are taken off the lists, and the build record with them. The
 * processor then deletes only what the record lists and nothing declares any more, as it does under
 * Gradle. If a later compiler plugin keeps no such lists, only time is lost.
 *
 * <p>Once all sources of an execution are deleted, the compiler has nothing to compile and does not
 * run the processor. The files are then put back on the lists.
 */
final class CreatedFilesLists {
  private CreatedFilesLists() {}

  static void update(Path buildFolder, CompilationKind kind, Path classOutput) throws IOException {
    Path executions =
        buildFolder.resolve("maven-status/maven-compiler-plugin").resolve(kind.compilerGoal);
    for (File execution : requireNonNullElse(executions.toFile().listFiles(), new File[0])) {
      Path list = execution.toPath().resolve("createdFiles.lst");
      if (Files.isRegularFile(list)) {
        // This charset keeps the bytes of every line, whichever one the list is in. A name that is
        // not ASCII then matches no asset, and stays on the list.
        List<String> created = Files.readAllLines(list, ISO_8859_1);
        List<String> wanted =
            hasSourceLeft(execution.toPath())
                ? withoutAssets(created, classOutput)
                : withAssets(created, classOutput);
        if (wanted.size() != created.size()) {
          Files.write(list, wanted, ISO_8859_1);
        }
      }
    }
  }

  private static boolean hasSourceLeft(Path execution) throws IOException {
    Path sources = execution.resolve("inputFiles.lst");
    return Files.isRegularFile(sources)
        && new String(Files.readAllBytes(sources), UTF_8)
            .lines()
            .anyMatch(source -> new File(source).isFile());
  }

  private static List<String> withoutAssets(List<String> created, Path classOutput) {
    // An unchanged build finds the assets already taken off, and need not parse the record.
    if (created.stream().allMatch(name -> name.endsWith(".class") || name.endsWith(".java"))) {
      return created;
    }
    BuildRecord record = BuildRecord.read(classOutput).orElse(BuildRecord.EMPTY);
    return created.stream()
        .filter(name -> !isSpared(name.replace(File.separatorChar, '/'), record))
        .toList();
  }

  /** Only the list of the execution that has compiled the declaring classes gets their assets. */
  private static List<String> withAssets(List<String> created, Path classOutput) {
    BuildRecord record = BuildRecord.read(classOutput).orElse(BuildRecord.EMPTY);
    if (record.declaringClasses().stream()
        .noneMatch(name -> created.contains(name.replace('.', File.separatorChar) + ".class"))) {
      return created;
    }
    Stream<String> spared =
        Stream.concat(Stream.of(BuildRecord.LOCATION), record.written().keySet().stream())
            .filter(location -> isSpared(location, record))
            .filter(US_ASCII.newEncoder()::canEncode)
            .map(location -> location.replace('/', File.separatorChar));
    return Stream.concat(created.stream(), spared).distinct().toList();
  }

  private static boolean isSpared(String location, BuildRecord record) {
    return location.equals(BuildRecord.LOCATION) || "".equals(record.written().get(location));
  }
}
