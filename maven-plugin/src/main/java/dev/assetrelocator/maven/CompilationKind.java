package dev.assetrelocator.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The two kinds of compilation in a Maven project, and where the project keeps the parts of each.
 */
enum CompilationKind {
  MAIN("main", "compile"),
  TESTS("test", "testCompile");

  final String sourceSet;
  final String compilerGoal;

  CompilationKind(String sourceSet, String compilerGoal) {
    this.sourceSet = sourceSet;
    this.compilerGoal = compilerGoal;
  }

  /**
   * Returns the usual class output, and that of each further execution of the compiler that names
   * its own.
   */
  Set<Path> classOutputs(MavenProject project) {
    Set<Path> outputs = new LinkedHashSet<>(List.of(usualOutput(project)));
    Plugin compiler = project.getPlugin(Preparation.COMPILER);
    for (PluginExecution execution :
        compiler == null ? List.<PluginExecution>of() : compiler.getExecutions()) {
      Xpp3Dom folder =
          execution.getConfiguration() instanceof Xpp3Dom settings
              ? settings.getChild("outputDirectory")
              : null;
      if (execution.getGoals().contains(compilerGoal)
          && folder != null
          && folder.getValue() != null) {
        Path output = project.getBasedir().toPath().resolve(folder.getValue()).normalize();
        // The plugin writes its files beside a class output. For a nested one, such as
        // META-INF/versions/17, they would end up in the jar.
        if (!output.startsWith(MAIN.usualOutput(project))
            && !output.startsWith(TESTS.usualOutput(project))) {
          outputs.add(output);
        }
      }
    }
    return outputs;
  }

  Path usualOutput(MavenProject project) {
    return Path.of(
        this == MAIN
            ? project.getBuild().getOutputDirectory()
            : project.getBuild().getTestOutputDirectory());
  }

  List<Path> sourceRoots(MavenProject project) {
    List<String> roots =
        this == MAIN ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots();
    return roots.stream()
        .map(root -> project.getBasedir().toPath().resolve(root).normalize())
        .toList();
  }

  /**
   * Returns the dependencies that the code runs with, including those that the compiler does not
   * see.
   */
  List<Artifact> dependencies(MavenProject project) {
    return project.getArtifacts().stream()
        .filter(artifact -> this == TESTS || !Artifact.SCOPE_TEST.equals(artifact.getScope()))
        .filter(
            artifact ->
                artifact.getFile() != null && artifact.getArtifactHandler().isAddedToClasspath())
        .toList();
  }

  List<Path> classPath(MavenProject project) {
    List<Path> classPath = new ArrayList<>();
    if (this == TESTS) {
      classPath.add(MAIN.usualOutput(project));
    }
    dependencies(project).forEach(artifact -> classPath.add(artifact.getFile().toPath()));
    return classPath;
  }
}
