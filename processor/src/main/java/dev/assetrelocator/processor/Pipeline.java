package dev.assetrelocator.processor;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Suppliers;
import dev.assetrelocator.processor.codegen.AssetPathsGenerator;
import dev.assetrelocator.processor.codegen.GeneratedClass;
import dev.assetrelocator.processor.codegen.RuntimeTypes;
import dev.assetrelocator.processor.config.GeneratedClassNamer;
import dev.assetrelocator.processor.config.Options;
import dev.assetrelocator.processor.config.Settings;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.emit.ClassOutputUpdater;
import dev.assetrelocator.processor.emit.NativeImageMetadata;
import dev.assetrelocator.processor.emit.PluginInputsWriter;
import dev.assetrelocator.processor.emit.ServedIndex;
import dev.assetrelocator.processor.incremental.BuildRecord;
import dev.assetrelocator.processor.incremental.PluginExchange;
import dev.assetrelocator.processor.incremental.PreviousBuild;
import dev.assetrelocator.processor.model.AssetSet;
import dev.assetrelocator.processor.model.CompiledSources;
import dev.assetrelocator.processor.model.Declaration;
import dev.assetrelocator.processor.model.DeclaredAssets;
import dev.assetrelocator.processor.model.GeneratedName;
import dev.assetrelocator.processor.model.OutputFile;
import dev.assetrelocator.processor.model.ShippedIndex;
import dev.assetrelocator.processor.model.SourceAsset;
import dev.assetrelocator.processor.model.SourceFile;
import dev.assetrelocator.processor.natives.NativeLibraryResolver;
import dev.assetrelocator.processor.report.Inventory;
import dev.assetrelocator.processor.report.ReportWriter;
import dev.assetrelocator.processor.resolve.AssetResolver;
import dev.assetrelocator.processor.resolve.ProjectLayout;
import dev.assetrelocator.processor.resolve.ResourceIndex;
import dev.assetrelocator.processor.source.DuplicateClassValidator;
import dev.assetrelocator.processor.source.ModuleFiles;
import dev.assetrelocator.processor.source.declare.DeclarationCollector;
import dev.assetrelocator.processor.source.declare.PlainDeclaration;
import dev.assetrelocator.processor.source.verify.Verifier;
import dev.assetrelocator.processor.transform.ExtensionLoader;
import dev.assetrelocator.processor.transform.Relocator;
import dev.assetrelocator.processor.transform.RuleValidator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Connects the stages for one module.
 *
 * <p>Each round that has declarations runs {@link #ready}, {@link #relocate} and {@link #generate}.
 * The last round runs {@link #emit}.
 */
final class Pipeline implements AutoCloseable {
  private final Options options;

  /** The finished declarations as they were written, for the build record. */
  private final List<Declaration> done = new ArrayList<>();

  /** The results are kept only if a report needs them, because they can take much memory. */
  private final List<DeclaredAssets> reported = new ArrayList<>();

  private final ServedIndex served = new ServedIndex();
  private final List<ShippedIndex> shipped = new ArrayList<>();
  private final Map<String, OutputFile> tablePages = new TreeMap<>();

  /** The plain look-ups of classes that are not being compiled. They wait for the last round. */
  private final List<Declaration> recordedLookUps = new ArrayList<>();

  private Set<String> copies = Set.of();
  private List<Declaration> pending = new ArrayList<>();
  private final SortedMap<String, List<String>> constants = new TreeMap<>();
  private @Nullable PreviousBuild previousBuild;
  private final GeneratedClassNamer names;
  private final ModuleFiles files;
  private final AssetResolver resolver;
  private @Nullable NativeLibraryResolver natives;
  private final Relocator relocator;
  private final RuleValidator ruleValidator;

  Pipeline(Options options, Settings defaults, GeneratedClassNamer names, ModuleFiles files) {
    this.names = names;
    this.files = files;
    this.resolver =
        new AssetResolver(
            options, files.outputFolders(options.output().base()), files.visibleJars());
    this.options = options;
    ExtensionLoader extensions = new ExtensionLoader(Pipeline.class.getClassLoader());
    this.ruleValidator = new RuleValidator(defaults, extensions, names::isTest);
    this.relocator =
        new Relocator(
            options,
            defaults,
            extensions,
            resolver,
            ruleValidator,
            files.plugin().exchange().map(PluginExchange::folder));
  }

  ModuleFiles files() {
    return files;
  }

  /** Returns what each class that was generated so far can find. */
  List<ShippedIndex> shipped() {
    return shipped;
  }

  AssetResolver resolver() {
    return resolver;
  }

  RuleValidator ruleValidator() {
    return ruleValidator;
  }

  /**
   * Returns the declarations whose class can be generated now: those of this round, those that
   * waited, and those that the build record keeps for classes that are not being compiled.
   *
   * @param declared knows whether a class has declarations that come in a later round
   */
  List<Declaration> ready(
      List<Declaration> fresh,
      Optional<CompiledSources> roots,
      DeclarationCollector declared,
      Problems problems) {
    if (previousBuild == null && roots.isPresent() && files.classFolder().isPresent()) {
      SourceFile any = fresh.isEmpty() ? roots.get().any() : fresh.get(0).source();
      previousBuild =
          new PreviousBuild(files.classFolder().get(), ProjectLayout.folderOf(any, options));
      previousBuild
          .complete(fresh, roots.get(), files.module(), options, problems)
          .forEach(declaration -> pending.add(declared.refresh(declaration, problems)));
    } else {
      pending.addAll(
          previousBuild == null || roots.isEmpty()
              ? fresh
              : previousBuild.withoutRestored(fresh, roots.get()));
    }
    pending.sort(Declaration.BY_CLASS);
    List<Declaration> ready = new ArrayList<>();
    List<Declaration> waiting = new ArrayList<>();
    for (Declaration declaration : pending) {
      if (declaration.use() == Declaration.Use.PLAIN_LOOK_UP) {
        recordedLookUps.add(declaration);
      } else {
        (declared.isWaiting(names.of(declaration.source())) ? waiting : ready).add(declaration);
      }
    }
    pending = waiting;
    return ready;
  }

  /**
   * Finds and transforms the files. All are found first, so that too many files are refused
   * quickly.
   */
  List<DeclaredAssets> relocate(List<Declaration> declarations, Problems problems) {
    declarations.stream()
        .filter(Declaration::isLibrary)
        .forEach(library -> natives().define(library));
    if (natives != null
        && problems.hasErrors()
        && declarations.stream()
            .anyMatch(declaration -> declaration.use() == Declaration.Use.NONE)) {
      natives.expectMissingDefinition();
    }
    List<Declaration> effective = new ArrayList<>();
    List<AssetSet<SourceAsset>> sources = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration.isLibrary()) {
        NativeLibraryResolver.Resolved library = natives().resolve(declaration, resolver, problems);
        effective.add(library.declaration());
        sources.add(library.files());
      } else {
        effective.add(declaration);
        sources.add(resolver.resolve(declaration, problems));
      }
    }
    List<Integer> order =
        IntStream.range(0, sources.size())
            .boxed()
            .sorted(Comparator.comparing(i -> !Relocator.comesFirst(sources.get(i))))
            .toList();
    SortedMap<Integer, DeclaredAssets> results = new TreeMap<>();
    for (int i : order) {
      Declaration declaration = effective.get(i);
      results.put(
          i,
          relocator.relocate(
              declaration,
              resolver.isPastLimit() ? AssetResolver.nothing(declaration) : sources.get(i),
              problems));
    }
    List<DeclaredAssets> declaredAssets = List.copyOf(results.values());
    if (natives != null) {
      natives.checkSymbols(problems);
    }
    done.addAll(declarations);
    keepForReports(declaredAssets, problems);
    return declaredAssets;
  }

  /** Whether a declaration would find its files. */
  boolean hasFiles(Declaration declaration) {
    Problems problems = new Problems();
    resolver.resolve(declaration, problems);
    return !problems.hasErrors();
  }

  /**
   * Copies the files of the annotated plain look-ups, and returns what there is to check. This runs
   * in the last round.
   *
   * @param compiled the classes that are being compiled, whose recorded look-ups are outdated
   */
  Verifier.Results copyResources(
      List<PlainDeclaration> lookUps, Set<String> compiled, Problems problems) {
    BuildRecord record = previousBuild == null ? BuildRecord.EMPTY : previousBuild.record();
    List<OutputFile> outputs = relocator.outputs();
    Supplier<Set<String>> relocated =
        Suppliers.memoize(
            () -> outputs.stream().map(OutputFile::location).collect(toImmutableSet()));
    ResourceIndex resources =
        new ResourceIndex(
            resolver,
            new ResourceIndex.ClassOutput(
                files.classFolder(),
                location ->
                    files
                        .classFolder()
                        .filter(folder -> record.wrote(folder, location))
                        .isPresent(),
                relocated,
                mavenExchange().isPresent()));
    List<Declaration> copied =
        Stream.concat(
                recordedLookUps.stream()
                    .filter(old -> !compiled.contains(old.source().qualifiedName())),
                lookUps.stream()
                    .filter(PlainDeclaration::isAnnotated)
                    .map(PlainDeclaration::declaration))
            .sorted(Declaration.BY_CLASS)
            .toList();
    done.addAll(copied);
    keepForReports(
        copied.stream().map(lookUp -> relocator.copy(lookUp, resources, problems)).toList(),
        problems);
    copies = resources.copiedNames();
    return new Verifier.Results(files.module(), shipped, lookUps, resources, relocator);
  }

  private void keepForReports(List<DeclaredAssets> declaredAssets, Problems problems) {
    if (options.reports().warnSize().isPresent()) {
      new Inventory(declaredAssets)
          .warnOfFilesAbove(options.reports().warnSize().getAsLong(), problems);
    }
    if (ReportWriter.areWanted(options)) {
      reported.addAll(declaredAssets);
    }
  }

  /** Creates the resolver on first use, since most compilations have no native library. */
  private NativeLibraryResolver natives() {
    if (natives == null) {
      natives = new NativeLibraryResolver(options, names::of);
    }
    return natives;
  }

  /**
   * Generates the classes for a non-empty list of declarations, including those that had errors.
   */
  void generate(List<DeclaredAssets> relocated, Problems problems) {
    if (!RuntimeTypes.isVisible(files)
        && problems.hasErrors()
        && relocated.stream()
            .allMatch(declared -> declared.declaration().use() == Declaration.Use.NONE)) {
      // Once the error is mended, the annotation may cover only plain look-ups, which need no
      // runtime.
      return;
    } else if (!RuntimeTypes.isVisible(files)) {
      problems.error(
          relocated.get(0).declaration().origin(),
          "The generated code needs the runtime, which the compiler cannot see. Add the dependency"
              + " dev.assetrelocator:asset-relocator-runtime, and in a module \"requires"
              + " dev.assetrelocator.runtime\".");
      return;
    }
    Map<String, List<DeclaredAssets>> classes = new TreeMap<>();
    for (DeclaredAssets declared : relocated) {
      String className = names.of(declared.declaration().source()).qualifiedName();
      classes.computeIfAbsent(className, name -> new ArrayList<>()).add(declared);
    }
    for (List<DeclaredAssets> declaredAssets : classes.values()) {
      generateClass(declaredAssets, problems);
    }
  }

  private void generateClass(List<DeclaredAssets> declaredAssets, Problems problems) {
    Declaration first = declaredAssets.get(0).declaration();
    GeneratedName name = names.of(first.source());
    String declaringSource =
        ProjectLayout.firstInProject(
            declaredAssets.stream().map(declared -> declared.declaration().source()).toList(),
            options);
    declaredAssets.forEach(declared -> served.add(declared, declaringSource));
    GeneratedClass generated =
        AssetPathsGenerator.of(name, declaredAssets, files, declaringSource, problems);
    new DuplicateClassValidator(files).check(name, declaredAssets, problems);
    files.writeSource(name.qualifiedName(), generated.source(), first.origin(), problems);
    for (OutputFile page : generated.resources()) {
      tablePages.put(page.location(), page);
    }

    shipped.add(generated.index());
    constants.put(name.qualifiedName(), generated.constants());
    if (previousBuild != null) {
      previousBuild.oldClasses().check(name, generated.constants(), problems);
    }
  }

  /** Writes the reports, the files, the build record and what the Maven plugin needs. */
  Problems emit() {
    Problems problems = new Problems();
    List<Path> reports =
        reported.isEmpty() ? List.of() : ReportWriter.write(reported, options, problems);

    if (problems.hasErrors()) {
      return problems;
    }
    relocator.pruneCache();
    List<OutputFile> outputs = new ArrayList<>(relocator.outputs());
    outputs.addAll(tablePages.values());
    if (!outputs.isEmpty()) {
      outputs.addAll(
          NativeImageMetadata.of(
              outputs,
              copies,
              constants.isEmpty() ? done.get(0).source().qualifiedName() : constants.firstKey()));
    }
    served.file(outputs).ifPresent(outputs::add);
    if (previousBuild == null) {
      files.writeThroughFiler(outputs, problems);
      return problems;
    }
    List<Declaration> declarations = new ArrayList<>();
    for (Declaration declaration : done) {
      declarations.add(previousBuild.portable(declaration));
    }
    declarations.sort(Declaration.BY_CLASS);
    Path folder = files.classFolder().orElseThrow();
    Optional<PluginExchange> exchange = mavenExchange();
    if (exchange.isPresent()
        && previousBuild.record().isEmpty()
        && !options.output().base().isEmpty()) {
      ClassOutputUpdater.removeEmptyFolders(folder.resolve(options.output().base()));
    }
    new ClassOutputUpdater(folder, files.sourceFolder(), previousBuild.record())
        .write(outputs, declarations, constants, problems);
    if (exchange.isPresent() && !problems.hasErrors()) {
      pluginInputs()
          .processorPath(files.visibleJars().processorPath())
          .written(folder, outputs, reports)
          .forMaven(exchange.get(), !done.isEmpty(), problems);
    }
    return problems;
  }

  private PluginInputsWriter pluginInputs() {
    return new PluginInputsWriter(resolver.fingerprints(), resolver.seen(relocator::sha256IfRead));
  }

  private Optional<PluginExchange> mavenExchange() {
    return files.plugin().exchange().filter(unused -> files.plugin().layout().isEmpty());
  }

  /** Tells the Gradle plugin what was read. It needs that after a failure too. */
  Problems reportInputsToGradle(boolean needsFullCompilation) {
    Problems problems = new Problems();
    if (files.plugin().layout().isPresent()) {
      pluginInputs()
          .forGradle(files.plugin().exchange().orElseThrow(), needsFullCompilation, problems);
    }
    return problems;
  }

  @Override
  public void close() {
    resolver.close();
  }
}
