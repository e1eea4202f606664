/** Reads and writes the JSON files that every compilation needs. */
@NullMarked
package dev.assetrelocator.processor.json;

import org.jspecify.annotations.NullMarked;
