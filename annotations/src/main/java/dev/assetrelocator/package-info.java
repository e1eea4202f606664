/**
 * The annotations that mark the files a program needs. The processor checks each path, copies the
 * files into the class output and generates an {@code AssetPaths} class that reads them.
 */
package dev.assetrelocator;
