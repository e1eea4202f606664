package dev.assetrelocator.processor.transform;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import com.google.common.collect.ImmutableSortedSet;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.diagnostics.Limits;
import dev.assetrelocator.processor.model.OutputFile;
import dev.assetrelocator.processor.paths.SlashPaths;
import dev.assetrelocator.runtime.internal.LookUpPaths;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Records which file is written to each location of a class output, so that two different files
 * never share one.
 */
final class OutputRegistry {
  /**
   * The keys are case-folded, because macOS and Windows store names that differ only in case as one
   * file.
   */
  private final Map<String, OutputFile> outputs = new LinkedHashMap<>();

  private final ImmutableSortedSet<String> reserved;

  private long spareCopyBytes = Limits.INLINED_BYTES;

  OutputRegistry(List<String> reservedNames) {
    this.reserved =
        ImmutableSortedSet.copyOf(
            reservedNames.stream()
                .map(name -> SlashPaths.fold(LookUpPaths.clean(SlashPaths.nfc(name))))
                .toList());
  }

  /** Returns the names that must not be written, case-folded and sorted. */
  ImmutableSortedSet<String> reserved() {
    return reserved;
  }

  /** Returns {@code name}, with {@code -2} before its extension if it is reserved. */
  String freeFile(String name) {
    String free = name;
    for (int n = 2; !reserved.isEmpty() && reserved.contains(SlashPaths.fold(free)); n++) {
      String stem = SlashPaths.withoutExtension(name);
      free = stem + '-' + n + name.substring(stem.length());
    }
    return free;
  }

  /**
   * Returns {@code name}, with {@code -2} appended if that folder, or any path inside it, is
   * reserved.
   */
  String freeFolder(String name) {
    String free = name;
    for (int n = 2; holdsReserved(SlashPaths.fold(free) + '/'); n++) {
      free = name + '-' + n;
    }
    return free;
  }

  private boolean holdsReserved(String folder) {
    return reserved.stream().anyMatch(name -> (name + '/').startsWith(folder));
  }

  /**
   * Claims the location of {@code output}, and returns it. If an identical file has claimed it in
   * another letter case, that spelling is returned.
   */
  String claim(OutputFile output) throws BadInputException {
    OutputFile first = outputs.putIfAbsent(SlashPaths.fold(output.location()), output);
    if (first == null) {
      return output.location();
    } else if (first.content().sha256().equals(output.content().sha256())) {
      return first.location();
    }
    boolean onlyCase = !first.location().equals(output.location());
    throw new BadInputException(
        quote(first.source())
            + " and "
            + quote(output.source())
            + " are different files, but both would be written to "
            + quote(output.location())
            + (onlyCase ? " on a system that ignores letter case" : "")
            + (output.hasHash()
                ? ". Rename one of them."
                : ". Put [path] or [contenthash] into the name template."));
  }

  List<OutputFile> outputs() {
    return List.copyOf(outputs.values());
  }

  /**
   * Reserves room in the generated classes for the copy of a file that only Android leaves out, and
   * returns false if none is left. Other programs never need such a copy, so it must not cost much.
   */
  boolean reserveSpareCopy(long size) {
    boolean fits = size <= spareCopyBytes;
    spareCopyBytes -= fits ? size : 0;
    return fits;
  }
}
