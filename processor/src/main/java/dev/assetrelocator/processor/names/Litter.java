package dev.assetrelocator.processor.names;

import java.util.Set;

/** The files that systems, editors and Git leave in folders. */
public final class Litter {
  private static final Set<String> NAMES =
      Set.of(".git", ".gitkeep", ".DS_Store", "Thumbs.db", "desktop.ini");

  private Litter() {}

  public static boolean includes(String name) {
    return NAMES.contains(name) || name.endsWith("~");
  }
}
