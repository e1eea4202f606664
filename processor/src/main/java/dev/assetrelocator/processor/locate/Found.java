package dev.assetrelocator.processor.locate;

/** A file that a declaration names, and where it was found. */
public record Found(Place place, Node node) {
  /** Its path below the folder that it was found in. */
  public String sourcePath() {
    return place.sourcePath();
  }
}
