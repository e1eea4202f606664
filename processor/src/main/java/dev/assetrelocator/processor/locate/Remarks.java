package dev.assetrelocator.processor.locate;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.processor.declare.Declaration;
import dev.assetrelocator.processor.glob.PathFilter;
import dev.assetrelocator.processor.names.SlashPaths;
import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.problem.Problems;
import dev.assetrelocator.processor.problem.Wording;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Says what a search left out: in warnings where that may be a surprise, else on request. */
final class Remarks {
  private Remarks() {}

  static void report(
      Declaration declaration,
      Located located,
      List<Walk.Skip> skips,
      boolean debug,
      Problems problems)
      throws BadInputException {
    if (located instanceof Located.Directory directory) {
      warnOfHidden(declaration, skips, problems);
      warnOfRelativeExcludes(declaration, directory, problems);
    }
    if (debug) {
      StringBuilder note = new StringBuilder("Asset " + quote(declaration.path()) + ":");
      for (Found found : located.found()) {
        note.append("\nshipped ").append(found.sourcePath());
        note.append(": found at ").append(found.node().label());
      }
      for (Walk.Skip skip : skips) {
        note.append("\nskipped ").append(skip.sourcePath()).append(": ").append(skip.why());
      }
      if (located.found().isEmpty()) {
        note.append("\nno file is shipped");
      }
      problems.note(declaration.origin(), note.toString());
    }
  }

  private static void warnOfHidden(
      Declaration declaration, List<Walk.Skip> skips, Problems problems) {
    Set<String> hidden = new TreeSet<>();
    for (Walk.Skip skip : skips) {
      if (skip.isHidden()) {
        hidden.add(skip.sourcePath());
      }
    }
    if (!hidden.isEmpty()) {
      problems.warning(
          declaration.origin(),
          "The directory "
              + quote(declaration.path())
              + " is shipped without "
              + Wording.some(hidden)
              + ".\nSet hidden = true to ship hidden names, or list them in exclude.");
    }
  }

  /**
   * An exclude that was written relative to the directory would ship what it means to keep back.
   */
  private static void warnOfRelativeExcludes(
      Declaration declaration, Located.Directory directory, Problems problems)
      throws BadInputException {
    for (String pattern : declaration.exclude()) {
      PathFilter filter = PathFilter.parse(List.of(pattern));
      for (String path : directory.files().keySet()) {
        if (filter.match(path, false).isPresent()) {
          problems.warning(
              declaration.origin(),
              "The exclude "
                  + quote(pattern)
                  + " does not keep back "
                  + quote(SlashPaths.join(directory.sourcePath(), path))
                  + ", since it is matched against the whole source path."
                  + Wording.didYouMean(SlashPaths.join(directory.sourcePath(), pattern)));
          break;
        }
      }
    }
  }
}
