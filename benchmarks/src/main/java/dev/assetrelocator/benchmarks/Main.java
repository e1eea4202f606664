package dev.assetrelocator.benchmarks;

import java.util.List;

/**
 * Runs the benchmarks that the arguments name, or all. The working directory is benchmarks/target.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    for (String name :
        args.length > 0
            ? List.of(args)
            : List.of("icons", "scale", "small", "many", "large", "native", "read")) {
      System.out.println("== " + name);
      switch (name) {
        case "icons" -> Compiling.icons();
        case "scale" -> Compiling.scale();
        case "small" -> Compiling.classes(1, 31);
        case "many" -> Compiling.classes(2000, 21);
        case "large" -> Compiling.large();
        case "native" -> Starting.nativeLibrary();
        case "read" -> Starting.firstRead();
        default -> throw new IllegalArgumentException("There is no benchmark " + name);
      }
    }
  }
}
