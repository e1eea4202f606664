package dev.assetrelocator.processor.steps;

import dev.assetrelocator.spi.AssetProblem;
import dev.assetrelocator.spi.AssetTransformer;
import java.util.List;
import java.util.Map;

/** Lists the built-in transformers. Each loads its libraries only when it runs. */
public final class BuiltIn {
  private BuiltIn() {}

  public static List<AssetTransformer> transformers() {
    return List.of(new Css(), new Html(), new Gzip(), new ImageSize(), new Resize());
  }

  /** Checks the values of the options of a built-in transformer, before any file is given to it. */
  public static void check(AssetTransformer transformer, Map<String, String> options)
      throws AssetProblem {
    if (transformer instanceof Resize) {
      Resize.widths(options);
    }
  }
}
