/**
 * The extension points. Implement {@link dev.assetrelocator.spi.AssetTransformer} or {@link
 * dev.assetrelocator.spi.AssetCustomizer}, list the class in {@code META-INF/services}, and put its
 * jar on the processor path.
 */
@NullMarked
package dev.assetrelocator.spi;

import org.jspecify.annotations.NullMarked;
