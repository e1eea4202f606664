package dev.assetrelocator.processor.declare;

import dev.assetrelocator.processor.options.Options;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Decides which generated class serves a source file. */
public final class GeneratedNames {
  private final Optional<String> chosen;
  private final BiPredicate<String, String> isCompiledElsewhere;
  private @Nullable Boolean chosenIsTaken;

  /**
   * Creates the names of one compilation.
   *
   * @param isCompiledElsewhere whether a module sees a class that is not in its class output
   */
  public GeneratedNames(Options options, BiPredicate<String, String> isCompiledElsewhere) {
    this.chosen = options.className();
    this.isCompiledElsewhere = isCompiledElsewhere;
  }

  public GeneratedName of(SourceFile source) {
    if (chosen.isEmpty()) {
      String name = source.isTest() ? "TestAssetPaths" : "AssetPaths";
      return new GeneratedName(source.packageName(), name, false);
    }
    if (source.isTest() && chosenIsTaken == null) {
      chosenIsTaken = isCompiledElsewhere.test(source.module(), chosen.get());
    }
    // Maven gives one set of options to both compilations, and a test class would hide the main
    // one.
    String prefix = source.isTest() && Boolean.TRUE.equals(chosenIsTaken) ? "Test" : "";
    int dot = chosen.get().lastIndexOf('.');
    return new GeneratedName(
        chosen.get().substring(0, Math.max(0, dot)),
        prefix + chosen.get().substring(dot + 1),
        true);
  }
}
