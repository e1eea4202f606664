package dev.assetrelocator.benchmarks;

import java.awt.image.BufferedImage;
import java.io.File;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;

/** Measures the builds that people wait for most: those in which little or nothing has changed. */
final class RebuildBenchmarks {
  private static final String ICONS = "@Asset(\"svg/*.svg\") int icons;";
  private static final int ICON_COUNT = 7447;
  private static final int PHOTOS = 50;

  private RebuildBenchmarks() {}

  static void maven() throws Exception {
    MavenProjects.plain("empty");
    MavenProjects.plain("resources");
    Shell.run("cp -r " + Shell.ICONS + " resources/src/main/resources");
    for (String project : List.of("unchanged", "edited", "released")) {
      MavenProjects.withProcessor(
          project,
          project.equals("released") ? MavenProjects.RELEASED : MavenProjects.CURRENT,
          ICONS);
      Shell.run("cp -r " + Shell.ICONS + " " + project + "/src/main/assets");
    }
    double[] ms =
        new Comparison()
            .add(
                "no files",
                Shell.timed(
                    "true", MavenProjects.compile("empty"), "test -f empty/target/classes/A.class"))
            .add("unchanged, in src/main/resources", unchanged("resources"))
            .add("unchanged, ours", unchanged("unchanged"))
            .add("one icon edited, ours", edited("edited"))
            .add("one icon edited, the release", edited("released"))
            .run(15);
    Comparison.print("RATIO added when unchanged / resources", (ms[2] - ms[0]) / (ms[1] - ms[0]));
    Comparison.print("RATIO added after an edit / the release", (ms[3] - ms[0]) / (ms[4] - ms[0]));
  }

  private static Comparison.Measurement unchanged(String project) {
    return Shell.timed(
        "true",
        MavenProjects.compile(project),
        Shell.hasFiles(project + "/target/classes", "svg", ICON_COUNT));
  }

  private static Comparison.Measurement edited(String project) {
    String icon = project + "/src/main/assets/svg/home.svg";
    return Shell.timed(
        "echo >> " + icon,
        MavenProjects.compile(project),
        "cmp " + icon + " " + project + "/target/classes/META-INF/assets/svg/home.*.svg");
  }

  /** The second compilation follows an edit of the class, so Maven runs the processor again. */
  static void photos() throws Exception {
    MavenProjects.withProcessor(
        "photos",
        MavenProjects.CURRENT,
        "@Asset(\"*.jpg\") @AssetRule(use = {\"resize?widths=320,640\", \"webp\"}) int photos;");
    for (int i = 0; i < PHOTOS; i++) {
      ImageIO.write(photo(new Random(i)), "jpg", new File("photos/src/main/assets/" + i + ".jpg"));
    }
    String all = Shell.hasFiles("photos/target/classes", "webp", 3 * PHOTOS);
    String recompiled =
        " && test photos/target/classes/b/A.class -nt photos/src/main/java/b/A.java";
    double[] ms =
        new Comparison()
            .add("first", Shell.timed("rm -rf photos/target", MavenProjects.compile("photos"), all))
            .add(
                "second",
                Shell.timed(
                    "echo >> photos/src/main/java/b/A.java",
                    MavenProjects.compile("photos"),
                    all + recompiled))
            .run(3);
    Comparison.print("RATIO second / first", ms[1] / ms[0]);
  }

  private static BufferedImage photo(Random random) {
    BufferedImage image = new BufferedImage(1600, 1067, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        image.setRGB(
            x, y, ((x / 8) << 16 | (y / 6) << 8 | (x + y) / 14) + 0x010101 * random.nextInt(24));
      }
    }
    return image;
  }

  /** All projects are compiled from scratch by one daemon, which the first rounds warm up. */
  static void gradle() throws Exception {
    String esbuild = CompilationBenchmarks.esbuild();
    Shell.run("rm -rf gradle");
    for (String folder :
        List.of("gradle/icons/src/main/assets", "gradle/plain/src/main/resources")) {
      Shell.run("mkdir -p " + folder + " && cp -r " + Shell.ICONS + " " + folder);
    }
    Shell.write(
        "gradle/settings.gradle",
        "pluginManagement { repositories { mavenLocal() } }\ninclude 'empty', 'plain', 'icons'");
    for (String project : List.of("gradle/empty", "gradle/plain")) {
      Shell.write(project + "/build.gradle", "plugins { id 'java' }");
      Shell.write(project + "/src/main/java/A.java", "class A {}");
    }
    Shell.write(
        "gradle/icons/build.gradle",
        "plugins { id 'dev.assetrelocator' version '"
            + MavenProjects.CURRENT
            + "' }\nrepositories { mavenLocal() }");
    Shell.write(
        "gradle/icons/src/main/java/A.java",
        "import dev.assetrelocator.*; class A { " + ICONS + " }");
    Comparison comparison =
        new Comparison()
            .add(
                "an empty class",
                Shell.timed(
                    "rm -rf gradle/empty/build",
                    "gradle -q -p gradle :empty:classes",
                    "test -d gradle/empty/build/classes"))
            .add(
                "ours",
                Shell.timed(
                    "rm -rf gradle/icons/build",
                    "gradle -q -p gradle :icons:classes",
                    Shell.hasFiles("gradle/icons/build", "svg", ICON_COUNT)))
            .add(
                "esbuild",
                Shell.timed("rm -rf out", esbuild, Shell.hasFiles("out", "svg", ICON_COUNT)))
            .add(
                "the same files in src/main/resources",
                Shell.timed(
                    "rm -rf gradle/plain/build",
                    "gradle -q -p gradle :plain:classes",
                    Shell.hasFiles("gradle/plain/build", "svg", ICON_COUNT)));
    try {
      double[] ms = comparison.run(15);
      Comparison.print("RATIO added time / esbuild", (ms[1] - ms[0]) / ms[2]);
      Comparison.print("added time of plain resources / esbuild", (ms[3] - ms[0]) / ms[2]);
    } finally {
      Shell.run("gradle -q --stop");
    }
  }
}
