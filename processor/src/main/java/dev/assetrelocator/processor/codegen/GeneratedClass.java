package dev.assetrelocator.processor.codegen;

import com.google.common.collect.ImmutableList;
import dev.assetrelocator.processor.model.OutputFile;
import dev.assetrelocator.processor.model.ShippedIndex;
import java.util.List;

/**
 * The source and the resources of one generated {@code AssetPaths} class.
 *
 * @param source only ASCII, so that it compiles in any encoding
 * @param constants the values of the class's constants
 * @param resources the pages of the table that are stored outside the source
 * @param index what the class can find
 */
public record GeneratedClass(
    String source,
    ImmutableList<String> constants,
    List<OutputFile> resources,
    ShippedIndex index) {}
