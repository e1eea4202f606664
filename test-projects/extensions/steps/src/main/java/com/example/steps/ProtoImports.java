package com.example.steps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assetrelocator.spi.AssetProblem;
import dev.assetrelocator.spi.AssetTransformer;
import dev.assetrelocator.spi.Transformation;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ships the files that a {@code .proto} file imports, and writes their new names into it. */
public final class ProtoImports implements AssetTransformer {
  private static final Pattern IMPORT =
      Pattern.compile("^(\\s*import (?:public |weak )?\")([^\"]+)");

  @Override
  public String name() {
    return "proto";
  }

  @Override
  public void transform(Transformation file) throws AssetProblem {
    List<String> lines = file.text().lines().toList();
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher imported = IMPORT.matcher(line);
      if (imported.find()) {
        try {
          line =
              imported.group(1)
                  + file.resolve(imported.group(2), "").url()
                  + line.substring(imported.end());
        } catch (AssetProblem missing) {
          file.error(i + 1, imported.start(2) + 1, missing.getMessage());
        }
      }
      result.append(line).append('\n');
    }
    file.setBytes(result.toString().getBytes(UTF_8));
  }
}
