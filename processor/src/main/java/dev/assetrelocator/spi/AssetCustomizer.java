package dev.assetrelocator.spi;

/**
 * Sees each file after the rules, and may change how it is shipped.
 *
 * <pre>{@code
 * public final class VideosOnCdn implements AssetCustomizer {
 *   public void customize(Customization file) {
 *     if (file.sourcePath().startsWith("videos/")) {
 *       file.replaceWithUrl("https://cdn.example/" + file.sourcePath());
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>Customizers run in the order of their class names.
 */
public interface AssetCustomizer {
  /**
   * Customizes one file, or one declared directory as a whole.
   *
   * @param file the file, and what can be done with it
   * @throws Exception becomes a compile error, as for {@link AssetTransformer#transform}
   */
  void customize(Customization file) throws Exception;
}
