package dev.assetrelocator.processor.locate;

/**
 * A file that a declaration names.
 *
 * @param sourcePath its path below the folder that it was found in
 */
public record Found(String sourcePath, Node node) {}
