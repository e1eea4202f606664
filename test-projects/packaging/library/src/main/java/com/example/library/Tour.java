package com.example.library;

import dev.assetrelocator.Asset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads files, lists a map, extracts a directory and loads a native library. */
@Asset("name.txt")
@Asset("./query.sql")
@Asset("flags/*.txt")
@Asset("tool")
public final class Tour {
  private Tour() {}

  public static void main(String[] args) throws IOException {
    System.out.print(AssetPaths.name().readString() + AssetPaths.query().readString());
    System.out.println(AssetPaths.flags().keySet());
    Path tool = AssetPaths.tool().extract();
    System.out.println(
        Files.isExecutable(tool.resolve("bin/run"))
            + " "
            + Files.size(tool.resolve("package.html")));
    AssetPaths.answer().load();
    System.out.println(Answer.get());
  }
}
