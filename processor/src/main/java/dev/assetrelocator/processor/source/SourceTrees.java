package dev.assetrelocator.processor.source;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.assetrelocator.processor.diagnostics.Limits;
import dev.assetrelocator.processor.diagnostics.Origin;
import dev.assetrelocator.processor.model.BuildLayout;
import dev.assetrelocator.processor.model.JavaNames;
import dev.assetrelocator.processor.paths.SlashPaths;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * The syntax trees of the user's classes.
 *
 * <p>An IDE compiles only the files that changed, and javac then knows the other classes only from
 * their class files. This class parses their sources on demand, so that a path evaluates to the
 * same values in a partial compilation as in a clean one.
 */
public final class SourceTrees {
  private final HostCompiler compiler;
  private final Trees trees;
  private final Function<String, Optional<Path>> classOutputs;

  /** The names of the top-level classes that are being compiled, by module. */
  private final Map<String, Set<String>> compiled = new HashMap<>();

  /** The trees of those classes by their names, for each module. */
  private final Map<String, SortedMap<String, TreePath>> compiledTrees = new HashMap<>();

  /**
   * The modules that are being compiled, though perhaps only to process their class files again.
   */
  private final Set<String> modules = new HashSet<>();

  private final MentionIndex mentions = new MentionIndex(this);

  /** The compiler searches a whole class for each declaration, so the answers are kept. */
  private final Map<Element, Optional<TreePath>> declarations = new HashMap<>();

  private final Map<TypeElement, ListMultimap<String, Element>> membersByName = new HashMap<>();
  private final Map<String, Set<Path>> sourceRoots = new HashMap<>();
  private final Map<Path, Optional<CompilationUnitTree>> parsedFiles = new HashMap<>();
  private final Map<CompilationUnitTree, String> modulesOfParsedUnits = new HashMap<>();
  private final Map<String, Optional<TreePath>> earlierClasses = new HashMap<>();

  /** The source text of each class that is not being compiled, by module and class. */
  private final Map<String, Map<String, String>> earlierTexts = new HashMap<>();

  /** {@code classOutputs} gives the class output folder of a module. */
  public SourceTrees(
      HostCompiler compiler, Trees trees, Function<String, Optional<Path>> classOutputs) {
    this.compiler = compiler;
    this.trees = trees;
    this.classOutputs = classOutputs;
  }

  public HostCompiler compiler() {
    return compiler;
  }

  public Trees trees() {
    return trees;
  }

  public MentionIndex mentions() {
    return mentions;
  }

  /** Adds the classes that a round compiles. */
  public void add(Round round) {
    mentions.startRound();
    declarations.clear();
    compiledTrees.clear();
    membersByName.clear();
    ElementFilter.typesIn(round.environment().getRootElements())
        .forEach(type -> modules.add(compiler.moduleOf(type)));
    for (TypeElement type : ElementFilter.typesIn(round.roots())) {
      compiled
          .computeIfAbsent(compiler.moduleOf(type), module -> new LinkedHashSet<>())
          .add(type.getQualifiedName().toString());
    }
  }

  /** Returns the declaration of a class, field or method, if it is the user's own code. */
  public Optional<TreePath> of(Element element) {
    if (!declarations.containsKey(element)) {
      declarations.put(element, find(element));
    }
    return requireNonNull(declarations.get(element));
  }

  private Optional<TreePath> find(Element element) {
    TreePath path = trees.getPath(element);
    Element owner = element.getEnclosingElement();
    if (path != null) {
      return Optional.of(path);
    } else if (owner instanceof TypeElement) {
      return of(owner)
          .filter(type -> !isCompiled(type))
          .flatMap(
              type ->
                  Syntax.members(type).stream()
                      .filter(member -> Signatures.declares(member.getLeaf(), element))
                      .findFirst());
    }
    return element instanceof TypeElement type
        ? earlierClass(compiler.moduleOf(type), type.getQualifiedName().toString())
        : Optional.empty();
  }

  /** Returns the element of a class declaration. A local or anonymous class has none yet. */
  public Optional<TypeElement> elementOf(TreePath type) {
    if (Syntax.isInLocalClass(type)) {
      return Optional.empty();
    }
    String module = modulesOfParsedUnits.get(type.getCompilationUnit());
    if (module != null) {
      return compiler.type(module, Syntax.qualifiedName(type));
    }
    return trees.getElement(type) instanceof TypeElement element
        ? Optional.of(element)
        : Optional.empty();
  }

  /** Whether javac compiles {@code code} now, rather than having compiled it earlier. */
  public boolean isCompiled(TreePath code) {
    return !modulesOfParsedUnits.containsKey(code.getCompilationUnit());
  }

  /** Returns the place of {@code code} for a message. */
  public Origin originOf(TreePath code) {
    Origin origin = new CodeOrigin.OfTree(trees, code);
    return isCompiled(code)
        ? origin
        : new Origin.Recorded(origin.describe(), origin.suppressesWarnings());
  }

  /**
   * Returns the top-level classes of a module whose source may contain {@code word}, sorted by
   * name.
   */
  public List<TreePath> classesThatMayMention(String module, String word) {
    SortedMap<String, TreePath> classes = new TreeMap<>(treesOf(module));
    for (Map.Entry<String, String> earlier :
        earlierTexts.computeIfAbsent(module, this::readEarlierSources).entrySet()) {
      String name = earlier.getKey();
      if (!classes.containsKey(name) && earlier.getValue().contains(word)) {
        earlierClass(module, name)
            .filter(path -> elementOf(path).isPresent())
            .ifPresent(path -> classes.put(name, path));
      }
    }
    return List.copyOf(classes.values());
  }

  /** Returns the top-level classes of a module that are being compiled, sorted by name. */
  public List<TreePath> compiledClasses(String module) {
    return List.copyOf(treesOf(module).values());
  }

  private SortedMap<String, TreePath> treesOf(String module) {
    return compiledTrees.computeIfAbsent(
        module,
        unused -> {
          SortedMap<String, TreePath> byName = new TreeMap<>();
          compiledNames(module)
              .forEach(
                  name ->
                      compiler
                          .type(module, name)
                          .flatMap(this::of)
                          .ifPresent(path -> byName.put(name, path)));
          return byName;
        });
  }

  public Set<String> compiledNames(String module) {
    return Collections.unmodifiableSet(compiled.getOrDefault(module, Set.of()));
  }

  /** Returns the element of a field, a method or a constructor that is not in a local class. */
  public Optional<Element> memberAt(TreePath member) {
    String name =
        member.getLeaf() instanceof MethodTree method
            ? method.getName().toString()
            : member.getLeaf() instanceof VariableTree field ? field.getName().toString() : "";
    List<? extends Element> found =
        elementOf(member.getParentPath()).stream()
            .flatMap(
                type ->
                    membersByName
                        .computeIfAbsent(
                            type,
                            unused ->
                                Multimaps.index(
                                    List.<Element>copyOf(type.getEnclosedElements()),
                                    element -> element.getSimpleName().toString()))
                        .get(name)
                        .stream())
            .filter(element -> Signatures.declares(member.getLeaf(), element))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Returns a top-level class that an earlier compilation wrote to the class output. */
  private Optional<TreePath> earlierClass(String module, String name) {
    if (!modules.contains(module)) {
      return Optional.empty();
    }
    return earlierClasses.computeIfAbsent(
        module + '/' + name,
        key ->
            classOutputs
                .apply(module)
                .filter(
                    folder -> new File(folder.toFile(), name.replace('.', '/') + ".class").exists())
                .flatMap(folder -> sourceFileOf(module, name))
                .flatMap(file -> parsedFiles.computeIfAbsent(file, SourceParser::parse))
                .flatMap(unit -> classIn(unit, module, name)));
  }

  private Optional<TreePath> classIn(CompilationUnitTree unit, String module, String name) {
    modulesOfParsedUnits.put(unit, module);
    return unit.getTypeDecls().stream()
        .filter(ClassTree.class::isInstance)
        .map(type -> new TreePath(new TreePath(unit), type))
        .filter(type -> Syntax.qualifiedName(type).equals(name))
        .findFirst();
  }

  /** A class that is not public may be declared in a file of another name. */
  private Optional<Path> sourceFileOf(String module, String name) {
    List<File> expected =
        sourceRoots.computeIfAbsent(module, this::findSourceRoots).stream()
            .map(root -> new File(root.toFile(), name.replace('.', '/') + ".java"))
            .toList();
    Pattern declaration =
        Pattern.compile(
            "\\b(class|enum|interface|record)\\s+"
                + Pattern.quote(name.substring(name.lastIndexOf('.') + 1))
                + "\\b");
    return expected.stream()
        .filter(File::isFile)
        .map(File::toPath)
        .findFirst()
        .or(
            () ->
                expected.stream()
                    .flatMap(file -> Stream.ofNullable(file.getParentFile().listFiles()))
                    .flatMap(Stream::of)
                    .sorted()
                    .filter(file -> file.getName().endsWith(".java") && file.isFile())
                    .map(File::toPath)
                    .filter(
                        file ->
                            SourceParser.read(file).filter(declaration.asPredicate()).isPresent())
                    .findFirst());
  }

  private Set<Path> findSourceRoots(String module) {
    return Stream.concat(
            compiledNames(module).stream()
                .flatMap(name -> compiler.type(module, name).stream())
                .flatMap(type -> compiler.sourceOf(type).root().stream()),
            compiler.plugin().layout().stream()
                .flatMap(layout -> BuildLayout.paths(layout.sources()).stream()))
        .collect(toImmutableSet());
  }

  private Map<String, String> readEarlierSources(String module) {
    Map<String, String> texts = new TreeMap<>();
    classesInOutput(module).stream()
        .filter(name -> !compiledNames(module).contains(name))
        .forEach(
            name ->
                sourceFileOf(module, name)
                    .flatMap(SourceParser::read)
                    .ifPresent(text -> texts.put(name, text)));
    return texts;
  }

  private List<String> classesInOutput(String module) {
    Optional<Path> output =
        modules.contains(module) ? classOutputs.apply(module) : Optional.empty();
    if (output.isEmpty()) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(output.get(), Limits.FOLDER_DEPTH)) {
      return files
          .map(file -> SlashPaths.of(output.get().relativize(file)))
          .filter(file -> file.endsWith(".class") && !file.contains("$"))
          .map(file -> SlashPaths.withoutExtension(file).replace('/', '.'))
          .filter(JavaNames::isClassName)
          .toList();
    } catch (IOException | UncheckedIOException noClassesYet) {
      return List.of();
    }
  }
}
