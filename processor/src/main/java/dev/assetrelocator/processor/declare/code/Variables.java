package dev.assetrelocator.processor.declare.code;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assetrelocator.processor.expression.Datum;
import dev.assetrelocator.processor.expression.Operators;
import dev.assetrelocator.processor.expression.Value;
import java.util.ArrayList;
import java.util.List;

/** Works out what a local variable or a parameter can hold. */
final class Variables {
  private final Evaluator evaluator;

  private final DeclaredTypes types;

  private final Assignments changes;

  Variables(Evaluator evaluator, Names names, DeclaredTypes types) {
    this.evaluator = evaluator;
    this.changes = new Assignments(names);
    this.types = types;
  }

  /** Whether a local is never assigned after its declaration. */
  boolean isStable(TreePath declaration) {
    return changes.of(declaration).isEmpty();
  }

  Value local(TreePath declaration, TreePath use, Frame frame) {
    VariableTree variable = (VariableTree) declaration.getLeaf();
    Value known = frame.values.get(variable);
    if (known != null) {
      return known;
    }
    String type = types.nameOf(declaration, variable.getType());
    List<TreePath> assignments = changes.of(declaration);
    boolean outermost = frame.open.add(variable);
    if (!outermost && assignments.isEmpty()) {
      return types.any(type);
    }
    try {
      if (assignments.stream()
          .anyMatch(
              change ->
                  !(change.getLeaf() instanceof AssignmentTree)
                      || Assignments.isInLoop(change, declaration))) {
        return types.any(type);
      }
      List<Value> values = new ArrayList<>();
      List<TreePath> earlier =
          assignments.stream().filter(assignment -> changes.isBefore(assignment, use)).toList();
      values.add(
          reaching(initial(declaration, frame), !changes.isOverwritten(declaration, use, earlier)));
      // In p = p + "/b", the inner p is only what was assigned earlier.
      for (TreePath assignment : outermost ? assignments : earlier) {
        values.add(
            reaching(
                assigned(assignment, frame),
                earlier.contains(assignment) && !changes.isOverwritten(assignment, use, earlier)));
      }

      Value all = Value.anyOf(values);
      // With var, the type of the first value converts the others.
      all = variable.getType() == null ? Operators.promoted(all, values) : all;
      Value value = StoredArrays.in(declaration, types.as(type, all), declaration.getParentPath());
      // Two uses with no assignment between them see the same value.
      value = value.heldBy(List.of(frame.key(variable), earlier.size()));
      if (assignments.isEmpty()) {
        frame.values.put(variable, value);
      }
      return value;
    } finally {
      if (outermost) {
        frame.open.remove(variable);
      }
    }
  }

  /**
   * A null needs no file. Nor does a value that cannot reach the use, which is kept only if known.
   */
  private static Value reaching(Value value, boolean reaches) {
    return value.flatMap(
        datum ->
            reaches && !datum.equals(Datum.NULL)
                ? Value.of(datum)
                : reaches || datum.exactText().isPresent()
                    ? Value.of(datum).remote()
                    : Value.NEVER);
  }

  private Value initial(TreePath declaration, Frame frame) {
    VariableTree variable = (VariableTree) declaration.getLeaf();
    TreePath parent = declaration.getParentPath();
    if (variable.getInitializer() != null) {
      return evaluator.value(new TreePath(declaration, variable.getInitializer()), frame);
    } else if (parent.getLeaf() instanceof EnhancedForLoopTree loop) {
      return evaluator
          .value(new TreePath(parent, loop.getExpression()), frame)
          .flatMap(
              source ->
                  source instanceof Datum.Items items
                      ? Value.anyOf(items.elements())
                      : Value.UNKNOWN);
    }
    Tree owner = parent.getLeaf();
    boolean isParameter =
        owner instanceof MethodTree
            || owner instanceof LambdaExpressionTree
            || owner instanceof CatchTree;
    return isParameter ? frame.arguments.getOrDefault(variable, Value.UNKNOWN) : Value.NEVER;
  }

  /** The conditions around an assignment tie it to their choices, but never drop it altogether. */
  private Value assigned(TreePath assignment, Frame frame) {
    Value value =
        evaluator.value(
            new TreePath(assignment, ((AssignmentTree) assignment.getLeaf()).getExpression()),
            frame);
    Value reached = value.when(evaluator.conditionOf(assignment, frame));
    return reached.equals(Value.NEVER) ? value : reached;
  }
}
