package dev.assetrelocator.examples;

import dev.assetrelocator.processor.AssetProcessor;
import dev.assetrelocator.processor.testing.Folders;
import dev.assetrelocator.processor.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The examples, as the invoker plugin has built them. */
final class Examples {
  private Examples() {}

  static Path path(String relative) {
    return Path.of("target/examples").resolve(relative).toAbsolutePath();
  }

  /** Copies a jar into {@code folder}, and returns the command that runs it there. */
  static List<String> command(String jar, Path folder, String... arguments) throws IOException {
    Files.copy(path(jar), folder.resolve("app.jar"), StandardCopyOption.REPLACE_EXISTING);
    List<String> command =
        new ArrayList<>(
            List.of(
                Programs.jdk("java"),
                "-Dassets.cacheDir=" + folder.resolve("cache"),
                "-jar",
                "app.jar"));
    command.addAll(List.of(arguments));
    return command;
  }

  static void requireGcc() {
    Programs.require(
        System.getProperty("os.name").equals("Linux") && Files.exists(Path.of("/usr/bin/gcc")),
        "This test needs Linux and /usr/bin/gcc.");
  }

  static String processor() {
    return Programs.locationOf(AssetProcessor.class).toString();
  }

  static void copy(String relative, Path to) throws IOException {
    for (String file : Folders.files(path(relative))) {
      Files.createDirectories(to.resolve(file).getParent());
      Files.copy(
          path(relative).resolve(file), to.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  static Programs.Result run(String jar, Path folder, String... arguments) throws IOException {
    return Programs.run(folder, Map.of(), command(jar, folder, arguments));
  }
}
