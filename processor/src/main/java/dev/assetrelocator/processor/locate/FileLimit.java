package dev.assetrelocator.processor.locate;

import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.problem.Limits;
import dev.assetrelocator.processor.problem.Wording;

/** The limit on the files of a compilation, which a walk also applies as it goes. */
final class FileLimit {
  private FileLimit() {}

  static void check(int count) throws BadInputException {
    if (count > Limits.FILES) {
      throw new BadInputException(
          "This goes past the limit of "
              + Wording.count(Limits.FILES, "file")
              + " in a compilation. Narrow the pattern, use exclude, or ship one archive.");
    }
  }
}
