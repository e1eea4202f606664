package dev.assetrelocator.processor.transform;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.declare.Declaration;
import dev.assetrelocator.processor.locate.Found;
import dev.assetrelocator.processor.locate.Located;
import dev.assetrelocator.processor.locate.Node;
import dev.assetrelocator.processor.names.PortableNames;
import dev.assetrelocator.processor.names.SlashPaths;
import dev.assetrelocator.processor.options.Options;
import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.problem.Limits;
import dev.assetrelocator.processor.problem.Origin;
import dev.assetrelocator.processor.problem.Problems;
import dev.assetrelocator.runtime.internal.TableSyntax;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads what a declaration names, and gives each file its place in the class output. */
public final class Relocator {
  private static final String PUBLIC_PATH = "/assets/";

  /** Most file systems store 255 bytes of a name. The rest is for {@code -2}. */
  private static final int LONGEST_NAME = 250;

  private final Contents contents = new Contents();
  private final Locations locations;
  private final String base;

  public Relocator(Options options) {
    this.locations = new Locations(options.reserved());
    this.base = options.base();
  }

  /** After an error, the result is empty. */
  public Shipment relocate(Declaration declaration, Located located, Problems problems) {
    contents.prefetch(located.found());
    try {
      return new Shipment(declaration, ship(located, declaration.origin()));
    } catch (BadInputException e) {
      problems.error(declaration.origin(), e.getMessage());
      return new Shipment(
          declaration,
          located instanceof Located.Matches
              ? new Shipped.Matches(new TreeMap<>())
              : new Shipped.Absent(located instanceof Located.Directory));
    }
  }

  /** The files to write for all declarations so far. */
  public List<Output> outputs() {
    return locations.outputs();
  }

  private Shipped ship(Located located, Origin origin) throws BadInputException {
    if (located instanceof Located.OneFile one) {
      return new Shipped.OneFile(file(one.file(), origin));
    } else if (located instanceof Located.Matches matches) {
      SortedMap<String, ShippedFile> files = new TreeMap<>();
      for (Map.Entry<String, Found> match : matches.files().entrySet()) {
        files.put(match.getKey(), file(match.getValue(), origin));
      }
      return new Shipped.Matches(files);
    } else if (located instanceof Located.Directory directory) {
      return directory(directory, Optional.empty(), origin);
    } else if (located instanceof Located.Directories directories) {
      return directories(directories.directories(), origin);
    } else if (located instanceof Located.Native library) {
      return library(library, origin);
    }
    return new Shipped.Absent(((Located.Absent) located).isDirectory());
  }

  private ShippedFile file(Found file, Origin origin) throws BadInputException {
    String stem = SlashPaths.withoutExtension(file.sourcePath());
    String extension = file.sourcePath().substring(stem.length());
    String name = hashed(stem, contents.of(file).sha256(), extension);
    return place(file, locations.freeFile(name), false, origin);
  }

  /** A hole can name a directory and those in it. They share one copy of their files. */
  private Shipped directories(SortedMap<String, Located.Directory> located, Origin origin)
      throws BadInputException {
    SortedMap<String, Shipped.Directory> shipped = new TreeMap<>();
    for (Map.Entry<String, Located.Directory> entry : located.entrySet()) {
      Optional<String> inside = Optional.empty();
      for (String outer = SlashPaths.parent(entry.getKey());
          !outer.isEmpty() && inside.isEmpty();
          outer = SlashPaths.parent(outer)) {
        String inner = entry.getKey().substring(outer.length() + 1);
        Shipped.Directory around = shipped.get(outer);
        if (around != null && holds(requireNonNull(located.get(outer)), inner, entry.getValue())) {
          inside = Optional.of(belowBase(around.location()) + '/' + PortableNames.of(inner));
        }
      }
      shipped.put(entry.getKey(), directory(entry.getValue(), inside, origin));
    }
    return new Shipped.Directories(shipped);
  }

  private Shipped library(Located.Native library, Origin origin) throws BadInputException {
    SortedMap<String, Shipped.Platform> platforms = new TreeMap<>();
    // The platforms of a universal binary share one folder.
    Map<String, Shipped.Directory> byHash = new HashMap<>();
    for (Map.Entry<String, Located.Platform> entry : library.platforms().entrySet()) {
      Located.Directory files = entry.getValue().files();
      String sha256 = treeHash(files, true);
      if (!byHash.containsKey(sha256)) {
        String folder =
            locations.freeFolder(
                hashed("native/" + files.sourcePath() + '-' + entry.getKey(), sha256, ""));
        byHash.put(sha256, tree(files, folder, sha256, true, origin));
      }
      platforms.put(
          entry.getKey(),
          new Shipped.Platform(
              byHash.get(sha256), entry.getValue().loadOrder(), entry.getValue().suitsAnyLibc()));
    }
    return new Shipped.Native(platforms);
  }

  private static boolean holds(Located.Directory outer, String path, Located.Directory inner) {
    return inner.files().entrySet().stream()
        .allMatch(file -> file.getValue().equals(outer.files().get(path + '/' + file.getKey())));
  }

  private String belowBase(String location) {
    return location.substring(base.isEmpty() ? 0 : base.length() + 1);
  }

  private Shipped.Directory directory(
      Located.Directory directory, Optional<String> inside, Origin origin)
      throws BadInputException {
    String sha256 = treeHash(directory, false);
    String folder =
        inside.isPresent()
            ? inside.get()
            : locations.freeFolder(hashed(nameOf(directory), sha256, ""));
    return tree(directory, folder, sha256, false, origin);
  }

  /** The name of the project folder belongs to this machine, so it must not reach the output. */
  private static String nameOf(Located.Directory directory) {
    return directory.sourcePath().isEmpty() ? "root" : directory.sourcePath();
  }

  private Shipped.Directory tree(
      Located.Directory directory,
      String folder,
      String sha256,
      boolean allExecutable,
      Origin origin)
      throws BadInputException {
    SortedMap<String, ShippedFile> files = new TreeMap<>();
    for (Map.Entry<String, Found> file : directory.files().entrySet()) {
      String name = folder + '/' + PortableNames.of(file.getKey());
      files.put(file.getKey(), place(file.getValue(), name, allExecutable, origin));
    }
    return new Shipped.Directory(
        nameOf(directory), SlashPaths.join(base, folder), sha256, files, directory.shape());
  }

  private String treeHash(Located.Directory directory, boolean allExecutable)
      throws BadInputException {
    StringBuilder tree = new StringBuilder();
    for (Map.Entry<String, Found> file : directory.files().entrySet()) {
      tree.append(allExecutable || file.getValue().node().isExecutable() ? 'x' : 'f')
          .append(file.getKey());
      tree.append('\0').append(contents.of(file.getValue()).sha256()).append('\0');
    }
    for (Map.Entry<String, String> entry : directory.shape().entrySet()) {
      tree.append('s').append(entry.getKey()).append('\0').append(entry.getValue()).append('\0');
    }
    return Checksums.of(tree.toString().getBytes(UTF_8)).sha256();
  }

  private static String hashed(String stem, String sha256, String extension) {
    String end = '.' + sha256.substring(0, TableSyntax.HASH_LENGTH) + extension;
    String name = SlashPaths.name(stem);
    while (!name.isEmpty() && (name + end).getBytes(UTF_8).length > LONGEST_NAME) {
      name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
    }
    return PortableNames.of(SlashPaths.join(SlashPaths.parent(stem), name + end));
  }

  private ShippedFile place(Found file, String name, boolean executable, Origin origin)
      throws BadInputException {
    Content content = contents.of(file);
    String label = file.node().label();
    String location =
        locations.claim(new Output(SlashPaths.join(base, name), content, label, origin));
    return new ShippedFile(
        file.sourcePath(),
        base,
        belowBase(location),
        MediaTypes.of(file.sourcePath()),
        PUBLIC_PATH,
        executable || file.node().isExecutable(),
        content,
        DroppedNames.includes(name)
            ? Optional.of(compiledCopy(file.node(), content))
            : Optional.empty());
  }

  private static String compiledCopy(Node node, Content content) throws BadInputException {
    if (content.size() > Limits.INLINED_BYTES) {
      throw new BadInputException(
          "Maven and Gradle leave "
              + quote(node.label())
              + " out of jars because of its name, and it is past the limit of 1 MiB for a copy in"
              + " the generated class. Rename it, or leave it out with exclude.");
    }
    try {
      return Base64.getEncoder().encodeToString(content.readAll());
    } catch (IOException e) {
      throw node.unreadable(e);
    }
  }
}
