package dev.assetrelocator.processor.source.verify;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.sun.source.util.TreePath;
import dev.assetrelocator.processor.diagnostics.Phrases;
import dev.assetrelocator.processor.diagnostics.Problem;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.model.ComputedPath;
import dev.assetrelocator.processor.model.Declaration;
import dev.assetrelocator.processor.model.ShippedIndex;
import dev.assetrelocator.processor.paths.SymbolicText;
import dev.assetrelocator.processor.source.Syntax;
import dev.assetrelocator.processor.source.values.AbstractValue;
import dev.assetrelocator.processor.source.values.Alternative;
import dev.assetrelocator.processor.source.values.PathValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks the paths that reach {@code file}, {@code find} and {@code directory} from the callers of
 * a helper, or under an {@code @Asset} with a value.
 */
final class LookUpVerifier {
  private static final List<String> METHODS = List.of("file", "find", "directory");

  private final ModuleCode code;
  private final List<Suspicion> suspicions = new ArrayList<>();

  /** The paths that an evaluation here has found to come from a caller. */
  private final Set<String> traced = new HashSet<>();

  LookUpVerifier(ModuleCode code) {
    this.code = code;
  }

  List<Suspicion> check(Problems problems) {
    for (ShippedIndex index : code.generated.values()) {
      index.declarations().stream()
          .filter(Declaration::isLookUp)
          .collect(
              groupingBy(
                  declaration -> declaration.source().qualifiedName(),
                  LinkedHashMap::new,
                  toList()))
          .forEach(
              (className, declarations) ->
                  code.names
                      .type(className)
                      .flatMap(code.sources::of)
                      .ifPresent(type -> checkClass(type, declarations, index)));
      index.declarations().stream()
          .filter(declaration -> !declaration.optional())
          .forEach(declaration -> reportUntraced(declaration, index, problems));
    }
    return suspicions;
  }

  private void checkClass(TreePath type, List<Declaration> declarations, ShippedIndex index) {
    ListMultimap<String, Declaration> byLine =
        Multimaps.index(declarations, declaration -> declaration.origin().describe());
    boolean hasValues = declarations.stream().anyMatch(Declaration::isLookUpOfValue);
    for (TreePath call :
        ModuleCode.callsAmong(
            METHODS.stream().flatMap(name -> code.sources.mentions().near(type, name).stream()))) {
      if (code.generatedClassOf(call)
          .filter(owner -> owner.name().equals(index.name()))
          .isEmpty()) {
        continue;
      }
      TreePath argument = Syntax.firstArgumentOrCall(call);
      List<Declaration> own =
          byLine.get(code.sources.originOf(argument).describe()).stream()
              .filter(
                  declaration ->
                      !declaration.isLookUpOfValue()
                          && declaration.path().equals(Syntax.excerpt(argument.getLeaf())))
              .toList();
      List<Declaration> ofValue =
          own.isEmpty() && hasValues
              ? byLine.get(code.sources.originOf(call).describe()).stream()
                  .filter(Declaration::isLookUpOfValue)
                  .toList()
              : List.of();
      boolean isSettled =
          ofValue.isEmpty()
              && own.stream()
                  .flatMap(declaration -> declaration.computed().stream())
                  .allMatch(path -> !path.hasHole() && path.need() == ComputedPath.Need.REQUIRED);
      if (!isSettled
          && Stream.concat(own.stream(), ofValue.stream()).noneMatch(Declaration::optional)) {
        checkCall(call, own, ofValue, index);
      }
    }
  }

  private void checkCall(
      TreePath call, List<Declaration> own, List<Declaration> ofValue, ShippedIndex index) {
    boolean wantsDirectory = Syntax.methodName(call.getLeaf()).equals("directory");
    Set<String> keys = wantsDirectory ? index.directories().keySet() : index.files();
    // The first stage has checked what the look-up needs whoever calls it.
    Set<String> checked =
        own.stream()
            .flatMap(declaration -> declaration.computed().stream())
            .filter(path -> path.need() == ComputedPath.Need.REQUIRED)
            .map(ComputedPath::text)
            .collect(toImmutableSet());
    List<Misses.Value> values = new ArrayList<>();
    for (Alternative alternative : code.evaluate(call, evaluator -> evaluator.keyOf(call))) {
      String text = PathValues.textOf(alternative.value());
      if (!alternative.value().equals(AbstractValue.NULL)
          && (own.isEmpty() || (!alternative.callers().isEmpty() && !checked.contains(text)))) {
        String key = ComputedPath.lookUpKey(text);
        values.add(
            new Misses.Value(
                alternative,
                key,
                keys,
                () ->
                    notFound(text, keys)
                        + (ofValue.isEmpty()
                            ? ""
                            : "\nThis look-up finds only the files of "
                                + Phrases.some(ofValue.stream().map(Declaration::path).toList())
                                + ".")));
        traced.add(text);
      }
    }
    Misses misses = new Misses(call, values, code.sources, Problem.Severity.FINDING);
    suspicions.addAll(misses.certain());
    if (own.isEmpty()) {
      misses.noneFound().ifPresent(suspicions::add);
    }
  }

  /**
   * The first stage leaves a miss from a caller to this one. If this evaluation lost the value, it
   * is reported at the look-up.
   */
  private void reportUntraced(Declaration declaration, ShippedIndex index, Problems problems) {
    Set<String> keys =
        declaration.use() == Declaration.Use.DIRECTORY_LOOK_UP
            ? index.directories().keySet()
            : index.files();
    for (ComputedPath path :
        declaration.isLookUp() ? declaration.computed() : List.<ComputedPath>of()) {
      if (path.need() == ComputedPath.Need.AT_CALLER
          && !traced.contains(path.text())
          && !Misses.isFound(ComputedPath.lookUpKey(path.text()), keys)) {
        problems.finding(
            declaration.origin(),
            notFound(path.text(), keys) + "\nThe path comes from " + path.cause() + ".");
      }
    }
  }

  private static String notFound(String text, Set<String> keys) {
    String shown = quote(SymbolicText.show(text));
    return SymbolicText.hasHole(text)
        ? "This evaluates to " + shown + ", which matches nothing."
        : "Asset " + shown + " not found." + Phrases.didYouMean(text, keys);
  }
}
