/** Reads shared libraries, one class for each format. No offset or count in a file is trusted. */
@NullMarked
package dev.assetrelocator.processor.natives.format;

import org.jspecify.annotations.NullMarked;
