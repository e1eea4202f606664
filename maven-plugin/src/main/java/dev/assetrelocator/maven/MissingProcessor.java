package dev.assetrelocator.maven;

import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Notices a project that can use our annotations, but in which nothing will process them. */
final class MissingProcessor {
  private static final String PROCESSOR = "asset-relocator-processor";

  private MissingProcessor() {}

  static void warn(MavenProject project, Log log) {
    if (project.getPackaging().equals("pom")
        || project.getDependencies().stream()
            .noneMatch(own -> own.getArtifactId().equals("asset-relocator-runtime"))) {
      return;
    }
    String settings = Preparation.compilerSettings(project);
    // A processor that is only a dependency is not looked for once the compiler has a path of its
    // own.
    boolean isFound =
        settings.contains(PROCESSOR)
            || settings.contains("-processorpath")
            || settings.contains("--processor-")
            || (!settings.contains("<annotationProcessorPaths")
                && project.getArtifacts().stream()
                    .anyMatch(jar -> jar.getArtifactId().equals(PROCESSOR)));
    if (!isFound) {
      log.warn(
          "No asset will be shipped, and no AssetPaths generated: add dev.assetrelocator:"
              + PROCESSOR
              + " to the annotationProcessorPaths of maven-compiler-plugin.");
    }
  }
}
