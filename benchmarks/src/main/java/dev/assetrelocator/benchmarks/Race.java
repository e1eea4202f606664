package dev.assetrelocator.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Measures several contenders in turns, so that a slow minute of the machine hits all alike. */
final class Race {
  /** Does the work once in a fresh process, checks the result, and returns milliseconds. */
  interface Contender {
    double run() throws Exception;
  }

  private final Map<String, Contender> contenders = new LinkedHashMap<>();

  Race add(String name, Contender contender) {
    contenders.put(name, contender);
    return this;
  }

  /** Prints and returns the medians, in the order of adding. A first round is not counted. */
  double[] run(int rounds) throws Exception {
    List<String> names = List.copyOf(contenders.keySet());
    double[][] times = new double[names.size()][rounds + 1];
    for (int round = 0; round <= rounds; round++) {
      int i = 0;
      for (Contender contender : contenders.values()) {
        times[i++][round] = contender.run();
      }
    }
    double[] medians = new double[names.size()];
    for (int i = 0; i < medians.length; i++) {
      medians[i] = Arrays.stream(times[i]).skip(1).sorted().toArray()[rounds / 2];
      print(names.get(i) + ", ms", medians[i]);
    }
    return medians;
  }

  static void print(String what, double value) {
    System.out.printf(Locale.ROOT, "%-58s %10.2f%n", what, value);
  }
}
