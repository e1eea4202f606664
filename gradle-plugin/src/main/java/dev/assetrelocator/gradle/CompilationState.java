package dev.assetrelocator.gradle;

import dev.assetrelocator.processor.emit.ClassOutputUpdater;
import dev.assetrelocator.processor.incremental.BuildRecord;
import dev.assetrelocator.processor.incremental.PluginExchange;
import dev.assetrelocator.processor.incremental.SavedInputs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.PathSensitivity;

/**
 * What is remembered about one compile task between builds. It is kept in the folder of the {@link
 * PluginExchange}, so a clean build starts without it.
 */
final class CompilationState {
  /** The cache key of a compilation that reads nothing. */
  static final String NO_INPUTS = "";

  private final Provider<Directory> classOutput;
  private final Provider<File> folder;
  private final ProcessorSettings settings;

  CompilationState(
      Provider<Directory> classOutput, Provider<File> folder, ProcessorSettings settings) {
    this.classOutput = classOutput;
    this.folder = folder;
    this.settings = settings;
  }

  Path folder() {
    return folder.get().toPath();
  }

  PluginExchange exchange() {
    return new PluginExchange(folder());
  }

  /**
   * Returns what the present class output was made from. The exchange itself has what the last
   * attempt read, and Gradle undoes an attempt that fails.
   */
  SavedInputs acceptedInputs() {
    return new SavedInputs(folder().resolve("accepted-inputs.json"));
  }

  /** Takes what the processor has just read for the inputs of the class output. */
  void acceptInputs() throws IOException {
    Files.copy(
        exchange().inputs().file(), acceptedInputs().file(), StandardCopyOption.REPLACE_EXISTING);
  }

  /** Returns the file with the digest of the inputs at the last clean compilation. */
  Provider<File> cacheKeyFile() {
    return folder.map(parent -> new File(parent, "cache-key.txt"));
  }

  /** Returns the file that exists while the cache key is known to cover all inputs. */
  Path cacheableMarker() {
    return folder().resolve("cacheable");
  }

  boolean isClean() {
    return !classOutput.get().getAsFile().isDirectory();
  }

  Optional<String> firstChange() {
    return acceptedInputs().firstChange(settings.projectPath());
  }

  /** Makes {@code compile} follow the decisions of the task that prepares it. */
  void attachTo(Task compile) {
    compile.getInputs().property("assets.options", settings.getOptions());
    compile
        .getInputs()
        .files(cacheKeyFile())
        .withPropertyName("assets.cacheKey")
        .withPathSensitivity(PathSensitivity.NONE);
    for (String name : List.of("manifest", "report")) {
      compile
          .getOutputs()
          .file(settings.getReports().getting(name))
          .withPropertyName("assets." + name)
          .optional();
    }
    compile.getOutputs().upToDateWhen(task -> !Files.exists(exchange().fullCompilationMarker()));
    compile
        .getOutputs()
        .cacheIf(
            "the assets that it reads are known beforehand",
            task -> Files.exists(cacheableMarker()));
    compile.doFirst(
        "forget the last attempt", task -> unchecked(() -> exchange().inputs().delete()));
    compile.doLast("remember what the processor read", task -> unchecked(this::finish));
  }

  private void finish() throws IOException {
    Path classes = classOutput.get().getAsFile().toPath();
    if (exchange().inputs().exists()) {
      acceptInputs();
      checkCacheKey();
    } else {
      ClassOutputUpdater.removeOrphans(classes);
      if (!acceptedInputs().exists() || Files.exists(exchange().fullCompilationMarker())) {
        acceptedInputs().saveNone();
      }
    }
    Files.deleteIfExists(exchange().fullCompilationMarker());
    if (!Files.exists(classes.resolve(BuildRecord.LOCATION))) {
      for (String report : settings.getReports().get().values()) {
        Files.deleteIfExists(Path.of(report));
      }
    }
  }

  /** Failing is the only way to keep Gradle from storing a result under a wrong key. */
  private void checkCacheKey() throws IOException {
    if (Files.exists(cacheableMarker())
        && !acceptedInputs()
            .digest(settings.projectPath())
            .equals(Files.readString(cacheKeyFile().get().toPath()))) {
      Files.delete(cacheableMarker());
      throw new GradleException(
          "The compilation read other assets than were foreseen for the build cache, so its result"
              + " is not stored. Build again.\n"
              + "If a task writes those assets, make the compile task depend on it. If only"
              + " generated code has our annotations, mention \"dev.assetrelocator\" in a comment"
              + " of any source file.");
    }
  }

  private interface FileWork {
    void run() throws IOException;
  }

  private static void unchecked(FileWork work) {
    try {
      work.run();
    } catch (IOException e) {
      throw new GradleException(
          "Cannot keep track of the assets: " + e + ". Try a clean build.", e);
    }
  }
}
