/**
 * What the accessors of a generated {@code AssetPaths} class return. Everything here is
 * thread-safe, and works from a folder, a jar or a module.
 */
// This code runs while a JVM starts. Lambdas, regular expressions, String.format, MessageDigest and
// SecureRandom each cost tens of milliseconds there, so no successful call may use them. Each
// class costs up to a millisecond, so what a first use does not need is in classes of its own.
package dev.assetrelocator.runtime;
