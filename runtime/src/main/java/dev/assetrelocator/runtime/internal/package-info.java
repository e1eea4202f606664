/**
 * Rules that the processor and the runtime must share. Not API: the module does not export this
 * package, and the processor carries its own copy.
 */
package dev.assetrelocator.runtime.internal;
