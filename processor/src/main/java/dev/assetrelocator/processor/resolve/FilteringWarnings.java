package dev.assetrelocator.processor.resolve;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.assetrelocator.processor.diagnostics.Phrases;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.files.DiskNode;
import dev.assetrelocator.processor.model.Declaration;
import dev.assetrelocator.processor.model.SourceAsset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Warns of a resource whose placeholders the build fills in, such as {@code v=${project.version}}.
 * The build does so only in its own copy, and the asset keeps the placeholder.
 *
 * <p>That copy is never shipped unasked. It may be stale or not yet written when the compiler runs,
 * so the same sources would give different bytes.
 */
final class FilteringWarnings {
  /** Larger files are not compared, so that media among the resources does not slow the build. */
  private static final int MAX_SIZE = 1024 * 1024;

  /** The groups are the source set, the folder in it and the path of the resource. */
  private static final Pattern IN_SOURCE_SET = Pattern.compile("src/([^/]+)/([^/]+)/(.+)");

  /** How the build processes the resources of one source set. */
  private record Processing(List<Path> copyFolders, List<GradleFilters.Filter> gradleFilters) {}

  /** A file that has {@code placeholder}, and the copy in which the build fills that in. */
  private record Finding(String label, String placeholder, String copy) {}

  private final ProjectLayout project;
  private final List<Path> outputs;
  private final Map<String, Processing> bySourceSet = new HashMap<>();

  FilteringWarnings(ProjectLayout project, List<Path> outputs) {
    this.project = project;
    this.outputs = outputs;
  }

  /** Reports one warning for all of {@code assets} that the build filters. */
  void report(Declaration declaration, Collection<SourceAsset> assets, Problems problems) {
    List<Finding> findings = new ArrayList<>();
    for (SourceAsset asset : assets) {
      if (!isInAssetsFolder(asset.node().label())) {
        examine(asset).ifPresent(findings::add);
      }
    }
    if (findings.isEmpty()) {
      return;
    }
    Finding first = findings.get(0);
    List<String> others = findings.stream().skip(1).map(Finding::label).toList();
    problems.warning(
        declaration.origin(),
        quote(first.label())
            + " is shipped with "
            + first.placeholder()
            + " not filled in, because the build filters only its own copy."
            + (others.isEmpty() ? "" : " The same goes for " + Phrases.some(others) + ".")
            + "\nFor the filtered text, declare "
            + quote(first.copy())
            + " instead"
            + (first.copy().startsWith("build/resources/")
                ? ", and make the resource task an input of the compiler, as in"
                    + " tasks.compileJava { inputs.files(tasks.processResources) }."
                : ".")
            + "\nTo keep the placeholder, move the file to the assets folder or add"
            + " @SuppressWarnings(\"assets\").");
  }

  /** A file in the class output is never a copy of one in {@code src/<source set>/assets}. */
  private static boolean isInAssetsFolder(String label) {
    return label.startsWith("src/")
        && label.startsWith("/assets/", label.indexOf('/', "src/".length()));
  }

  private Optional<Finding> examine(SourceAsset asset) {
    if (!(asset.node() instanceof DiskNode file)
        || file.isOfDependency()
        || file.size() > MAX_SIZE) {
      return Optional.empty();
    }
    Matcher parts = IN_SOURCE_SET.matcher(file.label());
    try {
      if (!parts.matches()) {
        return inCopy(file, "main", asset.sourcePath());
      }
      Optional<Finding> finding = inCopy(file, parts.group(1), parts.group(3));
      return finding.isEmpty() && parts.group(2).equals("resources")
          ? inGradleScript(file, parts.group(1), parts.group(3))
          : finding;
    } catch (IOException | InvalidPathException unreadable) {
      // If the asset itself cannot be read, the stage that copies it reports that.
      return Optional.empty();
    }
  }

  /** Finds a placeholder of {@code file} that is gone from the build's copy at {@code path}. */
  private Optional<Finding> inCopy(DiskNode file, String sourceSet, String path)
      throws IOException {
    for (Path folder : processing(sourceSet).copyFolders()) {
      Path copy = folder.resolve(path);
      if (isFreshCopy(copy, file.path()) && Files.mismatch(copy, file.path()) >= 0) {
        Set<String> kept = placeholders(text(copy)).collect(toImmutableSet());
        return placeholders(text(file.path()))
            .filter(placeholder -> !kept.contains(placeholder))
            .findFirst()
            .map(placeholder -> new Finding(file.label(), placeholder, project.label(copy)));
      }
    }
    return Optional.empty();
  }

  /** A copy that is older than its source may lack a placeholder only because that is new. */
  private static boolean isFreshCopy(Path copy, Path source) throws IOException {
    return Files.isRegularFile(copy)
        && Files.size(copy) <= 2L * MAX_SIZE
        && Files.getLastModifiedTime(copy).compareTo(Files.getLastModifiedTime(source)) >= 0;
  }

  private Optional<Finding> inGradleScript(DiskNode file, String sourceSet, String path)
      throws IOException {
    for (GradleFilters.Filter filter : processing(sourceSet).gradleFilters()) {
      if (filter.files().matches(path)) {
        Optional<String> placeholder = filter.placeholder().in(text(file.path())).findFirst();
        if (placeholder.isPresent()) {
          String copy = "build/resources/" + sourceSet + '/' + path;
          return Optional.of(new Finding(file.label(), placeholder.get(), copy));
        }
      }
    }
    return Optional.empty();
  }

  private Processing processing(String sourceSet) {
    return bySourceSet.computeIfAbsent(
        sourceSet,
        set -> new Processing(copyFolders(set), GradleFilters.of(project.folder(), set)));
  }

  private List<Path> copyFolders(String sourceSet) {
    List<Path> folders = new ArrayList<>(outputs);
    // The output that lies within another one is the base folder, which holds our own files.
    folders.removeIf(
        folder ->
            outputs.stream().anyMatch(other -> folder.startsWith(other) && !folder.equals(other)));
    folders.add(project.folder().resolve("build/resources").resolve(sourceSet));
    if (sourceSet.equals("main")) {
      // Tests can declare the main resources, whose copies are not in their own class output.
      folders.add(project.folder().resolve("target/classes"));
    }
    return folders.stream().distinct().filter(Files::isDirectory).toList();
  }

  private static Stream<String> placeholders(String text) {
    return Stream.of(Placeholder.values()).flatMap(notation -> notation.in(text));
  }

  /** Reads a file in any encoding that includes ASCII. A binary file gives an empty text. */
  private static String text(Path file) throws IOException {
    String text = Files.readString(file, ISO_8859_1);
    return text.indexOf('\0') < 0 ? text : "";
  }
}
