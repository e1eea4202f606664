/**
 * Describes what a compilation shipped: the JSON manifest, the HTML report and the warnings on
 * size.
 */
@NullMarked
package dev.assetrelocator.processor.report;

import org.jspecify.annotations.NullMarked;
