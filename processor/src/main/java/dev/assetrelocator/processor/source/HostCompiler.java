package dev.assetrelocator.processor.source;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.assetrelocator.processor.incremental.PluginExchange;
import dev.assetrelocator.processor.model.SourceFile;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.FileObject;

/**
 * The compiler that runs the processor. This class hides the differences between javac, ecj and
 * IDEs.
 */
public final class HostCompiler {
  private final ProcessingEnvironment environment;
  private final Optional<JavacTask> task;
  private final Optional<Trees> trees;
  private final Filer filer;
  private final Filer sourceFiler;
  private final BuildPlugin plugin;
  private final KaptStubs stubs;

  /** {@code sourceFiler} creates the generated classes. Gradle watches which processor's it is. */
  public HostCompiler(ProcessingEnvironment environment, Filer sourceFiler) {
    Optional<ProcessingEnvironment> javac = EnvironmentUnwrapper.javacInside(environment);
    this.environment = environment;
    this.task = javac.map(JavacTask::instance);
    this.trees = task.map(Trees::instance);
    // Gradle's wrapper would take the resource that finds an output folder for a generated file.
    this.filer =
        javac
            .filter(
                unused -> environment.getOptions().containsKey(PluginExchange.INCREMENTAL_OPTION))
            .orElse(environment)
            .getFiler();
    this.sourceFiler = sourceFiler;
    this.plugin = new BuildPlugin(environment.getOptions(), filer);
    this.stubs = new KaptStubs(plugin.layout());
  }

  /** Returns a round without the classes that Gradle has passed only for their annotations. */
  public Round round(RoundEnvironment round) {
    return new Round(
        round,
        List.copyOf(
            round.getRootElements().stream()
                .filter(
                    root ->
                        !plugin.isIncremental()
                            || !(root instanceof TypeElement)
                            || trees.isEmpty()
                            || trees.get().getPath(root) != null)
                .toList()));
  }

  public Elements elements() {
    return environment.getElementUtils();
  }

  public Types types() {
    return environment.getTypeUtils();
  }

  public BuildPlugin plugin() {
    return plugin;
  }

  Filer filer() {
    return filer;
  }

  Filer sourceFiler() {
    return sourceFiler;
  }

  Messager messager() {
    return environment.getMessager();
  }

  /** Returns the syntax trees. Only javac gives them to processors. */
  public Optional<Trees> trees() {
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

  /** Returns the class file of some class in the package that {@code folder} stands for. */
  public Optional<String> classIn(String module, String folder) {
    String name = folder.replace('/', '.');
    if (folder.contains(".") || !SourceVersion.isName(name)) {
      return Optional.empty();
    }
    ModuleElement from = elements().getModuleElement(module);
    PackageElement found =
        from == null
            ? elements().getPackageElement(name)
            : elements().getPackageElement(from, name);
    return Stream.ofNullable(found)
        .flatMap(inside -> inside.getEnclosedElements().stream())
        .map(type -> folder + '/' + type.getSimpleName() + ".class")
        .min(Comparator.naturalOrder());
  }

  public String moduleOf(Element element) {
    ModuleElement module = elements().getModuleOf(element);
    return module == null ? "" : module.getQualifiedName().toString();
  }

  /** Returns the source file of a top-level class, or the package-info file of a package. */
  public SourceFile sourceOf(Element topLevel) {
    String packageName = elements().getPackageOf(topLevel).getQualifiedName().toString();
    String className = topLevel.getSimpleName().toString();
    return new SourceFile(
        moduleOf(topLevel),
        packageName,
        className,
        fileOf(topLevel).map(file -> stubs.originalOf(file, packageName, className)));
  }

  private Optional<Path> fileOf(Element type) {
    TreePath path = trees.isEmpty() ? null : trees.get().getPath(type);
    if (path != null) {
      return onDisk(path.getCompilationUnit().getSourceFile().toUri());
    }
    // ecj has getFileName on its elements; since JDK 18 there is Elements.getFileObjectOf.
    try {
      Object name = type.getClass().getMethod("getFileName").invoke(type);
      return Optional.of(Path.of(String.valueOf(name)).toAbsolutePath().normalize())
          .filter(Files::isRegularFile);
    } catch (ReflectiveOperationException | InvalidPathException notEcj) {
      return fileObjectOf(type);
    }
  }

  private Optional<Path> fileObjectOf(Element type) {
    try {
      Object file =
          Elements.class.getMethod("getFileObjectOf", Element.class).invoke(elements(), type);
      return file instanceof FileObject object ? onDisk(object.toUri()) : Optional.empty();
    } catch (ReflectiveOperationException unsupported) {
      return Optional.empty();
    }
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

  /** Returns the trees of the user's classes, given the class output folder of each module. */
  public Optional<SourceTrees> sourceTrees(Function<String, Optional<Path>> classOutputs) {
    return trees.map(javac -> new SourceTrees(this, javac, classOutputs));
  }

  /** Has javac tell {@code listener} of its progress after the last round. */
  public void addListener(TaskListener listener) {
    task.ifPresent(javac -> javac.addTaskListener(listener));
  }
}
