package dev.assetrelocator.processor.declare.code;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.Elements;

/** Finds the members of a local or anonymous class, which has only a tree and no element. */
final class LocalMembers {
  private final Names names;
  private final Elements elements;

  LocalMembers(Names names, Elements elements) {
    this.names = names;
    this.elements = elements;
  }

  /**
   * Returns the member of {@code type}, declared or inherited, or nothing if it surely has none.
   */
  Optional<Meaning> of(TreePath type, Members.Kind kind, String name) {
    return find(type, kind, name, new HashSet<>());
  }

  private Optional<Meaning> find(TreePath type, Members.Kind kind, String name, Set<Tree> seen) {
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
      Meaning meaning = names.ofType(supertype);
      Optional<Meaning> found;
      if (meaning instanceof Meaning.Type known) {
        found = names.members().inherited(known.element(), kind, name, packageOf(type));
      } else {
        // A local class cannot be told apart from others of its name here, so each is asked.
        found = Optional.empty();
        for (TreePath local : localClasses(supertype)) {
          found =
              found.isPresent()
                  ? found
                  : find(local, kind, name, seen).map(unsure -> Meaning.OPAQUE);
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
    return elements.getPackageOf(names.elementOf(top).orElseThrow());
  }
}
