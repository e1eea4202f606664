package com.example.app;

import dev.assetrelocator.Asset;
import dev.assetrelocator.AssetRule;
import dev.assetrelocator.runtime.AssetFile;

/** Shows what the extensions in the module {@code steps} made of its files. */
public final class App {
  @Asset("themes/*.properties")
  static final AssetFile THEME = AssetPaths.theme().values().iterator().next();

  @Asset("videos/tour.vtt")
  static final AssetFile SUBTITLES = AssetPaths.subtitles();

  @AssetRule(use = {"proto", "strip-comments", "banner?text=Example Inc."})
  @Asset("schema/order.proto")
  static final AssetFile SCHEMA = AssetPaths.schema();

  private App() {}

  public static void main(String[] args) {
    System.out.print("Theme: " + THEME.readString());
    System.out.println("Subtitles: " + SUBTITLES.publicUrl());
    System.out.print(SCHEMA.readString());
    System.out.println("All: " + AssetPaths.all());
  }
}
