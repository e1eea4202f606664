package dev.assetrelocator.processor.steps;

import dev.assetrelocator.spi.AssetTransformer;
import java.util.List;

/** Lists the built-in transformers. Each loads its libraries only when it runs. */
public final class BuiltIn {
  private BuiltIn() {}

  public static List<AssetTransformer> transformers() {
    return List.of(new Css(), new Html(), new Gzip(), new ImageSize(), new Resize());
  }
}
