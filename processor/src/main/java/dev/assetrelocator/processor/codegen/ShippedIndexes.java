package dev.assetrelocator.processor.codegen;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Maps;
import dev.assetrelocator.processor.model.AssetSet;
import dev.assetrelocator.processor.model.DeclaredAssets;
import dev.assetrelocator.processor.model.GeneratedName;
import dev.assetrelocator.processor.model.OutputAsset;
import dev.assetrelocator.processor.model.ShippedIndex;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Summarises a generated class for the checks that run after its files have been let go. */
final class ShippedIndexes {
  private ShippedIndexes() {}

  static ShippedIndex of(
      GeneratedName name,
      List<DeclaredAssets> declaredAssets,
      LookUpIndex lookUps,
      Map<String, DeclaredAssets> accessors) {
    return new ShippedIndex(
        name,
        declaredAssets.stream().map(DeclaredAssets::declaration).toList(),
        ImmutableSortedSet.copyOf(lookUps.files.keySet()),
        ImmutableMap.copyOf(Maps.transformValues(lookUps.directories, ShippedIndexes::keysOf)),
        ImmutableMap.copyOf(Maps.transformValues(accessors, ShippedIndexes::accessorOf)));
  }

  private static ShippedIndex.Accessor accessorOf(DeclaredAssets declared) {
    Optional<ShippedIndex.Keys> keys =
        declared.assets() instanceof AssetSet.Matches<OutputAsset> matches
            ? Optional.of(
                new ShippedIndex.Keys(
                    declared.declaration().label(),
                    ImmutableSortedSet.copyOf(matches.files().keySet())))
            : declared.assets() instanceof AssetSet.Directory<OutputAsset> directory
                ? Optional.of(keysOf(directory))
                : Optional.empty();
    ImmutableMap.Builder<String, String> locations = ImmutableMap.builder();
    declared.assets().all().forEach(file -> locations.put(file.sourcePath(), file.location()));
    return new ShippedIndex.Accessor(declared.declaration(), keys, locations.buildKeepingLast());
  }

  private static ShippedIndex.Keys keysOf(AssetSet.Directory<OutputAsset> directory) {
    return new ShippedIndex.Keys(
        directory.sourcePath(), ImmutableSortedSet.copyOf(directory.files().keySet()));
  }
}
