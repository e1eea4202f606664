package com.example.codec;

import dev.assetrelocator.NativeLibrary;

/** Calls libcodec, which needs libalphabet. Both are found below target/ and shipped in the jar. */
@NativeLibrary("codec")
public final class Codec {
  static {
    AssetPaths.codec().load();
  }

  private Codec() {}

  static native int rot13(int character);

  public static void main(String[] args) {
    String text = args.length > 0 ? String.join(" ", args) : "Uryyb sebz P";
    text.codePoints().map(Codec::rot13).forEach(c -> System.out.print(Character.toString(c)));
    System.out.println();
    System.out.println("Shipped for " + AssetPaths.codec().platforms() + ": " + AssetPaths.all());
  }
}
