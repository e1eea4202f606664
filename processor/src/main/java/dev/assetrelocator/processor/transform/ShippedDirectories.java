package dev.assetrelocator.processor.transform;

import static dev.assetrelocator.runtime.internal.Quoting.quote;
import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.config.Setting;
import dev.assetrelocator.processor.config.Settings;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.files.FileNode;
import dev.assetrelocator.processor.model.AssetSet;
import dev.assetrelocator.processor.model.Content;
import dev.assetrelocator.processor.model.OutputAsset;
import dev.assetrelocator.processor.model.SourceAsset;
import dev.assetrelocator.processor.paths.PortableNames;
import dev.assetrelocator.processor.paths.SlashPaths;
import dev.assetrelocator.processor.transformers.RelativeUrls;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The directories that are shipped as a whole. A reference to one of their files points into the
 * directory, so the file is shipped once, and a module has one instance.
 */
final class ShippedDirectories {
  private record Shipped(
      AssetSet.Directory<SourceAsset> source, AssetSet.Directory<OutputAsset> output) {}

  private record Member(Shipped directory, String path) {
    OutputAsset output() {
      return requireNonNull(directory.output().files().get(path));
    }
  }

  private final List<Shipped> directories = new ArrayList<>();

  /** It is filled on first use, because most directories are never referred to. */
  private final Map<FileNode, List<Member>> members = new HashMap<>();

  private int indexed;
  private final IdentityHashMap<Content, List<String>> urls = new IdentityHashMap<>();

  void add(AssetSet.Directory<SourceAsset> source, AssetSet.Directory<OutputAsset> output) {
    directories.add(new Shipped(source, output));
  }

  /**
   * Returns the copy of {@code file} in a directory, if that works wherever a copy of its own with
   * these settings would.
   */
  Optional<OutputAsset> copyOf(SourceAsset file, Settings settings) throws BadInputException {
    for (Member member : membersOf(file)) {
      if (isServedAlike(member.output(), settings)
          && (!settings.get(Setting.FOLLOW) || staysInside(member))) {
        return Optional.of(member.output());
      }
    }
    return Optional.empty();
  }

  /** Returns the address of {@code source} if it is, or lies in, one of these directories. */
  Optional<OutputAsset.Address> addressOf(
      AssetSet.Directory<SourceAsset> source, Settings settings) {
    for (Shipped directory : directories) {
      String inner = SlashPaths.relativize(directory.source().sourcePath(), source.sourcePath());
      String below = directory.source().sourcePath().equals(source.sourcePath()) ? "" : inner;
      boolean hasAll =
          source.files().entrySet().stream()
              .allMatch(
                  file ->
                      file.getValue()
                          .equals(
                              directory
                                  .source()
                                  .files()
                                  .get(SlashPaths.join(below, file.getKey()))));
      if (hasAll
          && directory.output().all().stream()
              .findFirst()
              .filter(file -> isServedAlike(file, settings))
              .isPresent()
          && !source.files().isEmpty()) {
        AssetSet.Placement placement = directory.output().placement().orElseThrow();
        return Optional.of(
            (below.isEmpty() ? placement : placement.below(PortableNames.of(below))).address());
      }
    }
    return Optional.empty();
  }

  private List<Member> membersOf(SourceAsset file) {
    for (; indexed < directories.size(); indexed++) {
      Shipped directory = directories.get(indexed);
      directory
          .source()
          .files()
          .forEach(
              (path, source) ->
                  members
                      .computeIfAbsent(source.node(), node -> new ArrayList<>())
                      .add(new Member(directory, path)));
    }
    return members.getOrDefault(file.node(), List.of());
  }

  private static boolean isServedAlike(OutputAsset copy, Settings settings) {
    return copy.address().base().equals(settings.get(Setting.BASE))
        && copy.address().publicPath().equals(settings.get(Setting.PUBLIC_PATH))
        && (copy.storage() == OutputAsset.Storage.RESOURCE) == settings.get(Setting.EMIT);
  }

  /**
   * Whether all that a file refers to, directly or not, is in its directory. The files there are
   * not rewritten, so any other reference would break.
   */
  private boolean staysInside(Member start) throws BadInputException {
    Map<String, OutputAsset> files = start.directory().output().files();
    Set<String> seen = new HashSet<>(Set.of(start.path()));
    for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      String path = open.pop();
      OutputAsset file = files.get(path);
      if (file == null) {
        return false;
      }
      for (String url : urlsIn(file)) {
        String target =
            SlashPaths.normalize(SlashPaths.join(SlashPaths.parent(path), SlashPaths.nfc(url)));
        if (seen.add(target)) {
          open.push(target);
        }
      }
    }
    return true;
  }

  /** Describes the first reference that leads out of a directory, if there is one. */
  Optional<String> firstUrlLeaving(AssetSet.Directory<OutputAsset> directory)
      throws BadInputException {
    for (Map.Entry<String, OutputAsset> file : directory.files().entrySet()) {
      for (String url : urlsIn(file.getValue())) {
        if (SlashPaths.escapes(
            SlashPaths.normalize(SlashPaths.join(SlashPaths.parent(file.getKey()), url)))) {
          return Optional.of(quote(file.getValue().sourcePath()) + " loads " + quote(url));
        }
      }
    }
    return Optional.empty();
  }

  private List<String> urlsIn(OutputAsset file) throws BadInputException {
    List<String> found = urls.get(file.content());
    if (found == null) {
      found = RelativeUrls.in(file.mediaType(), file.content());
      urls.put(file.content(), found);
    }
    return found;
  }
}
