package dev.assetrelocator.processor.declare;

import dev.assetrelocator.processor.problem.Origin;
import java.util.List;

/**
 * One {@code @Asset}.
 *
 * @param path as the user wrote it
 * @param accessor the name that it asks for, which may still be one that Java forbids
 */
public record Declaration(
    Origin origin,
    SourceFile source,
    String path,
    String accessor,
    List<String> exclude,
    boolean optional,
    boolean hidden,
    boolean members) {}
