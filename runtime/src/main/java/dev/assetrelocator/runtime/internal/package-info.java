/**
 * Rules that the processor and the runtime must share. Not API: the module does not export this
 * package, and the processor carries its own copy.
 */
@NullMarked
package dev.assetrelocator.runtime.internal;

import org.jspecify.annotations.NullMarked;
