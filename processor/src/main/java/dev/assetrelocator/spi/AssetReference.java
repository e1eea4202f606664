package dev.assetrelocator.spi;

/**
 * A shipped file that another refers to.
 *
 * <pre>{@code
 * String css = "url(" + file.resolve("logo.png", "").url() + ")";
 * }</pre>
 *
 * <p>The processor implements this interface, and later releases may add methods to it.
 */
public interface AssetReference {
  /**
   * {@return the URL to write into the file that refers to it: a relative one where that works,
   * else {@link #publicUrl}}
   */
  String url();

  /** {@return the URL that works from any page} For an inlined file it is a {@code data:} URL. */
  String publicUrl();

  /**
   * {@return {@code sha256-<base64>} of the shipped bytes}
   *
   * @throws AssetProblem if the two files refer to each other, so that neither can hold the other's
   *     hash
   */
  String integrity() throws AssetProblem;
}
