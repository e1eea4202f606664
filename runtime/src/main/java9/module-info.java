/** Reads and extracts the files that the processor shipped. */
module dev.assetrelocator.runtime {
  requires transitive dev.assetrelocator;

  exports dev.assetrelocator.runtime;
}
