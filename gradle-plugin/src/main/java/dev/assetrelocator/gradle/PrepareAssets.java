package dev.assetrelocator.gradle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.assetrelocator.processor.source.standalone.CompilerArguments;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.inject.Inject;
import org.gradle.StartParameter;
import org.gradle.api.Task;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/**
 * Passes the settings to the processor, and decides whether the next compilation must take all
 * sources and whether it may use the build cache.
 *
 * <p>A cache key must cover every file that the processor is going to read. Before a clean
 * compilation, a run of only the processors finds those. Any other compilation keeps the old key,
 * because a new one would keep it from being incremental, and so it does not use the cache.
 */
@DisableCachingByDefault(because = "It describes the files of this checkout.")
public abstract class PrepareAssets extends ProcessorTask {
  /** What runs the processor in the compile task. */
  public enum Host {
    JAVAC,
    /** Its stubs cannot be made beforehand, so its inputs are never foreseen. */
    KAPT,
    /** The task is that of javac in a project that uses kapt. */
    NONE
  }

  private static final String UNKNOWN_INPUTS = "unknown";
  private static final String OUR_PACKAGE = "dev.assetrelocator";

  private final CompilationState state =
      new CompilationState(getClassOutput(), getWorkFolder(), getSettings());

  /** Called by Gradle. */
  @SuppressWarnings("this-escape") // Gradle's generated subclass provides the properties.
  public PrepareAssets() {
    getOutputs().upToDateWhen(task -> ((PrepareAssets) task).isCurrent());
  }

  /** Also recognises the task of another project, which may have loaded the plugin for itself. */
  static boolean isInstance(Task task) {
    return task.getClass().getName().startsWith(PrepareAssets.class.getName());
  }

  @Internal
  public abstract DirectoryProperty getClassOutput();

  @Input
  public abstract Property<Host> getHost();

  @Inject
  protected abstract StartParameter getStartParameter();

  @Input
  public boolean isBuildCacheEnabled() {
    return getStartParameter().isBuildCacheEnabled();
  }

  @OutputFile
  public Provider<File> getCacheKeyFile() {
    return state.cacheKeyFile();
  }

  CompilationState state() {
    return state;
  }

  private boolean isCurrent() {
    return !state.isClean() && state.firstChange().isEmpty();
  }

  @TaskAction
  void prepare() throws IOException {
    getSettings().offerTo(state.exchange()).forEach(getLogger()::warn);
    Files.deleteIfExists(state.cacheableMarker());
    if (state.isClean() ? prepareCleanCompilation() : prepareNextCompilation()) {
      Files.writeString(state.cacheableMarker(), "");
    }
  }

  /** Returns whether the compilation may use the cache. */
  private boolean prepareCleanCompilation() throws IOException {
    Files.deleteIfExists(state.exchange().fullCompilationMarker());
    state.acceptedInputs().delete();
    boolean isKnown = isBuildCacheEnabled() && foreseeInputs();
    Files.writeString(
        getCacheKeyFile().get().toPath(),
        isKnown ? state.acceptedInputs().digest(getSettings().projectPath()) : UNKNOWN_INPUTS);
    return isKnown;
  }

  /** Saves the inputs that the compilation will have, and returns false if they cannot be found. */
  private boolean foreseeInputs() throws IOException {
    if (!mayReadFiles()) {
      state.acceptedInputs().saveNone();
      return true;
    }
    state.exchange().inputs().delete();
    if (getHost().get() == Host.JAVAC) {
      runJavac(JavacRun.Purpose.FORECAST);
    }
    boolean isKnown = state.exchange().inputs().exists();
    if (isKnown) {
      state.acceptInputs();
    }
    return isKnown;
  }

  /** Returns whether the compilation may use the cache. */
  private boolean prepareNextCompilation() throws IOException {
    Path keyFile = getCacheKeyFile().get().toPath();
    if (!Files.exists(keyFile)) {
      Files.writeString(keyFile, UNKNOWN_INPUTS);
    }
    Optional<String> change = state.firstChange();
    if (change.isPresent()) {
      getLogger().info("Recompiling for assets: {}", change.get());
      Files.writeString(state.exchange().fullCompilationMarker(), "");
      return false;
    }
    return isBuildCacheEnabled()
        && Files.readString(keyFile).equals(CompilationState.NO_INPUTS)
        && state
            .acceptedInputs()
            .digest(getSettings().projectPath())
            .equals(CompilationState.NO_INPUTS)
        && !mayReadFiles();
  }

  /** Most source sets have no annotation of ours and no check, and need no forecast. */
  private boolean mayReadFiles() throws IOException {
    if (getHost().get() == Host.NONE) {
      return false;
    }
    Map<String, String> options = new HashMap<>(getSettings().getOptions().get());
    options.putAll(new CompilerArguments(getCompilerArguments().get()).ourOptions());
    if (!options.getOrDefault("check", "false").equals("false")
        || options.containsKey("checkJni")) {
      return true;
    }
    for (File source : getSources()) {
      if (Files.readString(source.toPath(), ISO_8859_1).contains(OUR_PACKAGE)) {
        return true;
      }
    }
    return false;
  }
}
