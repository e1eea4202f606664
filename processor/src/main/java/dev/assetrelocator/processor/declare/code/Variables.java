package dev.assetrelocator.processor.declare.code;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import dev.assetrelocator.processor.expression.Datum;
import dev.assetrelocator.processor.expression.Functions;
import dev.assetrelocator.processor.expression.Operators;
import dev.assetrelocator.processor.expression.Value;
import dev.assetrelocator.processor.names.Marks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Works out what a local variable, a parameter or a field can hold. */
final class Variables {
  private final Evaluator evaluator;
  private final Names names;
  private final DeclaredTypes types;

  /** Static fields have one value for all code. */
  private final Frame statics = new Frame();

  private final Set<Tree> openFields = new HashSet<>();
  private final Map<Tree, List<TreePath>> changes = new HashMap<>();

  Variables(Evaluator evaluator, Names names, DeclaredTypes types) {
    this.evaluator = evaluator;
    this.names = names;
    this.types = types;
  }

  /** Whether a local is never assigned after its declaration. */
  boolean isStable(TreePath declaration) {
    return changesOf(declaration).isEmpty();
  }

  Value local(TreePath declaration, TreePath use, Frame frame) {
    VariableTree variable = (VariableTree) declaration.getLeaf();
    Value known = frame.values.get(variable);
    if (known != null) {
      return known;
    }
    String type = types.nameOf(declaration, variable.getType());
    List<TreePath> assignments = changesOf(declaration);
    boolean outermost = frame.open.add(variable);
    if (!outermost && assignments.isEmpty()) {
      return types.any(type);
    }
    try {
      if (assignments.stream()
          .anyMatch(
              change ->
                  !(change.getLeaf() instanceof AssignmentTree) || isInLoop(change, declaration))) {
        return types.any(type);
      }
      List<Value> values = new ArrayList<>();
      List<TreePath> earlier =
          assignments.stream().filter(assignment -> isBefore(assignment, use)).toList();
      values.add(reaching(initial(declaration, frame), !isOverwritten(declaration, use, earlier)));
      // In p = p + "/b", the inner p is only what was assigned earlier.
      for (TreePath assignment : outermost ? assignments : earlier) {
        values.add(
            reaching(
                assigned(assignment, frame),
                earlier.contains(assignment) && !isOverwritten(assignment, use, earlier)));
      }

      Value all = Value.anyOf(values);
      // With var, the type of the first value converts the others.
      all = variable.getType() == null ? Operators.promoted(all, values) : all;
      Value value = stored(declaration, type, all, declaration.getParentPath());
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

  /** Whether each way from {@code source} to {@code use} passes another of the assignments. */
  private boolean isOverwritten(TreePath source, TreePath use, List<TreePath> assignments) {
    Set<Tree> later =
        assignments.stream()
            .filter(other -> isBefore(source, other))
            .map(TreePath::getLeaf)
            .collect(toSet());
    for (TreePath at = use;
        !later.isEmpty() && at.getParentPath() != null;
        at = at.getParentPath()) {
      Tree around = at.getLeaf();
      if (at.getParentPath().getLeaf() instanceof BlockTree block
          && block.getStatements().stream()
              .takeWhile(statement -> !statement.equals(around))
              .anyMatch(statement -> surelyRuns(later, statement))) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code statement} cannot end normally without running one of {@code assignments}. */
  private static boolean surelyRuns(Set<Tree> assignments, @Nullable Tree statement) {
    if (statement instanceof BlockTree block) {
      return block.getStatements().stream().anyMatch(inner -> surelyRuns(assignments, inner));
    } else if (statement instanceof IfTree branch) {
      return surelyRuns(assignments, branch.getThenStatement())
          && surelyRuns(assignments, branch.getElseStatement());
    }
    return statement instanceof ExpressionStatementTree expression
        && assignments.contains(expression.getExpression());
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

  private boolean isBefore(TreePath first, TreePath second) {
    SourcePositions positions = names.trees().getSourcePositions();
    CompilationUnitTree unit = first.getCompilationUnit();
    long end = positions.getEndPosition(unit, first.getLeaf());
    long start = end >= 0 ? end : positions.getStartPosition(unit, first.getLeaf());
    return start <= positions.getStartPosition(unit, second.getLeaf()) && !contains(first, second);
  }

  private static boolean contains(TreePath outer, TreePath inner) {
    for (Tree tree : inner) {
      if (tree.equals(outer.getLeaf())) {
        return true;
      }
    }
    return false;
  }

  /** A loop around the declaration does not count: each turn has a new variable. */
  private static boolean isInLoop(TreePath change, TreePath declaration) {
    for (TreePath at = change; at != null; at = at.getParentPath()) {
      Tree tree = at.getLeaf();
      boolean repeats =
          tree instanceof WhileLoopTree
              || tree instanceof DoWhileLoopTree
              || tree instanceof ForLoopTree
              || tree instanceof EnhancedForLoopTree;
      if (repeats
          && (!contains(at, declaration)
              || (tree instanceof ForLoopTree
                  && declaration.getParentPath().getLeaf().equals(tree)))) {
        return true;
      }
    }
    return false;
  }

  private List<TreePath> changesOf(TreePath declaration) {
    VariableTree variable = (VariableTree) declaration.getLeaf();
    String name = variable.getName().toString();
    TreePath parent = declaration.getParentPath();
    TreePath scope = parent.getLeaf() instanceof CaseTree ? parent.getParentPath() : parent;
    return changes.computeIfAbsent(
        variable,
        unused ->
            Syntax.find(
                    scope,
                    tree ->
                        Syntax.changed(tree)
                            .filter(
                                target ->
                                    target instanceof IdentifierTree
                                        && Syntax.lastName(target).equals(name))
                            .isPresent())
                .stream()
                .filter(change -> !(change.getParentPath().getLeaf() instanceof AnnotationTree))
                .filter(
                    change ->
                        names.simple(change, Members.Kind.VARIABLE, name)
                                instanceof Meaning.Local local
                            && local.declaration().getLeaf().equals(variable))
                .toList());
  }

  Value field(VariableElement field) {
    TypeElement owner = (TypeElement) requireNonNull(field.getEnclosingElement());
    String type = DeclaredTypes.nameOf(field.asType());
    Optional<Value> known =
        Functions.field(owner.getQualifiedName().toString(), field.getSimpleName().toString());
    if (known.isPresent()) {
      return known.get();
    } else if (field.getKind() == ElementKind.ENUM_CONSTANT) {
      return types.constant(field);
    } else if (!field.getModifiers().contains(Modifier.FINAL)) {
      return types.any(type);
    }
    TreePath declaration = names.trees().getPath(field);
    boolean isStatic = field.getModifiers().contains(Modifier.STATIC);
    Value value = declaration == null ? types.any(type) : finalField(declaration, isStatic);
    // Only now the compiler is asked: it attributes the initializer, and may repeat its warnings.
    if (!value.all(datum -> Marks.isExact(datum.asText())) && !evaluator.metMissingName()) {
      Object constant = field.getConstantValue();
      return constant == null ? value : Value.of(Datum.ofConstant(constant));
    }
    return value;
  }

  Value localField(TreePath declaration) {
    VariableTree field = (VariableTree) declaration.getLeaf();
    return field.getModifiers().getFlags().contains(Modifier.FINAL)
        ? finalField(declaration, false)
        : types.any(types.nameOf(declaration, field.getType()));
  }

  private Value finalField(TreePath declaration, boolean isStatic) {
    VariableTree field = (VariableTree) declaration.getLeaf();
    Value known = statics.values.get(field);
    if (known != null) {
      return known;
    }
    String type = types.nameOf(declaration, field.getType());
    if (field.getInitializer() == null || !openFields.add(field)) {
      return types.any(type);
    }
    try {
      Value initial =
          evaluator.value(new TreePath(declaration, field.getInitializer()), new Frame());
      boolean isPrivate = field.getModifiers().getFlags().contains(Modifier.PRIVATE);
      Value value =
          stored(
              declaration,
              type,
              initial,
              isPrivate ? new TreePath(declaration.getCompilationUnit()) : null);
      if (isStatic) {
        value = value.heldBy(statics.key(field));
        statics.values.put(field, value);
      }
      return value;
    } finally {
      openFields.remove(field);
    }
  }

  /**
   * An array in a variable stays known only if nothing can write to it.
   *
   * @param scope holds every use of the variable, if some tree does
   */
  private Value stored(TreePath declaration, String type, Value value, @Nullable TreePath scope) {
    String name = ((VariableTree) declaration.getLeaf()).getName().toString();
    Value typed = types.as(type, value);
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
