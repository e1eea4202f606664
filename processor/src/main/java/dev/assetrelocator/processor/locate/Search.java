package dev.assetrelocator.processor.locate;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.processor.declare.Declaration;
import dev.assetrelocator.processor.declare.SourceFile;
import dev.assetrelocator.processor.glob.Glob;
import dev.assetrelocator.processor.glob.Wildcard;
import dev.assetrelocator.processor.names.SlashPaths;
import dev.assetrelocator.processor.options.Options;
import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.problem.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The search for one declaration's files. */
final class Search {
  private final Declaration declaration;
  private final Places places;
  private final Walk.Filter filter;
  private final Options options;
  private final Project project;
  private final List<Walk.Skip> skips = new ArrayList<>();

  Search(Declaration declaration, Places places, Walk.Filter filter, Options options) {
    this.declaration = declaration;
    this.places = places;
    this.filter = filter;
    this.options = options;
    this.project = filter.project();
  }

  /** What matched but was left out. */
  List<Walk.Skip> skips() {
    return skips;
  }

  Located run() throws BadInputException {
    String written = SlashPaths.nfc(declaration.path());
    String path = written.replace('\\', '/');
    // What exists under the literal name wins over any other reading of it.
    Optional<Located> literal = path.equals(written) ? Optional.empty() : fixed(written);
    // In a/*/.. the star would cancel out, and leave a path that exists.
    if (literal.isEmpty()
        && Wildcard.isPattern(path) == Wildcard.isPattern(SlashPaths.normalize(path))) {
      literal = fixed(path);
    }
    if (literal.isPresent()) {
      return literal.get();
    } else if (Wildcard.isPattern(path)) {
      return wildcard(path, Wildcard.parse(path));
    }
    NotFound notFound = notFound(path);
    Optional<String> rightCase = notFound.rightCase();
    if (rightCase.isPresent()) {
      throw notFound.wrongCase(declaration.path(), rightCase.get());
    } else if (declaration.optional()) {
      return new Located.Absent(path.endsWith("/"));
    }
    throw notFound.error(
        "Asset "
            + quote(declaration.path())
            + " not found."
            + notFound.nearest(path.endsWith("/")).map(Wording::didYouMean).orElse(""));
  }

  private Optional<Located> fixed(String path) throws BadInputException {
    List<Place> tried = places.of(path, project);
    for (Place place : tried) {
      Optional<Node> node = place.find();
      if (node.isEmpty()) {
        continue;
      }
      project.admit(node.get());
      if (node.get().isFolder()) {
        return Optional.of(directory(place.path(), tried));
      } else if (path.endsWith("/")) {
        throw new BadInputException(
            "Asset " + quote(path) + " is a file, not a directory. Remove the final /.");
      }
      return Optional.of(new Located.OneFile(new Found(place.path(), node.get())));
    }
    return Optional.empty();
  }

  /** A directory that several search folders have is their union, as on a class path. */
  private Located directory(String sourcePath, List<Place> tried) throws BadInputException {
    SortedMap<String, Node> nodes = new TreeMap<>();
    SortedMap<String, Found> files = new TreeMap<>();
    for (Place place : tried) {
      if (place.isFallback() && !nodes.isEmpty()) {
        break;
      }
      Optional<Walk> walk = walk(place, Glob.parse("**"), true);
      if (walk.isPresent()) {
        for (Map.Entry<String, Node> folder : walk.get().folders.entrySet()) {
          merge(nodes, folder.getKey(), folder.getValue());
        }
        for (Map.Entry<String, Node> file : walk.get().files.entrySet()) {
          merge(nodes, file.getKey(), file.getValue());
          gather(files, file.getKey(), walk.get(), file);
        }
      }
    }
    return new Located.Directory(sourcePath, files, DirectoryShape.of(nodes));
  }

  private static void merge(SortedMap<String, Node> nodes, String path, Node node)
      throws BadInputException {
    Node first = nodes.putIfAbsent(path, node);
    if (first != null && first.isFolder() != node.isFolder()) {
      throw new BadInputException(
          "One of "
              + quote(first.label())
              + " and "
              + quote(node.label())
              + " is a file and the other a folder, but they have one source path. Rename one.");
    }
  }

  private Located wildcard(String path, Wildcard wildcard) throws BadInputException {
    SortedMap<String, Found> files = new TreeMap<>();
    List<Place> tried = places.of(wildcard.folder(), project);
    for (Place place : tried) {
      if (place.isFallback() && !files.isEmpty()) {
        break;
      }
      Optional<Walk> walk = walk(place, wildcard.glob(), wildcard.takesEverything());
      if (walk.isPresent()) {
        for (Map.Entry<String, Node> file : walk.get().files.entrySet()) {
          gather(files, wildcard.key(file.getKey()), walk.get(), file);
        }
      }
    }
    if (files.isEmpty()) {
      new NoMatch(path, wildcard, tried, filter, notFound(wildcard.folder()))
          .check(declaration.optional(), skips);
    }
    return new Located.Matches(files);
  }

  private void gather(
      Map<String, Found> files, String key, Walk walk, Map.Entry<String, Node> file) {
    Found found = new Found(walk.sourcePath(file.getKey()), file.getValue());
    Found first = files.putIfAbsent(key, found);
    if (first != null) {
      String why = quote(first.node().label()) + " comes first";
      skips.add(new Walk.Skip(found.node().label(), why, false));
    }
  }

  private Optional<Walk> walk(Place place, Glob glob, boolean takesEverything)
      throws BadInputException {
    Optional<Node> folder = place.find();
    if (folder.isEmpty() || !folder.get().isFolder()) {
      return Optional.empty();
    } else if (takesEverything && folder.get().realPath().isPresent()) {
      refuseWholeFolder(folder.get().realPath().get());
    }
    Walk walk = new Walk(filter, place.path(), folder.get(), glob);
    skips.addAll(walk.skips);
    return Optional.of(walk);
  }

  /** These hold much that nobody means to publish, so shipping them takes an option. */
  private void refuseWholeFolder(Path folder) throws BadInputException {
    SourceFile source = project.source();
    if (Project.real(project.folder()).startsWith(folder)) {
      if (!options.emitProjectDir()) {
        throw wholeFolder("the whole project folder", "emitProjectDir");
      }
    } else if (!options.emitSourceDir()
        && source.path().isPresent()
        && Project.real(source.path().get()).startsWith(folder)
        && folder.startsWith(Project.real(source.root().orElseThrow()))) {
      throw wholeFolder("the whole folder of this source file", "emitSourceDir");
    }
  }

  private BadInputException wholeFolder(String what, String option) {
    return new BadInputException(
        "Asset "
            + quote(declaration.path())
            + " would ship "
            + what
            + ". Name a folder in it or a kind of file, or permit it with -Aassets."
            + option
            + "=true.");
  }

  private NotFound notFound(String path) throws BadInputException {
    // The habits of getResource: a leading slash, and a bare name for a file beside the class.
    String other =
        path.startsWith("/") || Places.isBesideSource(path)
            ? path.substring(path.indexOf('/') + 1)
            : "./" + path;
    boolean usable = !other.isEmpty() && !SlashPaths.escapes(SlashPaths.normalize(other));
    return new NotFound(
        path, places.of(path, project), usable ? places.of(other, project) : List.of());
  }
}
