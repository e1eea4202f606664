/** Works out the settings of a file from the options and the rules around its declaration. */
@NullMarked
package dev.assetrelocator.processor.rules;

import org.jspecify.annotations.NullMarked;
