package dev.assetrelocator.processor.incremental;

import dev.assetrelocator.processor.json.JsonFields;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * The folder through which a build plugin and the processor exchange information about one class
 * output.
 *
 * <p>Before a compilation, the plugin {@linkplain #offer offers} what it knows of the build. After
 * it, the processor {@linkplain #saveInputs saves} the state of all that it read. Before the next
 * build, the plugin asks for the {@linkplain SavedInputs#firstChange first change} to that state.
 */
public final class PluginExchange {
  /** The processor option with which the Gradle plugin names the folder. */
  public static final String FOLDER_OPTION = "assetRelocator.exchange";

  /** The processor option with which the Gradle plugin turns incremental processing on. */
  public static final String INCREMENTAL_OPTION = "assetRelocator.incremental";

  private static final String CLASS_PATH = "offered-class-path.txt";
  private static final String SETTINGS = "offered-settings.txt";

  private final Path folder;

  public PluginExchange(Path folder) {
    this.folder = folder;
  }

  /**
   * Returns the exchange of the Maven plugin, which cannot add an option to the compiler. For
   * {@code target/classes} it is {@code target/asset-relocator/classes}.
   */
  public static PluginExchange beside(Path classOutput) {
    return new PluginExchange(
        classOutput
            .resolveSibling("asset-relocator")
            .resolve(String.valueOf(classOutput.getFileName())));
  }

  /**
   * Passes the context and the class path from the plugin to the processor. The compiler's settings
   * are stored only so that a change to them counts as a changed input.
   */
  public void offer(BuildContext context, List<Path> classPath, String compilerSettings)
      throws IOException {
    Files.createDirectories(folder);
    Files.writeString(contextFile(), context.toJson().toString());
    Files.write(folder.resolve(CLASS_PATH), classPath.stream().map(Path::toString).toList());
    Files.writeString(folder.resolve(SETTINGS), compilerSettings);
  }

  public Path folder() {
    return folder;
  }

  public boolean isOffered() {
    return Files.exists(folder.resolve(CLASS_PATH));
  }

  private Path contextFile() {
    return folder.resolve("context.json");
  }

  /** Returns the context that the plugin offered, unless the file is missing or damaged. */
  public Optional<BuildContext> context() {
    try {
      return Optional.of(BuildContext.of(JsonFields.parse(Files.readString(contextFile()))));
    } catch (IOException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  /** Returns the class path that the plugin offered, or an empty list if it offered none. */
  public List<Path> classPath() {
    try {
      return Files.readAllLines(folder.resolve(CLASS_PATH)).stream().map(Path::of).toList();
    } catch (IOException | InvalidPathException damaged) {
      // A file of a dependency is then not found, and that error says how to make it visible.
      return List.of();
    }
  }

  public SavedInputs inputs() {
    return new SavedInputs(folder.resolve("inputs.json"));
  }

  /**
   * Stores the state of each input, and of the offer. If nothing was read, the offer does not
   * matter either.
   */
  public void saveInputs(Collection<InputFingerprint> fingerprints, SeenFiles seen)
      throws IOException {
    List<InputFingerprint> all = new ArrayList<>();
    for (String offered :
        fingerprints.isEmpty() ? List.<String>of() : List.of(CLASS_PATH, SETTINGS)) {
      all.add(InputFingerprint.of(InputFingerprint.Kind.CONTENT, folder.resolve(offered)));
    }
    all.addAll(fingerprints);
    inputs().save(all, seen);
  }

  /** Says what a file of the offer stands for, or nothing if it is another file. */
  static Optional<String> describeOffered(Path file) {
    return file.endsWith(CLASS_PATH)
        ? Optional.of("the class path")
        : file.endsWith(SETTINGS) ? Optional.of("the compiler's configuration") : Optional.empty();
  }

  /**
   * Returns the file whose presence tells the Gradle plugin that the next compilation must take all
   * sources.
   */
  public Path fullCompilationMarker() {
    return folder.resolve("compile-all");
  }
}
