package dev.assetrelocator.processor.model;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedSet;
import java.util.List;
import java.util.Optional;

/**
 * What one generated class can find at run time. The checks after attribution compare the code with
 * it.
 *
 * @param files the paths that the methods {@code file(...)} and {@code find(...)} accept
 * @param directories the files in each directory that {@code directory} accepts
 * @param accessors what each accessor returns, by the name of its method
 */
public record ShippedIndex(
    GeneratedName name,
    List<Declaration> declarations,
    ImmutableSortedSet<String> files,
    ImmutableMap<String, Keys> directories,
    ImmutableMap<String, Accessor> accessors) {
  /** The keys of a map, or the paths in a directory. {@code label} names the whole in a message. */
  public record Keys(String label, ImmutableSortedSet<String> keys) {}

  /**
   * A named accessor.
   *
   * @param keys present if it returns a map or a directory
   * @param locations the place of each file in the class output, by its source path
   */
  public record Accessor(
      Declaration declaration, Optional<Keys> keys, ImmutableMap<String, String> locations) {}
}
