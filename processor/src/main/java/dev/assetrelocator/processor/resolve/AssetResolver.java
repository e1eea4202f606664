package dev.assetrelocator.processor.resolve;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.config.Options;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.diagnostics.Limits;
import dev.assetrelocator.processor.diagnostics.Origin;
import dev.assetrelocator.processor.diagnostics.Phrases;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.files.FileLimit;
import dev.assetrelocator.processor.files.FileNode;
import dev.assetrelocator.processor.files.VisibleJars;
import dev.assetrelocator.processor.incremental.InputFingerprint;
import dev.assetrelocator.processor.incremental.SeenFiles;
import dev.assetrelocator.processor.model.AssetSet;
import dev.assetrelocator.processor.model.ComputedPath;
import dev.assetrelocator.processor.model.Declaration;
import dev.assetrelocator.processor.model.SourceAsset;
import dev.assetrelocator.processor.model.SourceFile;
import dev.assetrelocator.processor.paths.Scheme;
import dev.assetrelocator.processor.paths.SlashPaths;
import dev.assetrelocator.processor.paths.glob.PathFilter;
import dev.assetrelocator.processor.paths.glob.Wildcard;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Finds the files that each declaration names. One instance serves one module of a compilation. */
public final class AssetResolver implements AutoCloseable {
  private final Options options;
  private final List<Path> outputs;
  private final InputTracker inputs = new InputTracker();
  private final DependencySearchPath dependencies;
  private final SearchPath searchPath;

  /** The files of all declarations so far, which count towards {@link Limits#FILES}. */
  private final Set<FileNode> files = new HashSet<>();

  /** The layout around each declaring class. It is cached because it takes many system calls. */
  private final Map<String, ProjectLayout> projects = new HashMap<>();

  private final Map<ProjectLayout, DefaultExcludes> defaultExcludes = new HashMap<>();

  /** The check of each project folder, which reads the build script only once. */
  private final Map<Path, FilteringWarnings> filtering = new HashMap<>();

  private final Set<Path> checkedProjects = new HashSet<>();
  private boolean hasNoProjectFolder;

  /**
   * Creates a resolver.
   *
   * @param outputs the folders that the compiler writes to, which no wildcard enters
   */
  public AssetResolver(Options options, List<Path> outputs, VisibleJars visibleJars) {
    this.dependencies =
        new DependencySearchPath(options.search().classPath(), visibleJars, outputs, inputs);
    this.searchPath = new SearchPath(dependencies, inputs);
    this.options = options;
    this.outputs = outputs;
  }

  /** Returns the files of a declaration. If it reports an error, it returns {@link #nothing}. */
  public AssetSet<SourceAsset> resolve(Declaration declaration, Problems problems) {
    if (declaration.use() == Declaration.Use.NONE || isPastLimit()) {
      return nothing(declaration);
    }
    try {
      AssetFilter filter = filter(declaration, problems);
      AssetSearch search = new AssetSearch(declaration, searchPath, filter, options);

      if (hasNoProjectFolder) {
        return nothing(declaration);
      } else if (declaration.isLookUpOfValue()) {
        return new ComputedPathSearch(declaration, search, problems).runForValue();
      }
      AssetSet<SourceAsset> sources =
          declaration.computed().isEmpty()
              ? search.findPathOrWildcard(declaration.path())
              : new ComputedPathSearch(declaration, search, problems).run();
      checkMembers(declaration, sources);
      sources.all().forEach(asset -> files.add(asset.node()));
      FileLimit.check(files.size());
      search.warnings().forEach(warning -> problems.warning(declaration.origin(), warning));
      warnOfHiddenJars(declaration, sources, problems);
      filtering(filter.project()).report(declaration, sources.all(), problems);
      ExclusionWarnings.report(declaration, sources, search.skipped(), options.debug(), problems);
      return sources;
    } catch (BadInputException e) {
      problems.error(declaration.origin(), e.getMessage());
      return nothing(declaration);
    }
  }

  /** Whether the declarations so far have too many files. If so, an error has been reported. */
  public boolean isPastLimit() {
    return files.size() > Limits.FILES;
  }

  /**
   * Returns an empty result of the kind that the user's code probably expects. The accessor then
   * has the right type, and the compiler adds no errors of its own to ours.
   */
  public static AssetSet<SourceAsset> nothing(Declaration declaration) {
    if (declaration.use() == Declaration.Use.NONE) {
      return AssetSet.absent(false);
    }
    String path = declaration.path().replace('\\', '/');
    return Wildcard.isPattern(path) || !declaration.computed().isEmpty()
        ? new AssetSet.Matches<>(new TreeMap<>())
        : AssetSet.absent(SlashPaths.extension(path).isEmpty());
  }

  /** Returns the resolver with which a later stage finds further files for {@code declaration}. */
  public RelativeResolver relatives(Declaration declaration, Problems problems)
      throws BadInputException {
    AssetFilter filter = filter(declaration, problems);
    return new RelativeResolver(
        declaration,
        new AssetSearch(declaration, searchPath, filter, options),
        searchPath,
        filter,
        outputs,
        file -> filtering(filter.project()).report(declaration, List.of(file), problems),
        options.debug());
  }

  ResourceSearch resources(ResourceIndex index, Declaration lookUp, Problems problems)
      throws BadInputException {
    return new ResourceSearch(index, searchPath, dependencies, filter(lookUp, problems));
  }

  private FilteringWarnings filtering(ProjectLayout project) {
    return filtering.computeIfAbsent(
        project.folder(), unused -> new FilteringWarnings(project, outputs));
  }

  private AssetFilter filter(Declaration declaration, Problems problems) throws BadInputException {
    SourceFile source = declaration.source();
    ProjectLayout project = projects.get(source.qualifiedName());
    if (project == null) {
      project = new ProjectLayout(source, options);
      projects.put(source.qualifiedName(), project);
      defaultExcludes.put(project, new DefaultExcludes(project, options, outputs));
      if (checkedProjects.add(project.folder())) {
        checkOptions(project, problems);
      }
    }
    return new AssetFilter(
        project,
        requireNonNull(defaultExcludes.get(project)),
        PathFilter.parse(excludes(declaration)),
        declaration.hidden());
  }

  /** Returns everything on the disk that the searches so far depend on. */
  public List<InputFingerprint> fingerprints() {
    return inputs.fingerprints();
  }

  /**
   * Returns the files as the searches have found them. {@code hashes} knows those that were read.
   */
  public SeenFiles seen(Function<FileNode, Optional<String>> hashes) {
    return inputs.seen(hashes);
  }

  /** Closes the jars of the dependencies. Their files cannot be read afterwards. */
  @Override
  public void close() {
    dependencies.close();
  }

  /** Warns if a wildcard or directory may have more files in jars that the compiler hides. */
  private void warnOfHiddenJars(
      Declaration declaration, AssetSet<SourceAsset> sources, Problems problems) {
    boolean mayHaveMoreFiles =
        declaration.computed().isEmpty()
            ? !(sources instanceof AssetSet.OneFile)
            : declaration.computed().stream().anyMatch(ComputedPath::hasHole);
    if (mayHaveMoreFiles
        && Scheme.of(declaration.label()) == Scheme.CLASS_PATH
        && sources.all().stream().anyMatch(dependencies::isPartlyVisible)) {
      problems.warning(
          declaration.origin(),
          "Only the first jar with this folder was searched.\n" + DependencySearchPath.ADVICE);
    }
  }

  private static void checkMembers(Declaration declaration, AssetSet<SourceAsset> sources)
      throws BadInputException {
    if (declaration.members() && !(sources instanceof AssetSet.Matches)) {
      String path = declaration.path();
      throw new BadInputException(
          "members = true needs a wildcard, and "
              + quote(path)
              + " is not one."
              + (sources instanceof AssetSet.Directory
                  ? Phrases.didYouMean(path + (path.endsWith("/") ? "**" : "/**"))
                  : " Remove it."));
    }
  }

  private void checkOptions(ProjectLayout project, Problems problems) {
    if (options.search().projectDir().isPresent() && !Files.isDirectory(project.folder())) {
      hasNoProjectFolder = true;
      problems.error(
          Origin.NONE,
          "Option assets.projectDir names "
              + project.folder()
              + ", which is not a folder. Write its absolute path.");
    }
    // A missing folder may be a typo, but it is only a note: a parent POM often sets assets.dirs
    // for modules that have only some of the folders.
    for (String note : project.missingDirs()) {
      problems.note(Origin.NONE, note);
    }
  }

  /**
   * Returns the declaration's excludes as patterns over source paths. If its path starts with
   * {@code ./}, an exclude may too: in package {@code com.example}, {@code ./a.txt} becomes {@code
   * /com/example/a.txt}.
   */
  private static List<String> excludes(Declaration declaration) {
    List<String> patterns = new ArrayList<>();
    for (String pattern : declaration.exclude()) {
      boolean beside =
          SearchPath.isBesideSource(pattern) && SearchPath.isBesideSource(declaration.path());
      patterns.add(
          beside
              ? '/'
                  + SlashPaths.normalize(
                      SlashPaths.join(declaration.source().packagePath(), pattern))
              : pattern);
    }
    return patterns;
  }
}
