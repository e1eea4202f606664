/**
 * The annotation processor. It has no API: put its jar on the processor path. Each stage of its
 * work is a package below this one.
 */
@NullMarked
package dev.assetrelocator.processor;

import org.jspecify.annotations.NullMarked;
