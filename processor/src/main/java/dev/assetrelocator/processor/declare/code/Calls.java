package dev.assetrelocator.processor.declare.code;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.assetrelocator.processor.expression.Datum;
import dev.assetrelocator.processor.expression.Functions;
import dev.assetrelocator.processor.expression.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Evaluates calls: of the JDK's folded methods, and of static and private ones in the sources. */
final class Calls {
  private final Evaluator evaluator;
  private final Names names;
  private final DeclaredTypes types;
  private final Functions functions;
  private final Set<ExecutableElement> running = new HashSet<>();

  Calls(Evaluator evaluator, Names names, DeclaredTypes types, Functions functions) {
    this.evaluator = evaluator;
    this.names = names;
    this.types = types;
    this.functions = functions;
  }

  /** The arguments of one call. They are evaluated once, and only if they are needed. */
  private final class Arguments implements Supplier<List<Value>> {
    private final TreePath call;
    private final List<? extends ExpressionTree> trees;
    private final Frame frame;
    private @Nullable List<Value> values;

    Arguments(TreePath call, List<? extends ExpressionTree> trees, Frame frame) {
      this.call = call;
      this.trees = trees;
      this.frame = frame;
    }

    @Override
    public List<Value> get() {
      if (values == null) {
        values =
            trees.stream().map(tree -> evaluator.value(new TreePath(call, tree), frame)).toList();
      }
      return values;
    }
  }

  Value construct(TreePath path, NewClassTree creation, Frame frame) {
    if (creation.getClassBody() != null || creation.getEnclosingExpression() != null) {
      return Value.UNKNOWN;
    }
    String type = names.className(new TreePath(path, creation.getIdentifier()));
    return functions
        .callStatic(type, "new", new Arguments(path, creation.getArguments(), frame))
        .orElse(Value.of(new Datum.Unknown(type)));
  }

  Value invoke(TreePath path, MethodInvocationTree call, Frame frame) {
    Arguments arguments = new Arguments(path, call.getArguments(), frame);
    String name = Syntax.lastName(call.getMethodSelect());
    if (!(call.getMethodSelect() instanceof MemberSelectTree select)) {
      Meaning methods = names.simple(path, Members.Kind.METHOD, name);
      boolean ofThisEnum =
          methods instanceof Meaning.Methods
              && names
                  .enclosingClass(path)
                  .filter(
                      type ->
                          type.getKind() == ElementKind.ENUM && method(type, name).equals(methods))
                  .isPresent()
              && candidates(methods, arguments).stream()
                  .noneMatch(method -> method.getModifiers().contains(Modifier.STATIC));
      return ofThisEnum
          ? evaluator.self(path, frame).flatMap(self -> callOn(self, name, arguments))
          : callOneOf(methods, arguments);
    }
    TreePath target = new TreePath(path, select.getExpression());
    Meaning owner = names.ofName(target);
    if (owner instanceof Meaning.Type type) {
      return callOneOf(method(type.element(), name), arguments);
    } else if (owner instanceof Meaning.Prefix) {
      return Value.UNKNOWN; // A class that is yet to be generated has no method to fold.
    }
    return evaluator.value(target, frame).flatMap(receiver -> callOn(receiver, name, arguments));
  }

  private Value callOn(Datum receiver, String name, Arguments arguments) {
    if (receiver.equals(Datum.NULL)) {
      return Value.NEVER;
    }
    Meaning methods =
        evaluator.classOf(receiver).map(type -> method(type, name)).orElse(Meaning.OPAQUE);
    // An enum may have its own name(int) or equals(Kind) beside the inherited one.
    boolean overloaded =
        receiver instanceof Datum.EnumConstant
            && candidates(methods, arguments).stream()
                    .map(m -> m.asType().toString())
                    .distinct()
                    .count()
                > 1;
    boolean wrongArity =
        receiver instanceof Datum.EnumConstant && name.equals("name") && !arguments.trees.isEmpty();
    Optional<Value> folded =
        overloaded || wrongArity ? Optional.empty() : functions.call(receiver, name, arguments);
    return folded.orElseGet(() -> callOneOf(methods, arguments));
  }

  private Meaning method(TypeElement type, String name) {
    return names.members().of(type, Members.Kind.METHOD, name).orElse(Meaning.OPAQUE);
  }

  private static List<ExecutableElement> candidates(Meaning meaning, Arguments arguments) {
    int count = arguments.trees.size();
    return meaning instanceof Meaning.Methods methods
        ? methods.overloads().stream()
            .filter(
                method ->
                    method.isVarArgs()
                        ? count >= method.getParameters().size() - 1
                        : count == method.getParameters().size())
            .toList()
        : List.of();
  }

  /** Overloads are told apart only by their number of arguments, so any that fits may be meant. */
  private Value callOneOf(Meaning meaning, Arguments arguments) {
    List<ExecutableElement> candidates = candidates(meaning, arguments);
    if (candidates.isEmpty()) {
      return Value.UNKNOWN;
    }
    ExecutableElement first = candidates.get(0);
    TypeElement owner = (TypeElement) requireNonNull(first.getEnclosingElement());
    String name = first.getSimpleName().toString();
    Optional<Value> folded =
        functions.callStatic(owner.getQualifiedName().toString(), name, arguments);
    if (folded.isPresent()) {
      return types.as(DeclaredTypes.nameOf(first.getReturnType()), folded.get());
    } else if (owner.getKind() == ElementKind.ENUM
        && name.equals("values")
        && arguments.trees.isEmpty()) {
      return Value.of(new Datum.Items(types.constants(owner), true));
    }
    List<Value> results =
        candidates.stream().map(method -> call(method, arguments)).distinct().toList();
    return results.size() == 1 ? results.get(0) : Value.anyOf(results).remote();
  }

  private Value call(ExecutableElement method, Arguments arguments) {
    String type = DeclaredTypes.nameOf(method.getReturnType());
    Set<Modifier> modifiers = method.getModifiers();
    boolean overridable =
        !modifiers.contains(Modifier.STATIC) && !modifiers.contains(Modifier.PRIVATE);
    TreePath source =
        overridable || running.contains(method) ? null : names.trees().getPath(method);
    if (source == null
        || !(source.getLeaf() instanceof MethodTree tree)
        || tree.getBody() == null) {
      return types.any(type);
    }
    Frame frame = new Frame();
    int fixed = tree.getParameters().size() - (method.isVarArgs() ? 1 : 0);
    for (int i = 0; i < fixed; i++) {
      frame.arguments.put(tree.getParameters().get(i), arguments.get().get(i));
    }
    running.add(method);
    try {
      return types.as(type, evaluator.returned(source, frame));
    } finally {
      running.remove(method);
    }
  }
}
