/** Has an asset with the same path as one of the library. */
module com.example.modular {
  requires com.example.library;
  requires dev.assetrelocator.runtime;
}
