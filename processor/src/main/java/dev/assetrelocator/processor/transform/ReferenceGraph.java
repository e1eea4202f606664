package dev.assetrelocator.processor.transform;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.concurrent.FreshStack;
import dev.assetrelocator.processor.config.MediaTypes;
import dev.assetrelocator.processor.config.Mode;
import dev.assetrelocator.processor.config.Setting;
import dev.assetrelocator.processor.config.Settings;
import dev.assetrelocator.processor.config.template.NameTemplate;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.diagnostics.Limits;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.files.FileNode;
import dev.assetrelocator.processor.model.Checksums;
import dev.assetrelocator.processor.model.Content;
import dev.assetrelocator.processor.model.OutputAsset;
import dev.assetrelocator.processor.model.SourceAsset;
import dev.assetrelocator.processor.paths.SlashPaths;
import dev.assetrelocator.processor.transformers.RelativeUrls;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Relocates the single files of one declaration, and the files that they refer to.
 *
 * <p>A stylesheet contains the hashed names of its pictures, so its own hash is known only after
 * theirs. The graph is therefore searched depth first, as the transformers find the references.
 * Files that refer to each other have no such order. Tarjan's algorithm for strongly connected
 * components finds these cycles, and the members of each are named together, by a hash of them all.
 */
final class ReferenceGraph {
  /**
   * A file has one node for each query that its name template turns into another name. It has a
   * further one if a reference needs it in another mode, or has it followed in another way.
   */
  private record Key(
      String sourcePath, FileNode node, String query, Mode mode, FollowedAs followedAs) {}

  private static final int LINKS_PER_STACK = 50;

  private final TransformContext context;
  private final OutputNamer namer;
  private final VariantRelocator variants;
  private final AssetFinisher finisher;
  private final Map<Key, ReferenceNode> nodes = new HashMap<>();
  private final Deque<ReferenceNode> unfinished = new ArrayDeque<>();

  ReferenceGraph(TransformContext context) {
    this.context = context;
    this.namer = context.namer();
    this.variants = new VariantRelocator(context);
    this.finisher = new AssetFinisher(context, variants);
  }

  /** Reports what concerns several of the declared files at once. */
  void finish() {
    finisher.finish();
  }

  /**
   * Returns the output for a declared file, or nothing if a customizer skips it or an error has
   * been reported for it.
   */
  Optional<OutputAsset> relocate(SourceAsset file) throws BadInputException {
    ReferenceChain chain = ReferenceChain.declared(file);
    CustomizedSettings customized = context.customize(file);
    if (customized.isSkipped) {
      return Optional.empty();
    } else if (customized.url.isPresent()
        || TransformerChain.appliesTo(customized.settings, file.sourcePath())) {
      ReferenceNode node = visit(chain, customized, "");
      checkNotFailedLeniently(node);
      return Optional.ofNullable(node.output);
    }
    // Most files are copied as they are. They refer to nothing, and so need no node.
    PendingAsset asset = PendingAsset.of(file, customized.settings, context.content(file));
    variants.collect(chain, asset);
    NameTemplate.Name name = namer.name(asset, "", VariantRelocator.hashed(asset));
    return Optional.of(finisher.commit(chain, asset, name, asset.storage()));
  }

  /** Ships what a template refers to. The template itself is shipped with its directory. */
  void followTemplate(SourceAsset template) throws BadInputException {
    CustomizedSettings customized = context.customize(template);
    customized.settings =
        customized
            .settings
            .withDefault(Setting.MODE)
            .with(Setting.EMIT, List.of("false"))
            .with(Setting.USE, List.of("thymeleaf"));
    visit(ReferenceChain.declared(template), customized, "");
  }

  /**
   * Follows a reference that a transformer has found in {@code asset}, the content of {@code from}.
   */
  private ResolvedReference follow(
      ReferenceNode from, PendingAsset asset, ReferenceChain chain, String query)
      throws BadInputException {
    if (from.chain.length() == Limits.REFERENCE_DEPTH
        && !isAmongModules(from.chain)
        && !isAmongModules(chain)) {
      throw new BadInputException(
          "This reference is past the limit of "
              + Limits.REFERENCE_DEPTH
              + " references in a chain. Import the files directly from the top-level stylesheet.");
    }
    SourceAsset file = chain.file();
    CustomizedSettings customized = context.customize(file);
    if (needsLocation(chain, customized.settings)) {
      customized.settings = customized.settings.withDefault(Setting.MODE);
    }
    Optional<OutputAsset> inDirectory = inDirectory(chain, customized);
    if (inDirectory.isPresent()) {
      asset.references.add(file.sourcePath());
      return new ResolvedReference(asset, inDirectory, true, query);
    }
    // The search can pass through thousands of modules before it returns.
    ReferenceNode target =
        chain.length() % LINKS_PER_STACK == 0
            ? FreshStack.call(() -> visit(chain, customized, query))
            : visit(chain, customized, query);
    if (!target.isFinished) {
      from.lowLink = Math.min(from.lowLink, target.lowLink);
      from.isInCycle = true;
    }
    context.addReferenced(target);
    asset.references.add(file.sourcePath());
    if (target.customized.isSkipped) {
      throw new BadInputException(
          "The file refers to "
              + quote(file.sourcePath())
              + ", which the customizer "
              + target.customized.decidedBy
              + " skips. Have it replace that file with a URL instead, or"
              + " remove the reference.");
    }
    checkNotFailedLeniently(target);
    boolean nameHasQuery = target.customized.settings.get(Setting.NAME).usesQuery();
    return new ResolvedReference(
        asset, Optional.ofNullable(target.output), target.isFinished, nameHasQuery ? "" : query);
  }

  private static boolean isAmongModules(ReferenceChain chain) {
    return chain.kind() == ReferenceChain.Kind.IMPORT
        || chain.kind() == ReferenceChain.Kind.PAGE_MODULE;
  }

  /**
   * The FXMLLoader cannot open a {@code data:} URL, and a module that has one can import no path.
   */
  private boolean needsLocation(ReferenceChain chain, Settings settings) throws BadInputException {
    if (chain.isFromFxml()) {
      return true;
    }
    String type = settings.mediaType(SlashPaths.extension(chain.file().sourcePath()));
    return isAmongModules(chain)
        && settings.get(Setting.MODE) != Mode.RESOURCE
        && MediaTypes.isJavaScript(type)
        && (chain.kind() == ReferenceChain.Kind.IMPORT
            || !RelativeUrls.in(type, context.content(chain.file())).isEmpty());
  }

  /** Returns the target's copy in a directory, unless its own rules ask for more than a copy. */
  private Optional<OutputAsset> inDirectory(ReferenceChain chain, CustomizedSettings customized)
      throws BadInputException {
    Settings settings = customized.settings;
    boolean isPlainCopy =
        !chain.isFromFxml()
            && !customized.isSkipped
            && customized.url.isEmpty()
            && TransformerChain.keepsContent(settings.get(Setting.USE))
            && PendingAsset.of(chain.file(), settings, context.content(chain.file())).isFile();
    return isPlainCopy ? context.inDirectory(chain.file(), settings) : Optional.empty();
  }

  /**
   * Fails if {@code node} has no output, and only a finding says why. The compilation then goes on,
   * so nothing may count on that output.
   */
  private static void checkNotFailedLeniently(ReferenceNode node) throws BadInputException {
    if (node.isFinished && node.output == null && node.chain.isLenient()) {
      throw new BadInputException(
          quote(node.file().sourcePath())
              + " cannot be shipped. Fix what is reported for that file.");
    }
  }

  /**
   * Returns the node of a file, and transforms the file if this is the first visit. The node is
   * finished unless it is in a cycle that is still being searched.
   */
  private ReferenceNode visit(ReferenceChain chain, CustomizedSettings customized, String query) {
    String queryInName = customized.settings.get(Setting.NAME).usesQuery() ? query : "";
    String sourcePath = chain.file().sourcePath();
    Mode mode = customized.settings.get(Setting.MODE);
    FollowedAs followedAs =
        FollowedAs.of(chain.kind(), customized.settings, SlashPaths.extension(sourcePath));
    Key key = new Key(sourcePath, chain.file().node(), queryInName, mode, followedAs);
    ReferenceNode node = nodes.get(key);
    if (node != null) {
      return node;
    }
    node = new ReferenceNode(chain, customized, queryInName, nodes.size());
    nodes.put(key, node);
    unfinished.push(node);
    try {
      node.asset =
          customized.isSkipped ? null : transform(node, mode == Mode.INLINE || mode == Mode.SOURCE);
    } catch (BadInputException e) {
      report(node, e);
    }
    if (node.lowLink == node.index) {
      finishComponent(node);
    }
    return node;
  }

  private PendingAsset transform(ReferenceNode node, boolean isInlined) throws BadInputException {
    PendingAsset asset =
        PendingAsset.of(node.file(), node.customized.settings, context.content(node.file()));
    asset.needsPublicUrls = isInlined;
    if (node.customized.url.isEmpty()) {
      TransformerChain.run(
          context, node.chain, asset, (target, query) -> follow(node, asset, target, query));
    }
    return asset;
  }

  /**
   * Finishes {@code root}, together with the nodes above it on the stack, which are in a cycle with
   * it.
   */
  private void finishComponent(ReferenceNode root) {
    List<ReferenceNode> members = new ArrayList<>();
    while (!unfinished.isEmpty() && unfinished.peek().index >= root.index) {
      members.add(unfinished.pop());
    }
    try {
      if (root.isInCycle) {
        finishCycle(members);
      } else if (root.asset != null) {
        finishAlone(root, root.asset);
      }
    } catch (BadInputException e) {
      report(root, e);
    }
    members.forEach(member -> member.isFinished = true);
  }

  private void finishAlone(ReferenceNode node, PendingAsset first) throws BadInputException {
    if (node.customized.url.isPresent()) {
      NameTemplate.Name url =
          new NameTemplate.Name(first.sourcePath, node.customized.url.get(), false);
      node.output = OutputNamer.describe(first, url, OutputAsset.Storage.REPLACED);
      return;
    }
    PendingAsset asset = first;
    OutputAsset.Storage storage = first.storage();
    // Under AUTO, it is known only now that the file is small enough to inline. Relative URLs do
    // not work in an inlined file, so it is transformed again with public URLs. If those make it
    // too large, the first result is written as a resource after all.
    if (storage == OutputAsset.Storage.INLINE && first.hasRelativeUrl) {
      PendingAsset inlined = transform(node, true);
      asset = inlined.storage() == storage ? inlined : first;
      storage = inlined.storage();
    }
    variants.collect(node.chain, asset);
    node.output =
        finisher.commit(
            node.chain, asset, name(node, asset, VariantRelocator.hashed(asset)), storage);
  }

  /**
   * Names the members of a cycle, and transforms them with those names.
   *
   * <p>A member's hash cannot be that of its final bytes, which contain the hashes of the others.
   * So the members get provisional names first, and are transformed with those. The results differ
   * from the final bytes only in the hashes. They show which member is referred to where, with
   * which query, and what the rules make of its URL. Each final name has a hash of all these
   * results.
   */
  private void finishCycle(List<ReferenceNode> component) throws BadInputException {
    // The order must not depend on the member at which the search entered the cycle.
    List<ReferenceNode> members = new ArrayList<>(component);
    members.removeIf(member -> member.asset == null);
    Map<ReferenceNode, String> identities = new HashMap<>();
    for (ReferenceNode member : members) {
      identities.put(
          member,
          String.join(
              "\0",
              member.file().sourcePath(),
              member.query,
              context.content(member.file()).sha256()));
    }
    members.sort(comparing(member -> requireNonNull(identities.get(member))));

    for (ReferenceNode member : members) {
      nameInCycle(member, requireNonNull(identities.get(member)));
    }
    // A reserved name changes a final URL, but would not have matched the provisional one.
    StringBuilder cycle = new StringBuilder(String.join("\0", context.registry().reserved()));
    for (ReferenceNode member : members) {
      cycle
          .append('\0')
          .append(identities.get(member))
          .append(transform(member, false).content.sha256());
    }
    String cycleHash = Checksums.of(cycle.toString().getBytes(UTF_8)).sha256();

    List<NameTemplate.Name> names = new ArrayList<>();
    for (ReferenceNode member : members) {
      names.add(nameInCycle(member, cycleHash + identities.get(member)));
    }
    for (int i = 0; i < members.size(); i++) {
      ReferenceNode member = members.get(i);
      PendingAsset asset = transform(member, false);
      member.output = finisher.commit(member.chain, asset, names.get(i), asset.storageAsFile());
    }
  }

  /**
   * Names a member of a cycle with the hash of {@code text}, so that references to it get a URL.
   */
  private NameTemplate.Name nameInCycle(ReferenceNode member, String text)
      throws BadInputException {
    PendingAsset asset = requireNonNull(member.asset);
    NameTemplate.Name name = name(member, asset, Checksums.of(text.getBytes(UTF_8)));
    member.output = OutputNamer.describe(asset, name, asset.storageAsFile());
    return name;
  }

  /** Returns the name of a node's file, with the hash of {@code hashed} in it. */
  private NameTemplate.Name name(ReferenceNode node, PendingAsset asset, Content hashed)
      throws BadInputException {
    try {
      return namer.name(asset, node.query, hashed);
    } catch (BadInputException e) {
      throw node.chain.inFile(e);
    }
  }

  /** Reports an error whose message names its file already. */
  private void report(ReferenceNode node, BadInputException e) {
    Problems problems = new Problems();
    problems.error(context.declaration().origin(), node.chain.withChain(e.getMessage()));
    finisher.report(node.chain, problems);
  }
}
