package dev.assetrelocator.processor.transform;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.config.Mode;
import dev.assetrelocator.processor.config.Options;
import dev.assetrelocator.processor.config.RuleMatcher;
import dev.assetrelocator.processor.config.Setting;
import dev.assetrelocator.processor.config.Settings;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.diagnostics.Problem;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.files.FileNode;
import dev.assetrelocator.processor.model.AssetSet;
import dev.assetrelocator.processor.model.Declaration;
import dev.assetrelocator.processor.model.DeclaredAssets;
import dev.assetrelocator.processor.model.OutputAsset;
import dev.assetrelocator.processor.model.OutputFile;
import dev.assetrelocator.processor.model.Rule;
import dev.assetrelocator.processor.model.SourceAsset;
import dev.assetrelocator.processor.paths.Scheme;
import dev.assetrelocator.processor.paths.SlashPaths;
import dev.assetrelocator.processor.resolve.AssetResolver;
import dev.assetrelocator.processor.resolve.ResourceIndex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The entry point of this stage. It turns the source files of a declaration into named output
 * files.
 */
public final class Relocator {
  /** The state that all declarations of one class output share. */
  record Shared(
      Options options,
      ExtensionLoader extensions,
      ContentCache contents,
      OutputRegistry registry,
      ShippedDirectories directories,
      Optional<PictureCache> pictureCache) {}

  private final Shared shared;
  private final Settings defaults;
  private final AssetResolver resolver;
  private final RuleValidator ruleValidator;

  /**
   * The errors reported so far. A faulty rule that applies to many declarations is reported only
   * once.
   */
  private final Set<String> errors = new HashSet<>();

  public Relocator(
      Options options,
      Settings defaults,
      ExtensionLoader extensions,
      AssetResolver resolver,
      RuleValidator ruleValidator,
      Optional<Path> pluginFolder) {
    this.shared =
        new Shared(
            options,
            extensions,
            new ContentCache(),
            new OutputRegistry(options.output().reserved()),
            new ShippedDirectories(),
            pluginFolder.map(folder -> new PictureCache(folder.resolve("pictures"))));
    this.defaults = defaults;
    this.resolver = resolver;
    this.ruleValidator = ruleValidator;
  }

  /**
   * Relocates the files of one declaration. After an error, the result has no files, but still has
   * the shape that its accessor needs.
   */
  public DeclaredAssets relocate(
      Declaration declaration, AssetSet<SourceAsset> sources, Problems problems) {
    List<Rule> valid = new ArrayList<>();
    for (Rule rule : declaration.rules()) {
      if (ruleValidator.check(rule, problems)) {
        valid.add(rule);
      }
    }
    if (sources instanceof AssetSet.Absent<SourceAsset> absent) {
      return new DeclaredAssets(
          declaration,
          absent(declaration, absent.kind() == AssetSet.Kind.DIRECTORY, valid),
          List.of());
    }
    shared.contents().prefetch(sources.all());
    try {
      RuleMatcher rules = new RuleMatcher(valid, defaults, shared.options().define());
      TransformContext context =
          new TransformContext(
              declaration, resolver.relatives(declaration, problems), rules, shared, problems);
      AssetSet<OutputAsset> outputs = relocateAll(sources, context, valid);
      rememberDirectories(sources, outputs);
      DeclaredAssets declared = new DeclaredAssets(declaration, outputs, context.finish());
      ruleValidator.addToScopes(sources, declared);
      return declared;
    } catch (BadInputException e) {
      // If no file was found, the resolver has already reported the cause.
      if (!sources.all().isEmpty() && errors.add(String.valueOf(e.getMessage()))) {
        problems.error(declaration.origin(), e.getMessage());
      }
      return new DeclaredAssets(
          declaration,
          sources instanceof AssetSet.Matches
              ? new AssetSet.Matches<>(new TreeMap<>())
              : absent(declaration, sources instanceof AssetSet.Directory, valid),
          List.of());
    }
  }

  private void rememberDirectories(AssetSet<SourceAsset> sources, AssetSet<OutputAsset> outputs) {
    if (sources instanceof AssetSet.Directory<SourceAsset> source
        && outputs instanceof AssetSet.Directory<OutputAsset> output) {
      shared.directories().add(source, output);
    } else if (sources instanceof AssetSet.Directories<SourceAsset> source
        && outputs instanceof AssetSet.Directories<OutputAsset> output) {
      output
          .directories()
          .forEach(
              (path, one) ->
                  shared.directories().add(requireNonNull(source.directories().get(path)), one));
    }
  }

  /**
   * Whether {@code sources} must be relocated before other files, whose references may point into
   * it.
   */
  public static boolean comesFirst(AssetSet<SourceAsset> sources) {
    return sources instanceof AssetSet.Directory || sources instanceof AssetSet.Directories;
  }

  /** Copies what a plain look-up asks for, and the build would not package. */
  public DeclaredAssets copy(Declaration lookUp, ResourceIndex resources, Problems problems) {
    try {
      TransformContext context =
          new TransformContext(
              lookUp, resolver.relatives(lookUp, problems), rulesOf(lookUp), shared, problems);
      return new DeclaredAssets(
          lookUp,
          new ResourceCopier(resources.searchFor(lookUp, problems), context).copyAll(),
          context.finish());
    } catch (BadInputException e) {
      problems.add(
          new Problem(lookUp.declaredPath().severityOfMiss(), lookUp.origin(), e.getMessage()));
      return new DeclaredAssets(lookUp, AssetSet.absent(false), List.of());
    }
  }

  /** Whether the rules around a plain look-up let the references of a file be followed. */
  public boolean follows(Declaration lookUp, SourceAsset file) throws BadInputException {
    return rulesOf(lookUp).of(file.sourcePath(), false).get(Setting.FOLLOW);
  }

  /** An invalid rule has stopped the compilation before the plain look-ups are read. */
  private RuleMatcher rulesOf(Declaration lookUp) throws BadInputException {
    return new RuleMatcher(lookUp.rules(), defaults, shared.options().define());
  }

  /** Returns the hash of a source file, if it has been read. */
  public Optional<String> sha256IfRead(FileNode file) {
    return shared.contents().sha256IfRead(file);
  }

  /** Removes the cached results of pictures that are no longer shipped. */
  public void pruneCache() {
    shared.pictureCache().ifPresent(PictureCache::prune);
  }

  /** Returns the files to write for all declarations that have been relocated so far. */
  public List<OutputFile> outputs() {
    return shared.registry().outputs();
  }

  /**
   * Returns the set for a missing file or directory. The rules still decide the type of its
   * accessor, such as {@code String} for {@code mode = SOURCE}.
   */
  private AssetSet<OutputAsset> absent(
      Declaration declaration, boolean isDirectory, List<Rule> rules) {
    try {
      String path = SlashPaths.normalize(Scheme.strip(declaration.path().replace('\\', '/')));
      Settings settings =
          new RuleMatcher(rules, defaults, shared.options().define()).of(path, false);
      return new AssetSet.Absent<>(
          isDirectory
              ? AssetSet.Kind.DIRECTORY
              : settings.get(Setting.MODE) == Mode.SOURCE
                  ? AssetSet.Kind.TEXT
                  : AssetSet.Kind.FILE);
    } catch (BadInputException e) {
      throw new AssertionError("The rules were checked", e);
    }
  }

  private static AssetSet<OutputAsset> relocateMatches(
      AssetSet.Matches<SourceAsset> matches, ReferenceGraph graph, TransformContext context)
      throws BadInputException {
    SortedMap<String, OutputAsset> files = new TreeMap<>();
    SpriteRelocator sprite = null;
    for (Map.Entry<String, SourceAsset> match : matches.files().entrySet()) {
      Optional<Settings> ofSprite = context.spriteSettings(match.getValue());
      if (ofSprite.isPresent()) {
        sprite = sprite == null ? new SpriteRelocator(context) : sprite;
        sprite.add(match.getKey(), match.getValue(), ofSprite.get());
      } else {
        graph.relocate(match.getValue()).ifPresent(file -> files.put(match.getKey(), file));
      }
    }
    graph.finish();
    if (sprite != null) {
      files.putAll(sprite.finish());
    }
    return new AssetSet.Matches<>(files);
  }

  private static void warnIfSpriteIsIdle(AssetSet<SourceAsset> sources, TransformContext context)
      throws BadInputException {
    for (SourceAsset file : sources.all()) {
      if (context.spriteSettings(file).isPresent()) {
        context
            .problems()
            .warning(
                context.declaration().origin(),
                "sprite needs a wildcard such as icons/*.svg, so "
                    + quote(file.sourcePath())
                    + " is shipped as it is. Write one, or leave the file out of the rule.");
        return;
      }
    }
  }

  private AssetSet<OutputAsset> relocateAll(
      AssetSet<SourceAsset> sources, TransformContext context, List<Rule> rules)
      throws BadInputException {
    ReferenceGraph graph = new ReferenceGraph(context);
    for (SourceAsset template :
        comesFirst(sources)
            ? new DirectoryRelocator(context).templatesIn(sources)
            : List.<SourceAsset>of()) {
      graph.followTemplate(template);
    }
    if (sources instanceof AssetSet.Matches<SourceAsset> matches) {
      return relocateMatches(matches, graph, context);
    } else if (sources instanceof AssetSet.Directories<SourceAsset> directories) {
      return new DirectoryRelocator(context).directories(directories.directories());
    } else if (sources instanceof AssetSet.NativeLibrary<SourceAsset> library) {
      return new DirectoryRelocator(context).library(library);
    }
    warnIfSpriteIsIdle(sources, context);
    Declaration declaration = context.declaration();
    CustomizedSettings customized;
    if (sources instanceof AssetSet.OneFile<SourceAsset> one) {
      Optional<OutputAsset> file = graph.relocate(one.file());
      graph.finish();
      if (file.isPresent()) {
        return new AssetSet.OneFile<>(file.get());
      }
      customized = context.customize(one.file());
    } else {
      AssetSet.Directory<SourceAsset> source = (AssetSet.Directory<SourceAsset>) sources;
      DirectoryRelocator relocator = new DirectoryRelocator(context);
      Optional<AssetSet.Directory<OutputAsset>> directory = relocator.directory(source);
      if (directory.isPresent()) {
        return directory.get();
      }
      customized = relocator.customize(source);
    }
    if (customized.isSkipped && !declaration.optional()) {
      throw new BadInputException(
          "A customizer skips "
              + quote(declaration.label())
              + ", so its accessor would have no file to return. Set optional = true, or change "
              + customized.decidedBy
              + ".");
    }
    return absent(declaration, sources instanceof AssetSet.Directory, rules);
  }
}
