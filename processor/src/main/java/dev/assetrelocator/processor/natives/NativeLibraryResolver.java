package dev.assetrelocator.processor.natives;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.processor.config.Options;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.diagnostics.Phrases;
import dev.assetrelocator.processor.diagnostics.Problem;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.model.AssetSet;
import dev.assetrelocator.processor.model.Declaration;
import dev.assetrelocator.processor.model.GeneratedName;
import dev.assetrelocator.processor.model.NativeMethod;
import dev.assetrelocator.processor.model.SourceAsset;
import dev.assetrelocator.processor.model.SourceFile;
import dev.assetrelocator.processor.resolve.AssetResolver;
import dev.assetrelocator.processor.resolve.RelativeResolver;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Turns the files that a {@code @NativeLibrary} matched into one checked bundle for each platform.
 */
public final class NativeLibraryResolver {
  private final LibraryFiles libraries = new LibraryFiles();

  /** For each method that is not checked yet, the libraries that cover it. */
  private final Map<NativeMethod, List<SortedMap<String, PlatformBundle>>> coveringLibraries =
      new LinkedHashMap<>();

  private final Map<Declaration, Bundles> bundled = new HashMap<>();
  private final LibraryDefinitions definitions;
  private final MissingNatives missing;
  private boolean mayLackDefinition;

  /**
   * A library's files, and the declaration to ship them under.
   *
   * @param declaration has the attributes of the annotation that defines the library
   */
  public record Resolved(Declaration declaration, AssetSet<SourceAsset> files) {}

  private record Bundles(
      SortedMap<String, PlatformBundle> byPlatform, AssetSet<SourceAsset> files) {}

  public NativeLibraryResolver(
      Options options, Function<SourceFile, GeneratedName> generatedClass) {
    this.missing = MissingNatives.of(options);
    this.definitions = new LibraryDefinitions(generatedClass);
  }

  /** Makes a declaration known, so that others can refer to its library. */
  public void define(Declaration declaration) {
    definitions.add(declaration);
  }

  /**
   * Notes that an annotation has an error, and may have been meant to define a library. One that
   * refers to that library then gets no second error.
   */
  public void expectMissingDefinition() {
    mayLackDefinition = true;
  }

  /**
   * Returns the files of a {@code @NativeLibrary} by platform, and reports what is wrong with them.
   */
  public Resolved resolve(Declaration declaration, AssetResolver resolver, Problems problems) {
    Declaration definition;
    try {
      definition = definitions.of(declaration);
    } catch (BadInputException e) {
      if (!mayLackDefinition) {
        problems.error(declaration.origin(), e.getMessage());
      }
      return new Resolved(
          Declaration.nothing(declaration.origin(), declaration.source(), "", declaration.choice()),
          AssetSet.absent(false));
    }
    Bundles bundles =
        bundled.computeIfAbsent(definition, unused -> bundle(definition, resolver, problems));
    for (NativeMethod method : declaration.library().methods()) {
      coveringLibraries
          .computeIfAbsent(method, unused -> new ArrayList<>())
          .add(bundles.byPlatform());
    }
    return new Resolved(definition.sharedWith(declaration), bundles.files());
  }

  private Bundles bundle(Declaration declaration, AssetResolver resolver, Problems problems) {
    SortedMap<String, PlatformBundle> bundles = new TreeMap<>();
    SortedMap<String, AssetSet.Platform<SourceAsset>> platforms = new TreeMap<>();
    try {
      RelativeResolver relatives = resolver.relatives(declaration, problems);
      for (Map.Entry<String, Library> chosen :
          PlatformSelector.forShipping(libraries, missing)
              .choose(declaration, relatives, problems)
              .entrySet()) {
        List<SourceAsset> declaredDependencies = new ArrayList<>();
        for (String pattern : declaration.library().dependencies()) {
          Map<String, SourceAsset> near = relatives.matchesNear(chosen.getValue().file(), pattern);
          declaredDependencies.addAll(
              (near.isEmpty() && !pattern.startsWith(".") ? relatives.matches(pattern) : near)
                  .values());
        }
        bundles.put(
            chosen.getKey(),
            new PlatformBundle(chosen.getValue(), libraries, relatives, declaredDependencies));
      }
      for (String pattern :
          bundles.isEmpty() ? List.<String>of() : declaration.library().dependencies()) {
        if (!keepBeside(pattern, bundles.values(), relatives)) {
          missing.report(
              noMatch(pattern, bundles.values().iterator().next()), declaration.origin(), problems);
        }
      }
      for (Map.Entry<String, PlatformBundle> bundle : bundles.entrySet()) {
        warnOfSystemLibraries(declaration, bundle.getValue(), problems);
        bundle.getValue().faults().forEach(fault -> problems.finding(declaration.origin(), fault));
        platforms.put(bundle.getKey(), bundle.getValue().sources(declaration.accessor()));
      }
      relatives.explain(new AssetSet.NativeLibrary<>(platforms), problems);
    } catch (BadInputException e) {
      problems.error(declaration.origin(), e.getMessage());
      bundles.clear();
    }
    return new Bundles(bundles, new AssetSet.NativeLibrary<>(platforms));
  }

  /** Checks the {@code native} methods of all declarations since the last call. */
  public void checkSymbols(Problems problems) {
    Set<String> declaredSymbols = JniValidator.symbolsOf(coveringLibraries.keySet());
    for (Map.Entry<NativeMethod, List<SortedMap<String, PlatformBundle>>> entry :
        coveringLibraries.entrySet()) {
      JniValidator.check(
          entry.getKey(),
          entry.getValue(),
          declaredSymbols,
          missing.severity(Problem.Severity.ERROR),
          problems);
    }
    coveringLibraries.clear();
  }

  /**
   * Adds the matches of a {@code dependencies} pattern to each bundle that they fit, and returns
   * whether there was one.
   */
  private static boolean keepBeside(
      String pattern, Collection<PlatformBundle> bundles, RelativeResolver relatives)
      throws BadInputException {
    boolean matched = false;
    for (PlatformBundle bundle : bundles) {
      matched |= keepAll(relatives.matchesNear(bundle.main().file(), pattern), bundle);
    }
    if (!matched) {
      Map<String, SourceAsset> files = relatives.matches(pattern);
      for (PlatformBundle bundle : bundles) {
        matched |= keepAll(files, bundle);
      }
    }
    return matched;
  }

  private static BadInputException noMatch(String pattern, PlatformBundle bundle) {
    return new BadInputException(
        "The dependency "
            + quote(pattern)
            + " matches no file for any platform, neither beside "
            + quote(bundle.main().label())
            + " nor in the search folders.");
  }

  private static boolean keepAll(Map<String, SourceAsset> files, PlatformBundle bundle)
      throws BadInputException {
    boolean kept = false;
    for (Map.Entry<String, SourceAsset> file : files.entrySet()) {
      kept |= bundle.keepBeside(file.getKey(), file.getValue());
    }
    return kept;
  }

  private static void warnOfSystemLibraries(
      Declaration declaration, PlatformBundle bundle, Problems problems) {
    if (!bundle.fromSystem().isEmpty()) {
      problems.warning(
          declaration.origin(),
          quote(bundle.main().label())
              + " needs "
              + Phrases.some(bundle.fromSystem())
              + ", which is not shipped, so each "
              + bundle.main().platform()
              + " system must have it.\n"
              + "Put it beside the library to ship it, or add @SuppressWarnings(\"assets\").");
    }
  }
}
