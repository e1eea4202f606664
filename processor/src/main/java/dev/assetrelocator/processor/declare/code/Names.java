package dev.assetrelocator.processor.declare.code;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Resolves names by Java's rules: locals, members of the classes around, imports, the package. */
public final class Names {
  private final Trees trees;
  private final Members members;
  private final LocalMembers localMembers;
  private final Imports imports;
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
    this.localMembers = new LocalMembers(this, elements);
    this.imports = new Imports(this, elements, generatedClass);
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

  Optional<Meaning> qualified(String name) {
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
    return imports.find(use.getCompilationUnit(), kind, name);
  }

  private boolean importsGenerated(TreePath use, String name) {
    return imports.find(use.getCompilationUnit(), Members.Kind.METHOD, name)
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
  Optional<TypeElement> elementOf(TreePath type) {
    return !Syntax.isInLocalClass(type) && trees.getElement(type) instanceof TypeElement element
        ? Optional.of(element)
        : Optional.empty();
  }

  private Optional<Meaning> member(TreePath type, Members.Kind kind, String name) {
    Optional<TypeElement> element = elementOf(type);
    if (element.isPresent()) {
      return members.of(element.get(), kind, name);
    }
    return localMembers.of(type, kind, name);
  }
}
