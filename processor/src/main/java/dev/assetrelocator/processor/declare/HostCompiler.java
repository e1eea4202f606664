package dev.assetrelocator.processor.declare;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** What the running compiler can tell, which differs between javac, ecj and the IDEs. */
public final class HostCompiler {
  private final ProcessingEnvironment environment;
  private final Optional<Trees> trees;

  public HostCompiler(ProcessingEnvironment environment) {
    this.environment = environment;
    this.trees = treesOf(environment);
  }

  private static Optional<Trees> treesOf(ProcessingEnvironment environment) {
    try {
      return Optional.of(Trees.instance(environment));
    } catch (IllegalArgumentException notJavac) {
      return Optional.empty();
    }
  }

  Elements elements() {
    return environment.getElementUtils();
  }

  Messager messager() {
    return environment.getMessager();
  }

  /** The syntax trees, which only javac has. */
  Optional<Trees> trees() {
    return trees;
  }

  /** Finds a class as code in {@code module} sees it. */
  public Optional<TypeElement> type(String module, String qualifiedName) {
    ModuleElement from = elements().getModuleElement(module);
    return Optional.ofNullable(
        from == null
            ? elements().getTypeElement(qualifiedName)
            : elements().getTypeElement(from, qualifiedName));
  }

  SourceFile sourceOf(TypeElement topLevel) {
    ModuleElement module = elements().getModuleOf(topLevel);
    return new SourceFile(
        module == null ? "" : module.getQualifiedName().toString(),
        elements().getPackageOf(topLevel).getQualifiedName().toString(),
        topLevel.getSimpleName().toString(),
        fileOf(topLevel));
  }

  private Optional<Path> fileOf(TypeElement type) {
    TreePath path = trees.isEmpty() ? null : trees.get().getPath(type);
    return path == null
        ? Optional.empty()
        : onDisk(path.getCompilationUnit().getSourceFile().toUri());
  }

  /** Returns the file that {@code uri} names, unless it is in memory or in an archive. */
  public static Optional<Path> onDisk(URI uri) {
    try {
      return "file".equals(uri.getScheme())
          ? Optional.of(Path.of(uri).toAbsolutePath().normalize())
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
