package dev.assetrelocator.processor.declare;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assetrelocator.processor.declare.code.Syntax;
import dev.assetrelocator.processor.expression.ComputedPath;
import dev.assetrelocator.processor.names.JavaNames;
import dev.assetrelocator.processor.names.LibraryNames;
import dev.assetrelocator.processor.names.Marks;
import dev.assetrelocator.processor.options.Options;
import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.problem.Origin;
import dev.assetrelocator.processor.problem.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of one top-level class. */
final class DeclarationReader {
  private final HostCompiler compiler;
  private final Options options;
  private final TypeElement topLevel;
  private final Optional<ClassBodies> bodies;
  private final Problems problems = new Problems();
  private final List<Declaration> declarations = new ArrayList<>();
  private boolean isUnresolved;
  private @Nullable SourceFile source;

  DeclarationReader(
      HostCompiler compiler, Options options, GeneratedNames names, TypeElement topLevel) {
    this.compiler = compiler;
    this.options = options;
    this.topLevel = topLevel;
    this.bodies = ClassBodies.of(compiler, topLevel, names);

    List<Marked> assets = Marked.in(topLevel, Annotations.ASSET, compiler);
    Map<Element, List<TreePath>> lookUps =
        bodies.isPresent() ? coverLookUps(assets, bodies.get()) : Map.of();
    for (Marked asset : assets) {
      try {
        read(asset, lookUps);
      } catch (BadInputException e) {
        problems.error(asset.origin(), e.getMessage());
        addNothing(asset, JavaNames.lowerCamel(asset.memberName()));
      }
    }
    for (Marked library : Marked.in(topLevel, Annotations.NATIVE_LIBRARY, compiler)) {
      try {
        readLibrary(library);
      } catch (BadInputException e) {
        problems.error(library.origin(), e.getMessage());
        addNothing(library, "");
      }
    }
    if (bodies.isPresent()) {
      bodies.get().rejectHiddenAnnotations(problems);
    }
  }

  List<Declaration> declarations() {
    return declarations;
  }

  Problems problems() {
    return problems;
  }

  /** Whether a declaration uses a name that stands for nothing, or for nothing yet. */
  boolean isUnresolved() {
    return isUnresolved;
  }

  SourceFile source() {
    if (source == null) {
      source = compiler.sourceOf(topLevel);
    }
    return source;
  }

  /**
   * Gives each look-up to the nearest element around it with an {@code @Asset} that has no value.
   * One further out that would cover it gets an entry too.
   */
  private Map<Element, List<TreePath>> coverLookUps(List<Marked> assets, ClassBodies code) {
    Map<Element, List<TreePath>> covered = new HashMap<>();
    List<TreePath> calls = code.lookUps();
    Map<Tree, Element> covers = new HashMap<>();
    for (Marked asset : calls.isEmpty() ? List.<Marked>of() : assets) {
      if (asset.attributes().string("value").isEmpty()) {
        covers.put(code.trees().getTree(asset.element()), asset.element());
      }
    }
    for (TreePath call : calls) {
      boolean isCovered = false;
      for (Tree around : call) {
        Element element = covers.get(around);
        if (element != null) {
          List<TreePath> own = covered.computeIfAbsent(element, unused -> new ArrayList<>());
          if (!isCovered) {
            own.add(call);
          }
          isCovered = true;
        }
      }
      if (!isCovered && !code.generatedNameIsTaken()) {
        problems.warning(
            new CodeOrigin.OfTree(code.trees(), call),
            "No @Asset covers this look-up, so nothing is shipped for it. Put @Asset, with no"
                + " value, on the member or class around it.");
      }
    }
    return covered;
  }

  private void read(Marked asset, Map<Element, List<TreePath>> lookUps) throws BadInputException {
    String path = asset.attributes().string("value");
    List<TreePath> calls = lookUps.get(asset.element());
    if (!asset.attributes().isResolved()) {
      unresolved(asset, asset.origin(), JavaNames.lowerCamel(asset.memberName()));
    } else if (!path.isEmpty()) {
      addWritten(asset, path);
    } else if (calls != null) {
      readLookUps(asset, calls, bodies.orElseThrow());
    } else if (bodies.isPresent()) {
      readMember(asset, bodies.get());
    } else if (asset.element() instanceof VariableElement field
        && field.getConstantValue() instanceof String constant
        && !constant.isEmpty()) {
      addWritten(asset, constant);
    } else {
      throw new BadInputException(
          "This compiler does not show code to processors, so the path cannot be worked out from"
              + " it. Give a path or pattern in value, as in @Asset(\"mail/*.txt\"), and use its"
              + " accessor.");
    }
  }

  private void readLookUps(Marked asset, List<TreePath> calls, ClassBodies code)
      throws BadInputException {
    if (!asset.attributes().string("accessor").isEmpty() || asset.choice().members()) {
      throw new BadInputException(
          "This @Asset covers calls of file or directory, so it gets no accessor. Remove accessor"
              + " and members, or give it a value.");
    }
    for (TreePath call : calls) {
      TreePath argument = call;
      String name;
      if (call.getLeaf() instanceof MethodInvocationTree invocation) {
        argument = new TreePath(call, invocation.getArguments().get(0));
        name = Syntax.lastName(invocation.getMethodSelect());
      } else {
        name = ((MemberReferenceTree) call.getLeaf()).getName().toString();
      }
      Declaration.Use use =
          name.equals("file") ? Declaration.Use.FILE_LOOK_UP : Declaration.Use.DIRECTORY_LOOK_UP;
      Evaluation evaluation = Evaluation.of(argument, code, options);
      if (isUsable(asset, evaluation, "")) {
        addComputed(asset, code.memberAround(call), use, evaluation, "");
      }
    }
  }

  /** A field or a method with no look-up in it is itself the path. */
  private void readMember(Marked asset, ClassBodies code) throws BadInputException {
    TreePath member = code.trees().getPath(asset.element());
    Evaluation evaluation = Evaluation.ofMember(asset.element(), code, options).orElse(null);

    if (evaluation == null
        || (evaluation.paths().isEmpty() && evaluation.fault().isEmpty())
        || isOnly(evaluation, "")) {
      Optional<String> advice =
          member == null ? Optional.empty() : Evaluation.resourceAdvice(member, code, options);
      throw new BadInputException(
          advice.orElse(
              "This @Asset has no path, and covers no call of "
                  + code.names().generatedSimpleName()
                  + ".file or directory. Write one, as in @Asset(\"images/logo.png\")."));
    }
    // The compiler folds more kinds of constant than we do.
    if (asset.element() instanceof VariableElement field
        && !evaluation.isUnresolved()
        && evaluation.paths().stream().anyMatch(ComputedPath::hasHole)
        && field.getConstantValue() instanceof String constant) {
      addWritten(asset, constant);
    } else if (isUsable(asset, evaluation, JavaNames.lowerCamel(asset.memberName()))) {
      String first = evaluation.paths().get(0).text();
      if (isOnly(evaluation, first) && Marks.isExact(first)) {
        addWritten(asset, first);
      } else {
        addComputed(
            asset, asset.element(), Declaration.Use.ACCESSOR, evaluation, accessor(asset, first));
      }
    }
  }

  private void readLibrary(Marked library) throws BadInputException {
    String value = library.attributes().string("value");
    List<ComputedPath> computed = List.of();
    Optional<Evaluation> evaluation =
        value.isEmpty()
            ? bodies.flatMap(code -> Evaluation.ofMember(library.element(), code, options))
            : Optional.empty();
    if (!library.attributes().isResolved()) {
      unresolved(library, library.origin(), "");
      return;
    } else if (evaluation.isPresent() && !isUsable(library, evaluation.get(), "")) {
      return;
    } else if (evaluation.isPresent() && !evaluation.get().paths().isEmpty()) {
      computed = evaluation.get().paths();
      value = computed.get(0).text();
    } else if (value.isEmpty()
        && library.element() instanceof VariableElement field
        && field.getConstantValue() instanceof String constant) {
      value = constant;
    }
    String name = LibraryNames.nameIn(value);
    if (name.isEmpty()) {
      throw new BadInputException(
          "This @NativeLibrary has no name. End its value with one, as in @NativeLibrary(\""
              + value
              + "codec\").");
    }
    Attributes attributes = library.attributes();
    declarations.add(
        new Declaration(
            library.origin(),
            source(),
            Declaration.Use.NATIVE_LIBRARY,
            value,
            computed,
            Map.of(),
            AccessorNames.of(attributes.string("accessor"), Marks.show(name), value),
            library.choice(),
            new Declaration.Library(
                attributes.strings("platforms"),
                attributes.strings("dependencies"),
                new NativeMethods(compiler).coveredBy(library.element())),
            rules(library.element())));
  }

  private static boolean isOnly(Evaluation evaluation, String path) {
    return evaluation.paths().size() == 1 && evaluation.paths().get(0).text().equals(path);
  }

  private boolean isUsable(Marked asset, Evaluation evaluation, String accessor) {
    isUnresolved |= evaluation.isUnresolved();
    if (evaluation.fault().isPresent() && evaluation.isUnresolved()) {
      unresolved(asset, evaluation.origin(), accessor);
    } else if (evaluation.fault().isPresent()) {
      problems.error(evaluation.origin(), evaluation.fault().get());
      addNothing(asset, accessor);
    }
    return evaluation.fault().isEmpty();
  }

  /** The compiler has its own error for the name, which an error of ours would hide. */
  private void unresolved(Marked asset, Origin origin, String accessor) {
    isUnresolved = true;
    problems.warning(origin, "Nothing is shipped for this: it uses a name that is unresolved.");
    addNothing(asset, accessor);
  }

  private List<Rule> rules(Element element) {
    List<Rule> rules = new ArrayList<>();
    for (Marked rule : Rule.around(element, compiler)) {
      isUnresolved |= !rule.attributes().isResolved();
      if (rule.attributes().isResolved()) {
        rules.add(Rule.of(rule));
      }
    }
    return rules;
  }

  private static String accessor(Marked asset, String path) throws BadInputException {
    return AccessorNames.of(asset.attributes().string("accessor"), asset.memberName(), path);
  }

  private void addWritten(Marked asset, String written) throws BadInputException {
    // The type of a missing optional path is known only from the code that expects it.
    boolean isDirectory =
        asset.choice().optional()
            && asset.element().asType().toString().endsWith("AssetDirectory>");
    String path = isDirectory && !written.endsWith("/") ? written + '/' : written;
    declarations.add(
        new Declaration(
            asset.origin(),
            source(),
            Declaration.Use.ACCESSOR,
            path,
            List.of(),
            Map.of(),
            accessor(asset, path),
            asset.choice(),
            Declaration.Library.NONE,
            rules(asset.element())));
  }

  private void addComputed(
      Marked asset, Element member, Declaration.Use use, Evaluation evaluation, String accessor) {
    declarations.add(
        new Declaration(
            evaluation.origin(),
            source(),
            evaluation.paths().isEmpty() ? Declaration.Use.NONE : use,
            evaluation.expression(),
            evaluation.paths(),
            evaluation.defines(),
            accessor,
            asset.choice(),
            Declaration.Library.NONE,
            rules(member)));
  }

  private void addNothing(Marked asset, String accessor) {
    declarations.add(
        new Declaration(
            asset.origin(),
            source(),
            Declaration.Use.NONE,
            "",
            List.of(),
            Map.of(),
            accessor,
            asset.choice(),
            Declaration.Library.NONE,
            List.of()));
  }
}
