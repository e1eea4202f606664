package dev.assetrelocator;

/**
 * Where the bytes of an asset go.
 *
 * <pre>
 * &#64;AssetRule(test = "*.svg", mode = AssetMode.AUTO, limit = 4096)
 * </pre>
 */
public enum AssetMode {
  /** Into a file in the class output. */
  RESOURCE,

  /** Into the generated class. The public URL is a {@code data:} URL. */
  INLINE,

  /** As {@link #INLINE}, but the file must be text, and its accessor returns a {@code String}. */
  SOURCE,

  /** {@link #INLINE} up to {@link AssetRule#limit} bytes, and {@link #RESOURCE} above. */
  AUTO
}
