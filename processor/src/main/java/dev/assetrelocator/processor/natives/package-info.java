/**
 * The stage for native libraries: picks one binary for each platform, gathers the libraries that it
 * needs, and checks its JNI symbols.
 */
@NullMarked
package dev.assetrelocator.processor.natives;

import org.jspecify.annotations.NullMarked;
