package dev.assetrelocator.processor.transform;

import dev.assetrelocator.processor.names.SlashPaths;
import java.util.Optional;

/**
 * A file as the runtime will see it.
 *
 * @param name its path below {@code base}, and below {@code publicPath} in its URL
 * @param compiledCopy its bytes in Base64, if the generated class is to hold them
 */
public record ShippedFile(
    String sourcePath,
    String base,
    String name,
    String mediaType,
    String publicPath,
    boolean isExecutable,
    Content content,
    Optional<String> compiledCopy) {

  /** Its path below the class output. */
  public String location() {
    return SlashPaths.join(base, name);
  }
}
