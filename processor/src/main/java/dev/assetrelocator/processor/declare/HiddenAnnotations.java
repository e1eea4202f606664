package dev.assetrelocator.processor.declare;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.assetrelocator.processor.problem.Problems;
import org.jspecify.annotations.Nullable;

/** Finds our annotations in local and anonymous classes, which javac never shows to a processor. */
final class HiddenAnnotations extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final HostCompiler compiler;
  private final Trees trees;
  private final Problems problems;

  HiddenAnnotations(HostCompiler compiler, Trees trees, Problems problems) {
    this.compiler = compiler;
    this.trees = trees;
    this.problems = problems;
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    String name = AnnotationTrees.simpleName(annotation);
    if (Annotations.ALL.contains(Annotations.PACKAGE + '.' + name)
        && isInLocalClass()
        && isOurs(annotation.getAnnotationType().toString(), name)) {
      problems.error(
          new CodeOrigin.OfTree(trees, getCurrentPath()),
          "@"
              + name
              + " is inside a local or anonymous class, where the compiler hides it from"
              + " processors. Move it out to a member of the class around it.");
    }
    return super.visitAnnotation(annotation, null);
  }

  private boolean isInLocalClass() {
    for (TreePath path = getCurrentPath(); path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree) {
        Tree parent = path.getParentPath().getLeaf();
        if (!(parent instanceof ClassTree || parent instanceof CompilationUnitTree)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isOurs(String written, String name) {
    String qualified = Annotations.PACKAGE + '.' + name;
    if (!written.equals(name)) {
      return written.equals(qualified);
    }
    CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
    boolean onDemand = false;
    for (ImportTree anImport : unit.getImports()) {
      String imported = anImport.getQualifiedIdentifier().toString();
      if (imported.endsWith('.' + name)) {
        return imported.equals(qualified);
      }
      onDemand |= imported.equals(Annotations.PACKAGE + ".*");
    }
    String beside = unit.getPackageName() == null ? name : unit.getPackageName() + "." + name;
    return onDemand && compiler.elements().getTypeElement(beside) == null;
  }
}
