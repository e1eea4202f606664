/** Opens nothing. */
module com.example.library {
  requires dev.assetrelocator.runtime;

  exports com.example.library;
}
