package com.example.library;

import dev.assetrelocator.NativeLibrary;

/** The JNI class. */
@NativeLibrary("answer")
public final class Answer {
  private Answer() {}

  public static native int get();
}
