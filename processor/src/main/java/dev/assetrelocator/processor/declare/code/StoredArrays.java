package dev.assetrelocator.processor.declare.code;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assetrelocator.processor.expression.Datum;
import dev.assetrelocator.processor.expression.Value;
import org.jspecify.annotations.Nullable;

/** Decides what stays known of an array once it is in a variable. */
final class StoredArrays {
  private StoredArrays() {}

  /**
   * Returns {@code typed}, with each array unknown that something could write to.
   *
   * @param scope holds every use of the variable, if some tree does
   */
  static Value in(TreePath declaration, Value typed, @Nullable TreePath scope) {
    String name = ((VariableTree) declaration.getLeaf()).getName().toString();
    if (typed.all(datum -> !isMutable(datum))) {
      return typed;
    }
    boolean onlyRead =
        scope != null
            && !(scope.getLeaf() instanceof CaseTree)
            && Syntax.find(scope, tree -> Syntax.lastName(tree).equals(name)).stream()
                .map(use -> use.getParentPath().getLeaf())
                .allMatch(
                    user ->
                        user instanceof EnhancedForLoopTree
                            || Syntax.lastName(user).equals("length"));
    return typed.flatMap(
        datum ->
            isMutable(datum) && !(onlyRead && isFlat(datum)) ? Value.UNKNOWN : Value.of(datum));
  }

  private static boolean isMutable(Datum datum) {
    return datum instanceof Datum.Items items && (items.isMutable() || !isFlat(items));
  }

  private static boolean isFlat(Datum datum) {
    return ((Datum.Items) datum)
        .elements().stream().allMatch(element -> element.all(inner -> !isMutable(inner)));
  }
}
