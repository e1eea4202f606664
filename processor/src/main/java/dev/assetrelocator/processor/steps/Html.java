package dev.assetrelocator.processor.steps;

import dev.assetrelocator.spi.AssetProblem;
import dev.assetrelocator.spi.AssetTransformer;
import dev.assetrelocator.spi.Transformation;

/** Rewrites the references of a page to public URLs, since a page is served from any route. */
final class Html implements AssetTransformer {
  @Override
  public String name() {
    return "html";
  }

  @Override
  public void transform(Transformation file) throws AssetProblem {
    if (Formats.mayBe(file, "text/html", "application/xhtml")) {
      new HtmlPage(file).rewrite();
    }
  }
}
