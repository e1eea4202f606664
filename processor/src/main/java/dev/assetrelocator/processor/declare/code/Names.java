package dev.assetrelocator.processor.declare.code;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Resolves names by Java's rules: locals, members of the classes around, imports, the package. */
public final class Names {
  private final Trees trees;
  private final Members members;
  private final Elements elements;
  private final Function<String, Optional<TypeElement>> types;
  private final String generatedClass;

  /**
   * Creates a resolver.
   *
   * @param types finds a class by its qualified name
   * @param generatedClass the qualified name of the class that is being generated
   */
  public Names(
      Trees trees,
      Elements elements,
      Function<String, Optional<TypeElement>> types,
      String generatedClass) {
    this.trees = trees;
    this.elements = elements;
    this.members = new Members(elements);
    this.types = types;
    this.generatedClass = generatedClass;
  }

  public String generatedSimpleName() {
    return generatedClass.substring(generatedClass.lastIndexOf('.') + 1);
  }

  Trees trees() {
    return trees;
  }

  Members members() {
    return members;
  }

  Optional<TypeElement> type(String qualifiedName) {
    return qualifiedName.isEmpty() ? Optional.empty() : types.apply(qualifiedName);
  }

  /** Returns the qualified name of the class that {@code name} stands for, or an empty one. */
  public String className(TreePath name) {
    return ofType(name) instanceof Meaning.Type type
        ? type.element().getQualifiedName().toString()
        : "";
  }

  /** Whether a call or a method reference is to a method of the generated class. */
  public boolean isOfGeneratedClass(TreePath call) {
    Tree select =
        call.getLeaf() instanceof MethodInvocationTree invocation
            ? invocation.getMethodSelect()
            : call.getLeaf();
    Meaning owner = Meaning.OPAQUE;
    if (select instanceof IdentifierTree) {
      owner = simple(call, Members.Kind.METHOD, Syntax.lastName(select));
    } else if (select instanceof MemberSelectTree member) {
      owner = ofName(new TreePath(call, member.getExpression()));
    } else if (select instanceof MemberReferenceTree reference) {
      owner = ofName(new TreePath(call, reference.getQualifierExpression()));
    }
    return owner instanceof Meaning.Generated;
  }

  /** Resolves a name in an expression. A variable obscures a type, and a type a package. */
  Meaning ofName(TreePath path) {
    String name = Syntax.lastName(path.getLeaf());
    if (path.getLeaf() instanceof MemberSelectTree select) {
      Meaning owner = ofName(new TreePath(path, select.getExpression()));
      if (owner instanceof Meaning.Type type) {
        Optional<Meaning> field = members.of(type.element(), Members.Kind.VARIABLE, name);
        if (field.isPresent() && !field.get().equals(Meaning.MISSING)) {
          return field.get();
        }
      }
      return select(owner, name);
    } else if (!(path.getLeaf() instanceof IdentifierTree)
        || name.equals("this")
        || name.equals("super")) {
      return Meaning.OPAQUE;
    }
    Meaning variable = simple(path, Members.Kind.VARIABLE, name);
    if (variable.equals(Meaning.MISSING) || variable instanceof Meaning.Generated) {
      Meaning type = ofType(path);
      return type instanceof Meaning.Prefix
              && variable instanceof Meaning.Generated
              && !isPackage(name)
          ? Meaning.OPAQUE
          : type;
    }
    return variable;
  }

  private static boolean isPackage(String name) {
    return name.equals(name.toLowerCase(Locale.ROOT));
  }

  /** Resolves a name where only a type can stand. */
  Meaning ofType(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ParameterizedTypeTree generic) {
      return ofType(new TreePath(path, generic.getType()));
    } else if (tree instanceof AnnotatedTypeTree annotated) {
      return ofType(new TreePath(path, annotated.getUnderlyingType()));
    } else if (tree instanceof MemberSelectTree select) {
      return select(ofType(new TreePath(path, select.getExpression())), Syntax.lastName(tree));
    } else if (!(tree instanceof IdentifierTree)) {
      return Meaning.OPAQUE;
    }
    Meaning type = simple(path, Members.Kind.TYPE, Syntax.lastName(tree));
    return type.equals(Meaning.MISSING) ? new Meaning.Prefix(Syntax.lastName(tree)) : type;
  }

  private Meaning select(Meaning owner, String name) {
    if (owner instanceof Meaning.Prefix prefix) {
      return qualified(prefix.name() + '.' + name)
          .orElse(new Meaning.Prefix(prefix.name() + '.' + name));
    } else if (owner instanceof Meaning.Type type
        && !Set.of("class", "this", "super").contains(name)) {
      return members.of(type.element(), Members.Kind.TYPE, name).orElse(Meaning.MISSING);
    }
    return owner.equals(Meaning.MISSING) ? owner : Meaning.OPAQUE;
  }

  private Optional<Meaning> qualified(String name) {
    return name.equals(generatedClass)
        ? Optional.of(new Meaning.Generated())
        : type(name).map(Meaning.Type::new);
  }

  /** Resolves a simple name, from the innermost scope outwards. */
  Meaning simple(TreePath use, Members.Kind kind, String name) {
    for (TreePath child = use; child.getParentPath() != null; child = child.getParentPath()) {
      TreePath parent = child.getParentPath();
      Optional<Meaning> found = LocalScopes.find(parent, child.getLeaf(), kind, name);
      if (found.isEmpty()
          && parent.getLeaf() instanceof ClassTree type
          && type.getMembers().contains(child.getLeaf())) {
        found =
            kind == Members.Kind.VARIABLE && LocalScopes.bindsPattern(child, name)
                ? Optional.of(Meaning.OPAQUE)
                : member(parent, kind, name);
      }
      if (found.isPresent()) {
        return found.get().equals(Meaning.MISSING)
                && kind == Members.Kind.METHOD
                && importsGenerated(use, name)
            ? new Meaning.Generated()
            : found.get();
      }
    }
    return imported(use.getCompilationUnit(), kind, name);
  }

  private boolean importsGenerated(TreePath use, String name) {
    return imported(use.getCompilationUnit(), Members.Kind.METHOD, name)
        instanceof Meaning.Generated;
  }

  /** Returns the class that {@code this} is an instance of, unless it is a local one. */
  Optional<TypeElement> enclosingClass(TreePath use) {
    TreePath at = use;
    while (!(at.getLeaf() instanceof ClassTree)) {
      at = at.getParentPath();
    }
    return elementOf(at);
  }

  /** Safe to ask the compiler: a class that is not local has had its element from the start. */
  private Optional<TypeElement> elementOf(TreePath type) {
    return !Syntax.isInLocalClass(type) && trees.getElement(type) instanceof TypeElement element
        ? Optional.of(element)
        : Optional.empty();
  }

  private Optional<Meaning> member(TreePath type, Members.Kind kind, String name) {
    Optional<TypeElement> element = elementOf(type);
    if (element.isPresent()) {
      return members.of(element.get(), kind, name);
    }
    return localMember(type, kind, name, new HashSet<>());
  }

  private Optional<Meaning> localMember(
      TreePath type, Members.Kind kind, String name, Set<Tree> seen) {
    ClassTree tree = (ClassTree) type.getLeaf();
    if (!seen.add(tree)) {
      return Optional.empty();
    }
    for (Tree member : tree.getMembers()) {
      if (kind == Members.Kind.VARIABLE
          && member instanceof VariableTree field
          && field.getName().contentEquals(name)) {
        return Optional.of(new Meaning.LocalField(new TreePath(type, field)));
      } else if ((kind == Members.Kind.METHOD
              && member instanceof MethodTree method
              && method.getName().contentEquals(name))
          || (kind == Members.Kind.TYPE
              && member instanceof ClassTree inner
              && inner.getSimpleName().contentEquals(name))) {
        return Optional.of(Meaning.OPAQUE);
      }
    }
    for (TreePath supertype : supertypes(type)) {
      Meaning meaning = ofType(supertype);
      Optional<Meaning> found;
      if (meaning instanceof Meaning.Type known) {
        found = members.inherited(known.element(), kind, name, packageOf(type));
      } else {
        // A local class cannot be told apart from others of its name here, so each is asked.
        found = Optional.empty();
        for (TreePath local : localClasses(supertype)) {
          found =
              found.isPresent()
                  ? found
                  : localMember(local, kind, name, seen).map(unsure -> Meaning.OPAQUE);
        }
        if (localClasses(supertype).isEmpty() && kind == Members.Kind.VARIABLE) {
          found = Optional.of(Meaning.OPAQUE);
        }
      }
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static List<TreePath> localClasses(TreePath supertype) {
    Tree tree =
        supertype.getLeaf() instanceof ParameterizedTypeTree generic
            ? generic.getType()
            : supertype.getLeaf();
    return Syntax.find(
        new TreePath(supertype.getCompilationUnit()),
        node ->
            node instanceof ClassTree type
                && type.getSimpleName().contentEquals(Syntax.lastName(tree)));
  }

  private static List<TreePath> supertypes(TreePath type) {
    TreePath parent = type.getParentPath();
    if (parent.getLeaf() instanceof NewClassTree creation) {
      return List.of(new TreePath(parent, creation.getIdentifier()));
    }
    ClassTree tree = (ClassTree) type.getLeaf();
    return Stream.concat(
            Stream.ofNullable(tree.getExtendsClause()), tree.getImplementsClause().stream())
        .map(supertype -> new TreePath(type, supertype))
        .toList();
  }

  private PackageElement packageOf(TreePath path) {
    TreePath top = path;
    while (top.getParentPath().getParentPath() != null) {
      top = top.getParentPath();
    }
    return elements.getPackageOf(elementOf(top).orElseThrow());
  }

  private Meaning imported(CompilationUnitTree unit, Members.Kind kind, String name) {
    Optional<Meaning> found = fromImports(unit, kind, name, name);
    if (found.isEmpty() && kind == Members.Kind.TYPE) {
      found = qualified(unit.getPackageName() == null ? name : unit.getPackageName() + "." + name);
    }
    if (found.isEmpty()) {
      found = fromImports(unit, kind, name, "*");
    }
    if (found.isEmpty() && kind == Members.Kind.TYPE) {
      found = qualified("java.lang." + name).or(() -> fromModules(unit, name));
    }
    return found.orElse(Meaning.MISSING);
  }

  /** Since JDK 25 a file can import whole modules, and one with no class imports java.base. */
  private Optional<Meaning> fromModules(CompilationUnitTree unit, String name) {
    Deque<ModuleElement> modules = new ArrayDeque<>();
    if (Runtime.version().feature() >= 25 && unit.getPackageName() == null) {
      Optional.ofNullable(elements.getModuleElement("java.base")).ifPresent(modules::add);
    }
    for (ImportTree anImport : unit.getImports()) {
      if (anImport.toString().startsWith("import module ")) {
        Optional.ofNullable(elements.getModuleElement(anImport.getQualifiedIdentifier().toString()))
            .ifPresent(modules::add);
      }
    }
    while (!modules.isEmpty()) {
      List<? extends ModuleElement.Directive> directives = modules.remove().getDirectives();
      for (ModuleElement.ExportsDirective exports : ElementFilter.exportsIn(directives)) {
        Optional<TypeElement> type =
            exports.getTargetModules() == null
                ? type(exports.getPackage().getQualifiedName() + "." + name)
                : Optional.empty();
        if (type.isPresent() && type.get().getModifiers().contains(Modifier.PUBLIC)) {
          return Optional.of(new Meaning.Type(type.get()));
        }
      }
      ElementFilter.requiresIn(directives).stream()
          .filter(ModuleElement.RequiresDirective::isTransitive)
          .forEach(next -> modules.add(next.getDependency()));
    }
    return Optional.empty();
  }

  /** Looks through the imports that end in {@code last}, which is the name or a star. */
  private Optional<Meaning> fromImports(
      CompilationUnitTree unit, Members.Kind kind, String name, String last) {
    List<Meaning> found = new ArrayList<>();
    for (ImportTree anImport : unit.getImports()) {
      if (!(anImport.getQualifiedIdentifier() instanceof MemberSelectTree select)
          || !select.getIdentifier().contentEquals(last)) {
        continue;
      }
      String owner = select.getExpression().toString();
      if (!anImport.isStatic() && kind == Members.Kind.TYPE) {
        Optional<Meaning> type = qualified(owner + '.' + name);
        (last.equals("*") ? type : type.or(() -> Optional.of(Meaning.MISSING)))
            .ifPresent(found::add);
      } else if (anImport.isStatic() && owner.equals(generatedClass)) {
        if (kind != Members.Kind.TYPE) {
          found.add(new Meaning.Generated());
        }
      } else if (anImport.isStatic()) {
        type(owner)
            .flatMap(type -> members.of(type, kind, name))
            .filter(Names::isImportable)
            .ifPresent(found::add);
      }
    }
    return choose(found, kind, name);
  }

  private static boolean isImportable(Meaning meaning) {
    List<? extends Element> members =
        meaning instanceof Meaning.Field field
            ? List.of(field.element())
            : meaning instanceof Meaning.Type type
                ? List.of(type.element())
                : meaning instanceof Meaning.Methods methods ? methods.overloads() : List.of();
    return members.stream()
        .map(Element::getModifiers)
        .anyMatch(
            modifiers ->
                modifiers.contains(Modifier.STATIC) && !modifiers.contains(Modifier.PRIVATE));
  }

  /** The generated class does not exist yet, so only its look-ups are known to be in it. */
  private static Optional<Meaning> choose(List<Meaning> found, Members.Kind kind, String name) {
    Meaning generated = new Meaning.Generated();
    if (found.contains(generated)
        && kind == Members.Kind.METHOD
        && (name.equals("file") || name.equals("directory"))) {
      return Optional.of(generated);
    }
    List<Meaning> real =
        found.stream().filter(meaning -> !meaning.equals(generated)).distinct().toList();
    return real.size() > 1
        ? Optional.of(Meaning.OPAQUE)
        : real.isEmpty() ? found.stream().findFirst() : Optional.of(real.get(0));
  }
}
