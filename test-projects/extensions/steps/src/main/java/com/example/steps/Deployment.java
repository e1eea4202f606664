package com.example.steps;

import dev.assetrelocator.spi.AssetCustomizer;
import dev.assetrelocator.spi.Customization;

/** Ships only the theme that {@code assets.define} names, and leaves the videos to a CDN. */
public final class Deployment implements AssetCustomizer {
  @Override
  public void customize(Customization file) {
    String path = file.sourcePath();
    if (path.startsWith("themes/")
        && !path.startsWith("themes/" + file.defines().get("theme") + ".")) {
      file.skip();
    } else if (path.startsWith("videos/") && file.defines().containsKey("cdn")) {
      file.replaceWithUrl(file.defines().get("cdn") + path);
    }
  }
}
