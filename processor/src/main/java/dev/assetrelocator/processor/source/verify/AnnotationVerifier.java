package dev.assetrelocator.processor.source.verify;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.assetrelocator.processor.diagnostics.Phrases;
import dev.assetrelocator.processor.diagnostics.Problem;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.model.Declaration;
import dev.assetrelocator.processor.model.NativeMethod;
import dev.assetrelocator.processor.model.ShippedIndex;
import dev.assetrelocator.processor.paths.LibraryNames;
import dev.assetrelocator.processor.paths.SymbolicText;
import dev.assetrelocator.processor.source.CodeOrigin;
import dev.assetrelocator.processor.source.RuntimeClasses;
import dev.assetrelocator.processor.source.Syntax;
import dev.assetrelocator.processor.source.symbols.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/**
 * Warns of code which expects an annotation to do more than it does, such as assign a field or load
 * a library.
 */
final class AnnotationVerifier {
  private static final Set<String> HANDLES =
      Set.of(
          RuntimeClasses.FILE,
          RuntimeClasses.MAP,
          RuntimeClasses.DIRECTORY,
          RuntimeClasses.LIBRARY);

  private final ModuleCode code;
  private final List<Suspicion> suspicions = new ArrayList<>();

  AnnotationVerifier(ModuleCode code) {
    this.code = code;
  }

  List<Suspicion> check(Problems problems) {
    List<Declaration> libraries = new ArrayList<>();
    for (ShippedIndex index : code.generated.values()) {
      index
          .accessors()
          .forEach(
              (name, accessor) -> {
                String call = index.name().simpleName() + '.' + name + "()";
                if (isOnAssignableHandle(accessor.declaration())) {
                  code.annotatedMember(accessor.declaration())
                      .ifPresent(member -> checkIsAssigned(member, call));
                }
                if (accessor.declaration().use() == Declaration.Use.NATIVE_LIBRARY) {
                  checkIsLoaded(accessor.declaration(), name, call);
                }
              });
      index.declarations().stream()
          .filter(declaration -> declaration.use() == Declaration.Use.NATIVE_LIBRARY)
          .forEach(libraries::add);
    }
    checkNativeMethodsAreCovered(libraries, problems);
    return suspicions;
  }

  /** This is asked first, because finding a member's tree takes long in a large class. */
  private static boolean isOnAssignableHandle(Declaration declaration) {
    return declaration.origin() instanceof CodeOrigin.OfAnnotation annotation
        && annotation.element() instanceof VariableElement field
        && !field.getModifiers().contains(Modifier.FINAL)
        && HANDLES.contains(TypeNames.of(field.asType()));
  }

  private void checkIsAssigned(TreePath member, String accessor) {
    if (!(code.sources.memberAt(member).orElse(null) instanceof VariableElement field)
        || Syntax.initializer(member).isPresent()
        || field.getAnnotationMirrors().size() > 1) {
      return;
    }
    List<TreePath> uses =
        code.sources.mentions().inModule(code.module, field.getSimpleName().toString()).stream()
            .filter(mention -> code.callees.mayName(mention, field))
            .toList();
    if (!uses.isEmpty() && uses.stream().noneMatch(use -> Syntax.changeOf(use).isPresent())) {
      suspicions.add(
          new Suspicion(
              member,
              Problem.Severity.WARNING,
              "The field "
                  + field.getSimpleName()
                  + " is read but never assigned, and an annotation does not assign it. Assign "
                  + accessor
                  + " to it.",
              List.of()));
    }
  }

  /**
   * Code that also uses the accessor calls {@code System.loadLibrary} on purpose, to prefer or fall
   * back to an installed library.
   */
  private void checkIsLoaded(Declaration library, String accessor, String call) {
    boolean usesLoad =
        code.mentions("load").stream()
            .flatMap(mention -> Syntax.callNamedBy(mention).stream())
            .flatMap(load -> code.callees.targetsOf(load).stream())
            .anyMatch(
                method -> TypeNames.signatureOf(method).startsWith(RuntimeClasses.LIBRARY + '#'));
    String name = LibraryNames.nameIn(library.path());
    for (TreePath load : code.calls("loadLibrary")) {
      if (!(usesLoad && !code.mentions(accessor).isEmpty()) && code.textsOf(load).contains(name)) {
        suspicions.add(
            new Suspicion(
                load,
                Problem.Severity.WARNING,
                "loadLibrary does not find "
                    + quote(name)
                    + " in a jar, where @NativeLibrary puts it. Call "
                    + call
                    + ".load() in its place.",
                List.of(
                    new Suspicion.Premise(
                        load,
                        signature -> signature.matches("java\\.lang\\.(System|Runtime)#.*")))));
      }
    }
  }

  private void checkNativeMethodsAreCovered(List<Declaration> libraries, Problems problems) {
    Optional<Declaration> loader =
        libraries.stream().filter(library -> library.library().methods().isEmpty()).findFirst();
    Set<String> covered =
        libraries.stream()
            .flatMap(library -> library.library().methods().stream())
            .map(NativeMethod::name)
            .collect(toSet());
    List<String> unchecked =
        loader.isEmpty()
            ? List.of()
            : code.sources.compiledClasses(code.module).stream()
                .flatMap(
                    type ->
                        Syntax.find(
                            type,
                            tree ->
                                tree instanceof MethodTree method
                                    && method.getModifiers().getFlags().contains(Modifier.NATIVE))
                            .stream())
                .filter(
                    method ->
                        !Syntax.isInLocalClass(method)
                            && !code.sources.originOf(method).suppressesWarnings())
                .map(
                    method ->
                        ((ClassTree) method.getParentPath().getLeaf()).getSimpleName()
                            + "."
                            + ((MethodTree) method.getLeaf()).getName())
                .filter(name -> !covered.contains(name))
                .distinct()
                .toList();
    if (!unchecked.isEmpty()) {
      problems.warning(
          loader.orElseThrow().origin(),
          "This @NativeLibrary covers no native method, so these are not checked against its"
              + " binaries: "
              + Phrases.some(unchecked).replace("\"", "")
              + ".\nPut the same @NativeLibrary("
              + quote(SymbolicText.show(loader.get().path()))
              + ") on each class that has them. If they belong to another library, mark them with"
              + " @SuppressWarnings(\"assets\").");
    }
  }
}
