package com.example.steps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assetrelocator.spi.AssetProblem;
import dev.assetrelocator.spi.AssetTransformer;
import dev.assetrelocator.spi.Transformation;
import java.util.Set;

/** Puts a comment at the top of a file: {@code use = "banner?text=Example Inc."}. */
public final class Banner implements AssetTransformer {
  @Override
  public String name() {
    return "banner";
  }

  @Override
  public Set<String> options() {
    return Set.of("text");
  }

  @Override
  public void transform(Transformation file) throws AssetProblem {
    String text = file.options().get("text");
    if (text == null) {
      throw new AssetProblem("The banner has no text. Write banner?text=...");
    }
    file.setBytes(("// " + text + "\n" + file.text()).getBytes(UTF_8));
  }
}
