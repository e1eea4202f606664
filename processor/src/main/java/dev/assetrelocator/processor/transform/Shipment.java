package dev.assetrelocator.processor.transform;

import dev.assetrelocator.processor.declare.Declaration;

/** A declaration, and what it ships. */
public record Shipment(Declaration declaration, Shipped shipped) {}
