package dev.assetrelocator.benchmarks;

/**
 * Processors that do next to nothing, to show what the compiler and the disk cost by themselves.
 */
final class Sketches {
  private static final String PROCESSOR =
      """
      import java.io.*; import java.nio.file.*; import java.util.*;
      import javax.annotation.processing.*; import javax.lang.model.*; import javax.lang.model.element.*;
      @SupportedAnnotationTypes("dev.assetrelocator.Asset")
      public class Sketch extends AbstractProcessor {
        public SourceVersion getSupportedSourceVersion() { return SourceVersion.latestSupported(); }
        public boolean process(Set<? extends TypeElement> found, RoundEnvironment round) {
          if (!found.isEmpty()) {
            try (Writer out = processingEnv.getFiler().createSourceFile("AssetPaths").openWriter()) { %s }
            catch (Exception e) { throw new IllegalStateException(e); }
          }
          return true;
        }
        static void readAll(File folder) {
          for (File file : folder.listFiles()) {
            try (InputStream in = new FileInputStream(file)) { in.readAllBytes(); }
            catch (IOException e) { throw new UncheckedIOException(e); }
          }
        }
      }
      """;
  private static final String COPY_OURS =
      "out.write(Files.readString(Path.of(\"ours/AssetPaths.java\")));";

  private Sketches() {}

  /** Generates one empty class. Like the others, it returns the start of a javac command. */
  static String emptyClass() throws Exception {
    return build("empty", "out.write(\"class AssetPaths {}\");");
  }

  /** Generates a ready-made copy of our class for {@code project}. */
  static String ourClass(String project) throws Exception {
    compileOurs(project);
    return build("copying", COPY_OURS);
  }

  /** The same, after reading the icons and their copies on two threads. It checks nothing. */
  static String ourClassAfterReading(String project) throws Exception {
    compileOurs(project);
    return build(
        "reading",
        """
        Thread copies = new Thread() { public void run() { readAll(new File("ours/META-INF/assets/svg")); } };
        copies.start();
        readAll(new File("%s/src/main/assets/svg"));
        copies.join();
        """
                .formatted(project)
            + COPY_OURS);
  }

  private static void compileOurs(String project) throws Exception {
    Shell.run("rm -rf ours && " + Shell.OUR_JAVAC + " -d ours " + project + "/A.java");
  }

  private static String build(String name, String work) throws Exception {
    Shell.run("rm -rf sketch");
    Shell.write("sketch/Sketch.java", PROCESSOR.formatted(work));
    Shell.write("sketch/META-INF/services/javax.annotation.processing.Processor", "Sketch");
    Shell.run("javac sketch/Sketch.java && jar cf lib/" + name + ".jar -C sketch .");
    return Shell.OUR_JAVAC.replace("processor.jar", name + ".jar");
  }
}
