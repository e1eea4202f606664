package dev.assetrelocator.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Thrown when an asset cannot be looked up, read or extracted.
 *
 * <pre>{@code
 * AssetPaths.flags().require("dee"); // No "dee" in "flags/*.svg". Nearest: "de", "ee", "ae".
 * }</pre>
 */
public final class AssetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  AssetException(String message) {
    super(message);
  }

  AssetException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
