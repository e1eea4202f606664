/**
 * What a compilation has read, for the Maven plugin to look at again. This holds machine paths, so
 * it is kept beside the class output and never in it.
 */
@NullMarked
package dev.assetrelocator.processor.inputs;

import org.jspecify.annotations.NullMarked;
