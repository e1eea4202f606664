package com.example.modular;

import com.example.library.Tour;
import dev.assetrelocator.Asset;
import java.io.IOException;

/** Prints its own asset, and then those of the library. */
@Asset("name.txt")
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    System.out.print(AssetPaths.name().readString());
    Tour.main(args);
  }
}
