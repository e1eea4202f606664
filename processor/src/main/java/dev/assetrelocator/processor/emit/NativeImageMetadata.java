package dev.assetrelocator.processor.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assetrelocator.processor.diagnostics.Origin;
import dev.assetrelocator.processor.json.JsonFields;
import dev.assetrelocator.processor.model.Checksums;
import dev.assetrelocator.processor.model.OutputFile;
import dev.assetrelocator.processor.paths.SlashPaths;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Tells GraalVM's native-image to include the shipped files. GraalVM for JDK 23 and later reads
 * {@code reachability-metadata.json}, and earlier ones read {@code resource-config.json}.
 */
public final class NativeImageMetadata {
  /** One pattern for each folder keeps the metadata small. */
  private final Set<String> folders = new TreeSet<>();

  /** The files that are listed singly, because a pattern for their folder would match classes. */
  private final Set<String> files = new TreeSet<>();

  private NativeImageMetadata(List<OutputFile> outputs, Set<String> copies) {
    for (OutputFile output : outputs) {
      String folder = SlashPaths.parent(output.location());
      if (folder.isEmpty() || copies.contains(output.location())) {
        files.add(output.location());
      } else {
        folders.add(folder);
      }
    }
  }

  /**
   * Returns the metadata files for {@code outputs}.
   *
   * @param copies the locations that were copied for plain look-ups, which lie among the classes
   * @param owner a class of this output. Its name goes into the location, so that the metadata of
   *     several jars does not collide when they are merged
   */
  public static List<OutputFile> of(List<OutputFile> outputs, Set<String> copies, String owner) {
    NativeImageMetadata metadata = new NativeImageMetadata(outputs, copies);
    String folder = "META-INF/native-image/dev.assetrelocator/" + owner;
    return List.of(
        file(folder + "/resource-config.json", metadata.resourceConfig()),
        file(folder + "/reachability-metadata.json", metadata.reachabilityMetadata()));
  }

  private JsonFields resourceConfig() {
    Set<String> patterns = new TreeSet<>();
    folders.forEach(folder -> patterns.add(Pattern.quote(folder + '/') + "[^/]+"));
    files.forEach(file -> patterns.add(Pattern.quote(file)));
    return object("resources", object("includes", objects("pattern", patterns)));
  }

  private JsonFields reachabilityMetadata() {
    Set<String> globs = new TreeSet<>();
    folders.forEach(folder -> globs.add(escapeGlob(folder) + "/*"));
    files.forEach(file -> globs.add(escapeGlob(file)));
    return object("resources", objects("glob", globs));
  }

  private static String escapeGlob(String path) {
    return path.replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0");
  }

  private static JsonFields object(String name, Object value) {
    return new JsonFields().put(name, value);
  }

  private static List<JsonFields> objects(String name, Set<String> values) {
    return values.stream().map(value -> object(name, value)).toList();
  }

  private static OutputFile file(String location, JsonFields json) {
    return new OutputFile(
        location,
        true,
        Checksums.of((json + "\n").getBytes(UTF_8)),
        "the metadata for native-image",
        Origin.NONE);
  }
}
