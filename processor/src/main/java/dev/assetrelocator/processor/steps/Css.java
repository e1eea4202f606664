package dev.assetrelocator.processor.steps;

import dev.assetrelocator.spi.AssetProblem;
import dev.assetrelocator.spi.AssetReference;
import dev.assetrelocator.spi.AssetTransformer;
import dev.assetrelocator.spi.Transformation;
import java.util.regex.Pattern;

/**
 * Follows and rewrites the references of a stylesheet. The rule attribute {@code follow} runs it.
 */
final class Css implements AssetTransformer {
  static final Pattern CHARSET = Pattern.compile("^@charset \"([^\"]+)\";");

  @Override
  public String name() {
    return "css";
  }

  @Override
  public void transform(Transformation file) throws AssetProblem {
    if (!Formats.mayBe(file, "text/css")) {
      return;
    }
    EncodedText text = new EncodedText(file.bytes(), CHARSET);
    text.rejectUnmarkedUtf16();
    Rewriter rewriter = new Rewriter(file, text, AssetReference::url);
    for (CssScanner.Url url : CssScanner.scan(text.text())) {
      rewriter.css(url, false);
    }
    file.setBytes(text.edited());
  }
}
