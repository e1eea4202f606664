package dev.assetrelocator.processor.transform;

import dev.assetrelocator.processor.problem.BadInputException;
import dev.assetrelocator.processor.rules.Settings;
import java.util.List;

/** Decides which transformers a file goes through. */
final class Steps {
  /** Runs one transformer, given as in {@code use}. */
  interface Runner {
    void run(String use) throws BadInputException;
  }

  private Steps() {}

  /** Returns the transformers that are known to run, before any has changed the file. */
  static List<String> of(Settings settings, String sourcePath) {
    return settings.use();
  }

  static void run(Settings settings, Draft draft, Runner runner) throws BadInputException {
    if (of(settings, draft.sourcePath).isEmpty()) {
      return;
    }
    if (!(draft.content.bytes() instanceof Content.InMemory)) {
      draft.content = Checksums.of(draft.bytesToTransform());
    }
    for (String use : settings.use()) {
      runner.run(use);
    }
  }
}
