/** The goals that run before the compiler. They take no configuration. */
@NullMarked
package dev.assetrelocator.maven;

import org.jspecify.annotations.NullMarked;
