package dev.assetrelocator.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs commands, and makes the files that they work on. */
final class Shell {
  static final String RUNTIME = "lib/runtime.jar:lib/annotations.jar";
  static final String ICONS = "node_modules/@mdi/svg/svg";
  static final String OUR_JAVAC = "javac -processorpath lib/processor.jar -cp " + RUNTIME;

  private Shell() {}

  /** Returns what the command printed, and fails if it does. */
  static String run(String command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder("sh", "-c", command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command + "\n" + output);
    }
    return output.strip();
  }

  /** Times {@code command} after {@code prepare}; {@code check} must then succeed. */
  static Race.Contender timed(String prepare, String command, String check) {
    return () -> {
      run(prepare);
      long start = System.nanoTime();
      run(command);
      double millis = (System.nanoTime() - start) / 1e6;
      run(check);
      return millis;
    };
  }

  static String hasFiles(String folder, String extension, int count) {
    return "test $(find " + folder + " -name '*." + extension + "' | wc -l) -ge " + count;
  }

  static void write(String path, String text) throws IOException {
    Files.createDirectories(Path.of(path).toAbsolutePath().getParent());
    Files.writeString(Path.of(path), text);
  }

  /** Makes a project whose class {@code A} has these members. */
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
