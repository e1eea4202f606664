/** The annotations that mark the files a program needs. */
module dev.assetrelocator {
  exports dev.assetrelocator;
}
