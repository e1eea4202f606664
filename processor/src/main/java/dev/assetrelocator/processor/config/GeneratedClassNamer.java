package dev.assetrelocator.processor.config;

import dev.assetrelocator.processor.model.GeneratedName;
import dev.assetrelocator.processor.model.SourceFile;
import dev.assetrelocator.processor.model.SourceSet;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Chooses the generated class that gets the accessors of a source file. By default that is {@code
 * AssetPaths} in the same package, or {@code TestAssetPaths} for a test. The option {@code
 * assets.class} names one class for the whole compilation instead.
 */
public final class GeneratedClassNamer {
  /** Tells the compilation's own classes from those of its dependencies. */
  public interface Outputs {
    /** Returns whether a module can see a class of this name that is not in its class output. */
    boolean isCompiledElsewhere(String module, String className);
  }

  private static final String MAIN_NAME = "AssetPaths";
  private static final String TEST_PREFIX = "Test";

  private final Options options;
  private final Outputs outputs;
  private final Function<SourceFile, Path> projectFolders;

  /** A name must not change between rounds, although the compiler then sees our own classes. */
  private final Map<String, GeneratedName> names = new HashMap<>();

  private final Map<String, Boolean> taken = new HashMap<>();

  public GeneratedClassNamer(
      Options options, Outputs outputs, Function<SourceFile, Path> projectFolders) {
    this.options = options;
    this.outputs = outputs;
    this.projectFolders = projectFolders;
  }

  public GeneratedName of(SourceFile source) {
    return names.computeIfAbsent(
        source.module() + '/' + source.qualifiedName(),
        unused ->
            options
                .className()
                .map(chosen -> forCompilation(chosen, source))
                .orElseGet(() -> forPackage(source)));
  }

  /** Returns whether {@code source} belongs to a source set of tests. */
  public boolean isTest(SourceFile source) {
    return SourceSet.of(source, projectFolders.apply(source), options.sourceSet()).isTest();
  }

  private GeneratedName forCompilation(String chosen, SourceFile source) {
    // Maven passes the same options to the main and the test compilation. The class of the tests
    // needs a name of its own, or it would hide the main class.
    String prefix = isTest(source) && isTaken(source.module(), chosen) ? TEST_PREFIX : "";
    int dot = chosen.lastIndexOf('.');
    return new GeneratedName(
        chosen.substring(0, Math.max(0, dot)), prefix + chosen.substring(dot + 1), true);
  }

  /**
   * Release 0.1.0 told tests from other code only by the absolute path, so tests in {@code test/}
   * got {@code AssetPaths}. Code that uses the name of that release keeps it, unless it would hide
   * another class.
   */
  private GeneratedName forPackage(SourceFile source) {
    GeneratedName name = inPackageOf(source, isTest(source));
    GeneratedName released = inPackageOf(source, SourceSet.ofAbsolutePath(source).isTest());
    boolean keepsReleasedName =
        !released.simpleName().equals(name.simpleName())
            && !isTaken(source.module(), released.qualifiedName())
            && ClassNameSearch.isUsedBeside(source, released);
    return keepsReleasedName ? released : name;
  }

  private static GeneratedName inPackageOf(SourceFile source, boolean isTest) {
    return new GeneratedName(source.packageName(), (isTest ? TEST_PREFIX : "") + MAIN_NAME, false);
  }

  private boolean isTaken(String module, String className) {
    return taken.computeIfAbsent(
        module + '/' + className, unused -> outputs.isCompiledElsewhere(module, className));
  }
}
