package dev.assetrelocator.processor.resolve;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.files.DiskNode;
import dev.assetrelocator.processor.files.FileLimit;
import dev.assetrelocator.processor.files.FileNode;
import dev.assetrelocator.processor.files.GlobWalk;
import dev.assetrelocator.processor.files.RootedPath;
import dev.assetrelocator.processor.incremental.InputFingerprint;
import dev.assetrelocator.processor.model.SourceAsset;
import dev.assetrelocator.processor.paths.SlashPaths;
import dev.assetrelocator.processor.paths.SymbolicText;
import dev.assetrelocator.processor.paths.glob.Glob;
import dev.assetrelocator.processor.paths.glob.Wildcard;
import dev.assetrelocator.runtime.internal.LookUpPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds resources for one plain look-up: where the build packages them, and where they can be
 * copied from. A name starts at the root of the class path, and may have holes.
 */
public final class ResourceSearch {
  /** What lies among Java sources, and is no resource. */
  private static final Pattern OTHER_SOURCES =
      Pattern.compile("package\\.html|.*\\.(kt|groovy|scala|form)");

  private final ResourceIndex index;
  private final SearchPath searchPath;
  private final DependencySearchPath dependencies;
  private final AssetFilter filter;
  private final ProjectLayout project;
  private final Map<String, List<SourceAsset>> packagedByName = new HashMap<>();

  ResourceSearch(
      ResourceIndex index,
      SearchPath searchPath,
      DependencySearchPath dependencies,
      AssetFilter filter) {
    this.index = index;
    this.searchPath = searchPath;
    this.dependencies = dependencies;
    this.filter = filter;
    this.project = filter.project();
  }

  /**
   * Returns the files or the folder that the program will find under this name, including the
   * copies so far.
   */
  public List<SourceAsset> find(String name) throws BadInputException {
    Map<String, SourceAsset> found = new TreeMap<>();
    index
        .copies
        .subMap(SymbolicText.fixedStart(name), SymbolicText.fixedStart(name) + Character.MAX_VALUE)
        .forEach(
            (copied, file) -> {
              if (SymbolicText.matches(name, copied) || copied.startsWith(name + '/')) {
                found.put(copied, file);
              }
            });
    packaged(name).forEach(file -> found.putIfAbsent(file.sourcePath(), file));
    // The folder of a package exists as soon as its classes do.
    for (SourceAsset file :
        found.isEmpty()
            ? below(project.source().root().map(this::root).stream().toList(), name)
            : List.<SourceAsset>of()) {
      if (file.node().isFolder()) {
        found.put(name, file);
      }
    }
    return List.copyOf(found.values());
  }

  /**
   * Returns the {@linkplain #unpackaged unpackaged} files of this name, and counts them as packaged
   * from now on.
   */
  public List<SourceAsset> copy(String name) throws BadInputException {
    List<SourceAsset> copies =
        unpackaged(name).stream()
            .map(file -> index.copies.computeIfAbsent(file.sourcePath(), unused -> file))
            .toList();
    FileLimit.check(index.copies.size());
    return copies;
  }

  /**
   * Returns the files of this name, or in the folder of this name, that the project has but the
   * build would not package.
   */
  public List<SourceAsset> unpackaged(String name) throws BadInputException {
    Map<String, SourceAsset> files = new TreeMap<>();
    for (FileNode root : copyableRoots()) {
      for (SourceAsset file : copyable(root, name)) {
        if (!files.containsKey(file.sourcePath()) && packaged(file.sourcePath()).isEmpty()) {
          project.checkAllowed(file.node());
          files.put(file.sourcePath(), file);
        }
      }
    }
    return List.copyOf(files.values());
  }

  /**
   * Returns each file of this name that could be copied, with the packaged file that takes its
   * place.
   */
  public Map<SourceAsset, SourceAsset> shadowed(String name) throws BadInputException {
    Map<SourceAsset, SourceAsset> shadows = new LinkedHashMap<>();
    for (FileNode root :
        Sets.difference(ImmutableSet.copyOf(copyableRoots()), ImmutableSet.copyOf(ownRoots()))) {
      for (SourceAsset file : copyable(root, name)) {
        packaged(file.sourcePath()).stream()
            .findFirst()
            .filter(other -> !other.node().isFolder())
            .ifPresent(other -> shadows.put(file, other));
      }
    }
    return shadows;
  }

  private List<SourceAsset> copyable(FileNode root, String name) throws BadInputException {
    Optional<Wildcard> wildcard = wildcardOf(name);
    RootedPath start =
        new RootedPath(
            root,
            "",
            wildcard.isPresent() ? LookUpPaths.clean(wildcard.get().folder()) : name,
            false);
    Optional<FileNode> node = searchPath.inputs.find(start);
    if (node.isEmpty() || !node.get().isFolder()) {
      return node
          .filter(file -> wildcard.isEmpty() && filter.exclude().match(name, false).isEmpty())
          .map(file -> new SourceAsset(start, file))
          .stream()
          .toList();
    }
    Glob glob = wildcard.isPresent() ? wildcard.get().glob() : Glob.parse("**");
    MatchCollector walk = MatchCollector.all(filter, start, node.get(), glob);
    searchPath.inputs.walked(InputFingerprint.Kind.MATCHES, node.get(), glob, walk);
    return walk.files().entrySet().stream()
        .map(walk::asset)
        .filter(
            file ->
                !(project.source().root().map(this::root).equals(Optional.of(root))
                    && OTHER_SOURCES.matcher(file.node().name()).matches()))
        .toList();
  }

  private List<SourceAsset> packaged(String name) throws BadInputException {
    List<SourceAsset> found = packagedByName.get(name);
    if (found == null) {
      found = findPackaged(name);
      packagedByName.put(name, found);
    }
    return found;
  }

  private List<SourceAsset> findPackaged(String name) throws BadInputException {
    List<SourceAsset> found = new ArrayList<>();
    for (SourceAsset file : below(resourceRoots(), name)) {
      if (!isLostByMaven(file)) {
        found.add(file);
      }
    }
    for (SourceAsset file : below(outputRoot(), name)) {
      if (!index.classOutput.isOurs().test(file.sourcePath())) {
        found.add(file);
      }
    }
    return found.isEmpty() ? below(dependencyRoots(name), name) : found;
  }

  /**
   * Whether a resource needs our copy after all. That happens when a file that we copied is moved
   * to the resources: Maven sees no need to copy it, and our own copy is deleted as stale.
   */
  private boolean isLostByMaven(SourceAsset resource) throws BadInputException {
    return project.isMaven()
        && !resource.node().isFolder()
        && (index.classOutput.isOurs().test(resource.sourcePath())
            || (index.classOutput.hasResources()
                && below(outputRoot(), resource.sourcePath()).isEmpty()));
  }

  /** Whether a file belongs to this project, rather than to a dependency. */
  public boolean isOwn(SourceAsset file) {
    return !file.node().isOfDependency()
        || file.node()
            .realPath()
            .filter(path -> path.startsWith(ProjectLayout.real(project.folder())))
            .isPresent();
  }

  /** Whether the program may find a resource that {@link #find} cannot see. */
  public boolean mayBeUnseen(String name) throws BadInputException {
    String folder = SlashPaths.parent(SymbolicText.fixedStart(name) + '-');
    if (name.equals(JarFile.MANIFEST_NAME)
        || name.startsWith("META-INF/maven/")
        || isOfJdk(folder)
        || index.classOutput.relocated().get().stream()
            .anyMatch(location -> SymbolicText.matches(name, location))) {
      return true;
    }
    String versioned = "META-INF/versions/" + SymbolicText.hole() + '/' + name;
    if (!below(
            Stream.concat(ownRoots().stream(), dependencyRoots(versioned).stream()).toList(),
            versioned)
        .isEmpty()) {
      return true;
    }
    // A folder that the project has is probably the one that is meant.
    return dependencies.mayHide(name)
        && (folder.equals("META-INF") || below(ownRoots(), folder).isEmpty())
        && new ResourceMissExplainer(this).similarName(name).isEmpty();
  }

  private static boolean isOfJdk(String folder) {
    String name = folder.replace('/', '.') + '.';
    return ModuleLayer.boot().modules().stream()
        .filter(module -> module.getName().matches("(java|jdk)\\..*"))
        .flatMap(module -> module.getPackages().stream())
        .anyMatch(own -> name.startsWith(own + '.'));
  }

  /**
   * Whether the class output has the resource by now. Another processor may have written it in the
   * last round.
   */
  public boolean hasAppeared(String name) {
    try {
      return !below(
              index.classOutput.folder().<FileNode>map(folder -> DiskNode.root(folder, "")).stream()
                  .toList(),
              name)
          .isEmpty();
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  /** Returns the roots that the build packages, without the dependencies. */
  List<FileNode> ownRoots() {
    return Stream.concat(resourceRoots().stream(), outputRoot().stream()).toList();
  }

  /**
   * Returns the roots that files are copied from: that of the source file, and the search folders.
   */
  List<FileNode> copyableRoots() {
    return Stream.concat(project.source().root().stream(), project.searchFolders().stream())
        .map(this::root)
        .toList();
  }

  List<FileNode> dependencyRoots(String name) throws BadInputException {
    return dependencies.runTimeRoots(
        SymbolicText.hasHole(name) ? SlashPaths.parent(SymbolicText.fixedStart(name) + '-') : name,
        project);
  }

  List<FileNode> resourceRoots() {
    return index.resourceFolders(project).stream().map(this::root).toList();
  }

  private List<FileNode> outputRoot() {
    return index.classOutput.folder().map(this::root).stream().toList();
  }

  private FileNode root(Path folder) {
    return searchPath.root(folder, project);
  }

  /** Returns what has this name below each of the roots. Unlike a wildcard, it skips nothing. */
  List<SourceAsset> below(List<FileNode> roots, String name) throws BadInputException {
    Optional<Wildcard> wildcard = wildcardOf(name);
    List<SourceAsset> found = new ArrayList<>();
    for (FileNode root : roots) {
      RootedPath start =
          new RootedPath(
              root,
              "",
              wildcard.isPresent() ? LookUpPaths.clean(wildcard.get().folder()) : name,
              false);
      Optional<FileNode> node = start.find();
      if (isInput(root)) {
        wildcard.ifPresentOrElse(
            pattern -> searchPath.inputs.watch(start, pattern.glob()),
            () -> searchPath.inputs.watch(start));
      }
      if (node.isPresent() && wildcard.isEmpty()) {
        found.add(new SourceAsset(start, node.get()));
      } else if (node.isPresent() && node.get().isFolder()) {
        GlobWalk.matches(node.get(), wildcard.orElseThrow().glob())
            .forEach(
                (path, file) ->
                    found.add(
                        new SourceAsset(start.at(SlashPaths.join(start.path(), path)), file)));
      }
    }
    return found;
  }

  /** Whether a root is on the disk, and is not the class output, which the compilation changes. */
  private boolean isInput(FileNode root) {
    return root instanceof DiskNode disk
        && !index.classOutput.folder().equals(Optional.of(disk.path()));
  }

  private static Optional<Wildcard> wildcardOf(String name) throws BadInputException {
    return SymbolicText.hasHole(name) ? Optional.of(Wildcard.ofHoles(name)) : Optional.empty();
  }
}
