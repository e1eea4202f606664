package dev.assetrelocator.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.assetrelocator.processor.incremental.BuildContext;
import dev.assetrelocator.processor.incremental.BuildRecord;
import dev.assetrelocator.processor.incremental.DependencyClasses;
import dev.assetrelocator.processor.incremental.PluginExchange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Prepares the class outputs of a project for the compiler. */
final class Preparation {
  static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";

  private Preparation() {}

  /**
   * Passes the class path and the source set to the processor, and forces a compilation if a file
   * that the last one read has changed.
   */
  static void run(MavenProject project, CompilationKind kind, Log log)
      throws MojoExecutionException {
    if (project.getPackaging().equals("pom")) {
      return;
    }
    DependencyClasses dependencies =
        new DependencyClasses(
            kind.dependencies(project).stream().map(artifact -> describe(artifact, kind)).toList());
    dependencies.duplicates().forEach(log::warn);
    BuildContext context =
        new BuildContext(Map.of("sourceSet", kind.sourceSet), dependencies.holders(), null);
    for (Path classOutput : kind.classOutputs(project)) {
      try {
        prepare(classOutput, context, project, kind, log);
      } catch (IOException | UncheckedIOException e) {
        throw cannotPrepare(classOutput, e);
      }
    }
  }

  /** Keeps the build record of the main code out of the jar. Call it once that code is compiled. */
  static void setRecordAside(MavenProject project) throws MojoExecutionException {
    Path classOutput = CompilationKind.MAIN.usualOutput(project);
    try {
      BuildRecord.setAside(classOutput);
    } catch (IOException e) {
      throw cannotPrepare(classOutput, e);
    }
  }

  private static MojoExecutionException cannotPrepare(Path classOutput, Exception cause) {
    return new MojoExecutionException(
        "Cannot prepare "
            + classOutput
            + ": "
            + cause
            + ". Check that the folder is writable, or try a clean build.");
  }

  private static DependencyClasses.Dependency describe(Artifact artifact, CompilationKind kind) {
    return new DependencyClasses.Dependency(
        artifact.getFile().toPath(),
        artifact.getId(),
        kind == CompilationKind.TESTS && !Artifact.SCOPE_TEST.equals(artifact.getScope()));
  }

  private static void prepare(
      Path classOutput, BuildContext context, MavenProject project, CompilationKind kind, Log log)
      throws IOException {
    BuildRecord.putBack(classOutput);
    Path buildFolder = Path.of(project.getBuild().getDirectory());
    CreatedFilesLists.update(buildFolder, kind, classOutput);
    List<Path> classPath = kind.classPath(project);
    PluginExchange exchange = PluginExchange.beside(classOutput);
    exchange.offer(context, classPath, compilerSettings(project));
    boolean hasAssets =
        exchange.inputs().exists() || Files.exists(classOutput.resolve(BuildRecord.LOCATION));
    Optional<String> change =
        hasAssets ? exchange.inputs().firstChange(project.getBasedir().toPath()) : Optional.empty();
    // The project's source roots belong to its usual class output. Other executions name their own.
    List<Path> roots =
        classOutput.equals(kind.usualOutput(project)) ? kind.sourceRoots(project) : List.of();
    EarlierSources earlier = new EarlierSources(roots, buildFolder);
    if (change.isPresent() || earlier.mayBeOutdated(classOutput, classPath)) {
      log.info("Recompiling for assets: " + change.orElse("the code has changed"));
      earlier.delete();
      force(classOutput);
    }
  }

  /**
   * Returns the configuration of the compiler plugin as text, so that a change to it can be
   * detected.
   */
  private static String compilerSettings(MavenProject project) {
    Plugin compiler = project.getPlugin(COMPILER);
    StringBuilder settings =
        new StringBuilder(compiler == null ? "" : String.valueOf(compiler.getConfiguration()));
    for (PluginExecution execution :
        compiler == null ? List.<PluginExecution>of() : compiler.getExecutions()) {
      settings.append('\n').append(execution.getConfiguration());
    }
    return settings.toString();
  }

  /**
   * Forces a compilation by deleting the class files that declare assets. A missing class file is
   * the one trigger that works with every version and setting of the compiler plugin.
   */
  private static void force(Path classOutput) throws IOException {
    Set<String> declaring =
        BuildRecord.read(classOutput).orElse(BuildRecord.EMPTY).declaringClasses();
    for (String className : declaring) {
      Files.deleteIfExists(classOutput.resolve(className.replace('.', '/') + ".class"));
    }
    if (declaring.isEmpty() && Files.isDirectory(classOutput)) {
      // Without a build record, search the class files for references to our annotations.
      try (Stream<Path> files = Files.walk(classOutput)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
          if (Files.readString(file, ISO_8859_1).contains("Ldev/assetrelocator/")) {
            Files.deleteIfExists(
                file.resolveSibling(
                    String.valueOf(file.getFileName()).replaceFirst("\\$.*", ".class")));
          }
        }
      }
    }
  }
}
