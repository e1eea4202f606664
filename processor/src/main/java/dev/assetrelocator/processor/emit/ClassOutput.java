package dev.assetrelocator.processor.emit;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.processor.problem.Problems;
import dev.assetrelocator.processor.transform.Output;
import java.util.List;

/** Where the compiler puts its classes. */
public interface ClassOutput {
  /** Writes {@code outputs}, or reports why it cannot. */
  void write(List<Output> outputs, Problems problems);

  /** The error for a file that could not be written. */
  static String cannotWrite(Output output, String reason) {
    return "Cannot write "
        + quote(output.source())
        + " to "
        + quote(output.location())
        + " in the class output: "
        + reason
        + ".\nMake the output writable and give it room, or try a clean build.";
  }
}
