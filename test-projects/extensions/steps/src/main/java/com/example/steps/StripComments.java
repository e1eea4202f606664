package com.example.steps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assetrelocator.spi.AssetProblem;
import dev.assetrelocator.spi.AssetTransformer;
import dev.assetrelocator.spi.Transformation;

/** Removes the lines that hold only a comment. */
public final class StripComments implements AssetTransformer {
  @Override
  public String name() {
    return "strip-comments";
  }

  @Override
  public void transform(Transformation file) throws AssetProblem {
    file.setBytes(file.text().replaceAll("(?m)^ *//.*\\R?", "").getBytes(UTF_8));
  }
}
