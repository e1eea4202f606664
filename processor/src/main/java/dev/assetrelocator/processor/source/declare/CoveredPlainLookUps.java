package dev.assetrelocator.processor.source.declare;

import com.google.common.collect.Streams;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assetrelocator.processor.source.plain.PlainLookUp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/**
 * Matches the plain look-ups of one class with the {@code @Asset} without a value that is nearest
 * around each.
 */
final class CoveredPlainLookUps {
  private final ClassDeclarations found;
  private final ClassTrees code;
  private final Map<Element, List<TreePath>> covered = new HashMap<>();
  private final Set<Element> withLookUps = new HashSet<>();

  CoveredPlainLookUps(ClassDeclarations found, List<AnnotationUse> assets, ClassTrees code) {
    this.found = found;
    this.code = code;
    Map<Tree, Element> annotated = new HashMap<>();
    for (AnnotationUse asset : assets) {
      if (asset.attributes().isResolved() && asset.value().isEmpty()) {
        code.sources()
            .of(asset.element())
            .ifPresent(
                path ->
                    CoveredLookUps.treesOf(path)
                        .forEach(tree -> annotated.put(tree, asset.element())));
      }
    }
    for (PlainLookUp lookUp : annotated.isEmpty() ? List.<PlainLookUp>of() : code.plainLookUps()) {
      List<Element> around =
          Streams.stream(lookUp.call())
              .flatMap(tree -> Stream.ofNullable(annotated.get(tree)))
              .toList();
      withLookUps.addAll(around);
      if (!around.isEmpty()) {
        covered.computeIfAbsent(around.get(0), nearest -> new ArrayList<>()).add(lookUp.call());
      }
    }
  }

  boolean areIn(AnnotationUse asset) {
    return withLookUps.contains(asset.element());
  }

  /**
   * Records the look-ups that {@code asset} covers. See {@link PlainLookUpReader.Cover} for {@code
   * hasOtherUse}.
   */
  void cover(AnnotationUse asset, boolean hasOtherUse) {
    for (TreePath call : covered.getOrDefault(asset.element(), List.of())) {
      found.cover(
          call.getLeaf(),
          new PlainLookUpReader.Cover(
              asset.choice(), found.rules(code.memberAround(call)), hasOtherUse));
    }
  }
}
