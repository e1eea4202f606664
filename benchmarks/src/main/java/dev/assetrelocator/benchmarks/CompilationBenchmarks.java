package dev.assetrelocator.benchmarks;

import java.io.IOException;

/** Measures the time that the processor adds to a compilation. */
final class CompilationBenchmarks {
  private static final int ICONS = 7447;
  private static final String CLEAN = "rm -rf out";

  private CompilationBenchmarks() {}

  private static Comparison.Measurement bareJavac() throws IOException {
    Shell.write("Bare.java", "class Bare {}");
    return Shell.timed(CLEAN, "javac -d out Bare.java", "test -f out/Bare.class");
  }

  private static void createIconProject(String name, int copies) throws Exception {
    Shell.project(name, "@Asset(\"svg/**/*.svg\") int icons;");
    for (int i = 0; i < copies; i++) {
      String folder = name + "/src/main/assets/svg" + (copies == 1 ? "" : "/" + i);
      Shell.run("mkdir -p " + folder + " && cp " + Shell.ICONS + "/* " + folder);
    }
  }

  /**
   * Creates the project {@code icons}, and returns the command that bundles it with esbuild's
   * native binary.
   */
  static String esbuild() throws Exception {
    createIconProject("icons", 1);
    StringBuilder imports = new StringBuilder();
    int number = 0;
    for (String icon : Shell.run("ls " + Shell.ICONS).lines().toList()) {
      imports
          .append("export { default as i")
          .append(number++)
          .append(" } from './src/main/assets/svg/")
          .append(icon)
          .append("';\n");
    }
    Shell.write("icons/entry.js", imports.toString());
    return "node_modules/@esbuild/*/bin/esbuild icons/entry.js --bundle --loader:.svg=file"
        + " --outdir=out --log-level=error";
  }

  /**
   * Compares shipping 7,447 icons with the processor, with two JavaScript bundlers and with a plain
   * copy.
   */
  static void icons() throws Exception {
    String esbuild = esbuild();
    Shell.write(
        "icons/webpack.config.js",
        """
        module.exports = {mode: 'none', entry: './icons/entry.js', module: {rules: [{test: /\\.svg$/, type: 'asset/resource'}]},
          output: {path: require('path').resolve('out'), assetModuleFilename: '[name].[contenthash:8][ext]'}};
        """);
    String all = Shell.hasFiles("out", "svg", ICONS);
    String ours = Shell.JAVAC_WITH_PROCESSOR + " -d out icons/A.java";
    double[] ms =
        new Comparison()
            .add("javac on an empty class", bareJavac())
            .add("ours, clean", Shell.timed(CLEAN, ours, all))
            .add("ours, again", Shell.timed("true", ours, all))
            .add("esbuild", Shell.timed(CLEAN, esbuild, all))
            .add(
                "webpack",
                Shell.timed(CLEAN, "node_modules/.bin/webpack -c icons/webpack.config.js", all))
            .add("cp -r", Shell.timed(CLEAN, "cp -r icons/src/main/assets out", all))
            .add(
                "a processor that only reads the files and their copies",
                Shell.timed(
                    CLEAN,
                    BaselineProcessors.readingAssets("icons") + " -d out icons/A.java",
                    "test -f out/AssetPaths.class"))
            .add(
                "the release",
                Shell.timed(CLEAN, Shell.JAVAC_WITH_RELEASE + " -d out icons/A.java", all))
            .run(11);
    Comparison.print("RATIO added time / esbuild", (ms[1] - ms[0]) / ms[3]);
    Comparison.print("RATIO added time again / clean", (ms[2] - ms[0]) / (ms[1] - ms[0]));
    Comparison.print("added time of only reading / clean", (ms[6] - ms[0]) / (ms[1] - ms[0]));
    Comparison.print("added time of the release / esbuild", (ms[7] - ms[0]) / ms[3]);
  }

  /** Measures how time and peak memory grow with ten times as many icons. */
  static void scale() throws Exception {
    createIconProject("icons", 1);
    createIconProject("icons10", 10);
    String javac =
        "/usr/bin/time -f %M -o NAME/peak "
            + Shell.JAVAC_WITH_PROCESSOR
            + " -J-Xmx256m -d out NAME/A.java";
    double[] ms =
        new Comparison()
            .add(
                "7,447 files",
                Shell.timed(
                    CLEAN, javac.replace("NAME", "icons"), Shell.hasFiles("out", "svg", ICONS)))
            .add(
                "74,470 files",
                Shell.timed(
                    CLEAN,
                    javac.replace("NAME", "icons10"),
                    Shell.hasFiles("out", "svg", 10 * ICONS)))
            .run(3);
    Comparison.print("RATIO time", ms[1] / ms[0]);
    Comparison.print(
        "RATIO peak memory",
        Double.parseDouble(Shell.run("cat icons10/peak"))
            / Double.parseDouble(Shell.run("cat icons/peak")));
  }

  /** Compiles {@code count} classes, one of which has one asset. */
  static void classes(int count, int rounds) throws Exception {
    Shell.project("classes", "@Asset(\"a.txt\") int a;");
    Shell.write("classes/src/main/assets/a.txt", "hello");
    for (int i = 1; i < count; i++) {
      Shell.write(
          "classes/C" + i + ".java",
          """
          import java.util.*;
          class C%d {
            private final List<String> names = new ArrayList<>();
            void add(String name) { if (!name.isBlank()) names.add(name.strip() + names.size()); }
            int length() { int sum = 0; for (String name : names) sum += name.length(); return sum; }
          }
          """
              .formatted(i));
    }
    String sources = " -d out classes/*.java";
    String generated = "test -f out/AssetPaths.class";
    double[] ms =
        new Comparison()
            .add(
                "a processor that generates one empty class",
                Shell.timed(CLEAN, BaselineProcessors.generatingEmptyClass() + sources, generated))
            .add(
                "ours",
                Shell.timed(
                    CLEAN, Shell.JAVAC_WITH_PROCESSOR + sources, Shell.hasFiles("out", "txt", 1)))
            .add(
                "a processor that only writes a copy of our class",
                Shell.timed(
                    CLEAN,
                    BaselineProcessors.copyingGeneratedClass("classes") + sources,
                    generated))
            .add(
                "the release",
                Shell.timed(
                    CLEAN, Shell.JAVAC_WITH_RELEASE + sources, Shell.hasFiles("out", "txt", 1)))
            .run(rounds);
    Comparison.print("RATIO", ms[1] / ms[0]);
    Comparison.print("ratio of only writing the copy", ms[2] / ms[0]);
    Comparison.print("ratio of the release", ms[3] / ms[0]);
  }

  /** Compares shipping one file of 1 GB with hashing and copying it in the shell. */
  static void largeFile() throws Exception {
    String file = "large/src/main/assets/a.bin";
    Shell.project("large", "@Asset(\"a.bin\") int a;");
    Shell.run("head -c 1000000000 /dev/urandom > " + file);
    String same = "cmp " + file + " $(find out -name '*.bin')";
    double[] ms =
        new Comparison()
            .add(
                "sha256sum, then cp",
                Shell.timed(
                    CLEAN + " && mkdir out", "sha256sum " + file + " && cp " + file + " out", same))
            .add(
                "ours, the whole javac run",
                Shell.timed(
                    CLEAN, Shell.JAVAC_WITH_PROCESSOR + " -J-Xmx256m -d out large/A.java", same))
            .run(3);
    Shell.run("rm -rf large out");
    Comparison.print("RATIO", ms[1] / ms[0]);
  }
}
