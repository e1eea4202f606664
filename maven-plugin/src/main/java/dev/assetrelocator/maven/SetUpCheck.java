package dev.assetrelocator.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * Notices a project whose main code has our annotations, but whose POM keeps them from being
 * processed. The processor cannot say so, and the compiler only misses a symbol.
 */
final class SetUpCheck {
  private static final String PROCESSOR = "asset-relocator-processor";
  private static final String RUNTIME = "asset-relocator-runtime";
  private static final String ADD_PROCESSOR =
      "add dev.assetrelocator:"
          + PROCESSOR
          + " to the annotationProcessorPaths of maven-compiler-plugin";

  private static final Pattern ANNOTATIONS =
      Pattern.compile("dev\\.assetrelocator\\.(Asset\\b|NativeLibrary\\b|\\*)");

  private SetUpCheck() {}

  static void warn(MavenProject project, Log log) {
    Optional<String> fix = fix(project);
    if (fix.isPresent()
        && project.getCompileSourceRoots().stream().anyMatch(SetUpCheck::hasAnnotations)) {
      log.warn("For assets to be shipped and AssetPaths to be generated, " + fix.get() + ".");
    }
  }

  private static Optional<String> fix(MavenProject project) {
    Plugin compiler = project.getPlugin(Preparation.COMPILER);
    if (compiler == null) {
      return Optional.empty();
    } else if (!isOnClassPath(RUNTIME, project)) {
      return Optional.of(
          "add the dependency dev.assetrelocator:" + RUNTIME + ", in the default scope");
    }
    // One execution that runs the processor is enough.
    List<Optional<String>> fixes =
        compiler.getExecutions().stream()
            .filter(execution -> execution.getGoals().contains("compile"))
            .map(execution -> fix(String.valueOf(execution.getConfiguration()), compiler, project))
            .toList();
    return fixes.isEmpty() || fixes.contains(Optional.empty()) ? Optional.empty() : fixes.get(0);
  }

  private static Optional<String> fix(String settings, Plugin compiler, MavenProject project) {
    Matcher chosen = Pattern.compile("(?:<proc>|-proc:)(\\w+)").matcher(settings);
    String property = "maven.compiler.proc";
    String proc =
        chosen.find()
            ? chosen.group(1)
            : System.getProperty(property, project.getProperties().getProperty(property, ""));
    if (proc.equals("none")) {
      return Optional.of("remove the setting proc=none of maven-compiler-plugin");
    } else if (settings.contains("-processorpath") || settings.contains("--processor-")) {
      return Optional.empty();
    }
    boolean knowsPaths = !String.valueOf(compiler.getVersion()).matches("2\\..*|3\\.[0-4](\\..*)?");
    if (knowsPaths && settings.contains("<annotationProcessorPaths")) {
      return settings.contains(PROCESSOR)
          ? Optional.empty()
          : Optional.of(ADD_PROCESSOR + ", unless an extension there depends on it");
    } else if (isOnClassPath(PROCESSOR, project)) {
      return Runtime.version().feature() < 23
              || !proc.isEmpty()
              || settings.contains("<annotationProcessors")
          ? Optional.empty()
          : Optional.of(ADD_PROCESSOR + ": from JDK 23, it is not found among the dependencies");
    } else if (knowsPaths) {
      return Optional.of(ADD_PROCESSOR);
    }
    String upgrade =
        "give maven-compiler-plugin a version from 3.5, in place of " + compiler.getVersion();
    return Optional.of(settings.contains(PROCESSOR) ? upgrade : upgrade + ", and " + ADD_PROCESSOR);
  }

  private static boolean isOnClassPath(String artifactId, MavenProject project) {
    return project.getArtifacts().stream()
        .anyMatch(
            jar ->
                jar.getArtifactId().equals(artifactId)
                    && !Artifact.SCOPE_RUNTIME.equals(jar.getScope()));
  }

  private static boolean hasAnnotations(String sourceRoot) {
    try (Stream<Path> files = Files.walk(Path.of(sourceRoot))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        if (ANNOTATIONS.matcher(Files.readString(file, ISO_8859_1)).find()) {
          return true;
        }
      }
      return false;
    } catch (IOException | UncheckedIOException absentOrLeftToTheCompiler) {
      return false;
    }
  }
}
