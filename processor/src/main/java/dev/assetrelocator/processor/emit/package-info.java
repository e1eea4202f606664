/** The fourth stage: writes the files into the class output, all of them or none. */
@NullMarked
package dev.assetrelocator.processor.emit;

import org.jspecify.annotations.NullMarked;
