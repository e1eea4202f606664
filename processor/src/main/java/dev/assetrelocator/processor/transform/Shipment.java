package dev.assetrelocator.processor.transform;

import dev.assetrelocator.processor.declare.Declaration;
import java.util.List;

/**
 * A declaration, and what it ships.
 *
 * @param referenced the further files that those pull in
 */
public record Shipment(Declaration declaration, Shipped shipped, List<ShippedFile> referenced) {}
