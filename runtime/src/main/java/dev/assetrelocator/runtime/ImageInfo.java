package dev.assetrelocator.runtime;

import dev.assetrelocator.runtime.internal.PublicUrls;

/**
 * The size of a picture, as the transformers {@code image-size} and {@code resize} found it.
 *
 * <pre>{@code
 * ImageInfo photo = AssetPaths.photo().image().get();
 * String attributes = "width=" + photo.width() + " srcset='" + photo.srcset() + "'";
 * }</pre>
 */
public final class ImageInfo {
  private final AssetFile file;

  /** The width and the height, then the width and the encoded name of each scaled copy. */
  private final String[] fields;

  ImageInfo(AssetFile file, String image) {
    this.file = file;
    this.fields = image.split(" ", -1);
  }

  /** {@return the width in pixels as a browser shows it, so after any EXIF rotation} */
  public int width() {
    return Integer.parseInt(fields[0]);
  }

  /** {@return the height, like {@link #width}} */
  public int height() {
    return Integer.parseInt(fields[1]);
  }

  /**
   * {@return the public URLs of the scaled copies and of the picture itself, for a {@code srcset}
   * attribute}
   */
  public String srcset() {
    StringBuilder srcset = new StringBuilder();
    for (int i = 2; i < fields.length; i += 2) {
      srcset
          .append(PublicUrls.under(file.publicPath(), ""))
          .append(fields[i + 1])
          .append(' ')
          .append(fields[i])
          .append("w, ");
    }
    return srcset.append(file.publicUrl()).append(' ').append(fields[0]).append('w').toString();
  }
}
