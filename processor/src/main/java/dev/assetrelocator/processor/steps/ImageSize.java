package dev.assetrelocator.processor.steps;

import dev.assetrelocator.spi.AssetProblem;
import dev.assetrelocator.spi.AssetTransformer;
import dev.assetrelocator.spi.Transformation;

/** Fills {@code AssetFile.image()}. */
final class ImageSize implements AssetTransformer {
  @Override
  public String name() {
    return "image-size";
  }

  @Override
  public void transform(Transformation file) throws AssetProblem {
    if (Formats.mayBe(file, "image/")) {
      Picture picture = Picture.of(file);
      file.setImageSize(picture.width(), picture.height());
    }
  }
}
