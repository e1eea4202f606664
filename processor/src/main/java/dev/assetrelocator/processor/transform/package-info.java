/**
 * The third stage: reads the located files, and decides the name and location of each. It writes
 * nothing.
 */
@NullMarked
package dev.assetrelocator.processor.transform;

import org.jspecify.annotations.NullMarked;
