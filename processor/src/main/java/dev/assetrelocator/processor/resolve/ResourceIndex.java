package dev.assetrelocator.processor.resolve;

import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.model.Declaration;
import dev.assetrelocator.processor.model.SourceAsset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What the class output of one module will hold apart from classes. Each plain look-up searches it
 * through a {@link ResourceSearch}.
 */
public final class ResourceIndex {
  /**
   * The class output as this compilation finds it.
   *
   * @param isOurs whether the file at a location is one that an earlier compilation wrote
   * @param relocated gives the locations that this compilation writes assets to
   * @param hasResources whether the build tool is known to have copied its resources there
   */
  public record ClassOutput(
      Optional<Path> folder,
      Predicate<String> isOurs,
      Supplier<Set<String>> relocated,
      boolean hasResources) {}

  private final AssetResolver resolver;
  final ClassOutput classOutput;

  /** The files that this compilation copies, by their names. */
  final SortedMap<String, SourceAsset> copies = new TreeMap<>();

  private final Map<List<Object>, List<Path>> resourceFolders = new HashMap<>();

  public ResourceIndex(AssetResolver resolver, ClassOutput classOutput) {
    this.resolver = resolver;
    this.classOutput = classOutput;
  }

  public ResourceSearch searchFor(Declaration lookUp, Problems problems) throws BadInputException {
    return resolver.resources(this, lookUp, problems);
  }

  public Set<String> copiedNames() {
    return copies.keySet();
  }

  /**
   * Returns the folders that the build packages as they are. The answer is kept, since it takes a
   * reading of the build script.
   */
  List<Path> resourceFolders(ProjectLayout project) {
    return resourceFolders.computeIfAbsent(
        List.of(project.folder(), project.source().root()), unused -> ResourceFolders.of(project));
  }
}
