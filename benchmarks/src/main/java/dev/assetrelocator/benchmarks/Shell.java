package dev.assetrelocator.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs shell commands, and creates the files that they work on. */
final class Shell {
  static final String RUNTIME = "lib/runtime.jar:lib/annotations.jar";
  static final String ICONS = "node_modules/@mdi/svg/svg";
  static final String JAVAC_WITH_PROCESSOR =
      "javac -processorpath lib/processor.jar -cp " + RUNTIME;
  static final String JAVAC_WITH_RELEASE = "javac -processorpath lib/released.jar -cp " + RUNTIME;

  private Shell() {}

  /**
   * Runs {@code command} and returns its output. Throws an exception if its exit status is not 0.
   */
  static String run(String command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder("sh", "-c", command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command + "\n" + output);
    }
    return output.strip();
  }

  /**
   * Returns a measurement that runs {@code prepare}, {@code command} and {@code check} in that
   * order. Only {@code command} is timed, and all three must succeed.
   */
  static Comparison.Measurement timed(String prepare, String command, String check) {
    return () -> {
      run(prepare);
      long start = System.nanoTime();
      run(command);
      double millis = (System.nanoTime() - start) / 1e6;
      run(check);
      return millis;
    };
  }

  /**
   * Returns a command that succeeds if {@code folder} contains at least {@code count} files with
   * this extension.
   */
  static String hasFiles(String folder, String extension, int count) {
    return "test $(find " + folder + " -name '*." + extension + "' | wc -l) -ge " + count;
  }

  static void write(String path, String text) throws IOException {
    Files.createDirectories(Path.of(path).toAbsolutePath().getParent());
    Files.writeString(Path.of(path), text);
  }

  /** Creates a project whose class {@code A} has these members. */
  static void project(String name, String members) throws IOException, InterruptedException {
    run(
        "rm -rf "
            + name
            + " && mkdir -p "
            + name
            + "/src/main/assets && touch "
            + name
            + "/pom.xml");
    write(name + "/A.java", "import dev.assetrelocator.*;\npublic class A {\n" + members + "\n}\n");
  }
}
