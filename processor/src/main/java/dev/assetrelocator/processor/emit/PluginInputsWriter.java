package dev.assetrelocator.processor.emit;

import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.diagnostics.Origin;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.incremental.BuildRecord;
import dev.assetrelocator.processor.incremental.InputFingerprint;
import dev.assetrelocator.processor.incremental.PluginExchange;
import dev.assetrelocator.processor.incremental.SeenFiles;
import dev.assetrelocator.processor.model.OutputFile;
import dev.assetrelocator.processor.paths.SlashPaths;
import dev.assetrelocator.runtime.internal.FileSystemFaults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells a build plugin which files to check for changes before the next build. */
public final class PluginInputsWriter {
  private final Set<InputFingerprint> fingerprints;
  private final SeenFiles seen;

  /** Starts with the inputs that the searches for assets depend on. */
  public PluginInputsWriter(List<InputFingerprint> searches, SeenFiles seen) {
    this.seen = seen;
    this.fingerprints = new LinkedHashSet<>(searches);
  }

  /**
   * Adds the processor path, since another version of the processor or of an extension may give
   * other results.
   */
  public PluginInputsWriter processorPath(List<Path> jars) {
    jars.forEach(jar -> fingerprints.add(InputFingerprint.of(InputFingerprint.Kind.STAMP, jar)));
    return this;
  }

  /** Adds the files that the processor wrote, so that a deleted one is written again. */
  public PluginInputsWriter written(
      Path classOutput, List<OutputFile> outputs, List<Path> reports) {
    Map<String, List<String>> namesByFolder = new LinkedHashMap<>();
    for (OutputFile output : outputs) {
      namesByFolder
          .computeIfAbsent(SlashPaths.parent(output.location()), folder -> new ArrayList<>())
          .add(SlashPaths.name(output.location()));
    }
    namesByFolder.forEach(
        (folder, names) ->
            fingerprints.add(InputFingerprint.ofOutputs(classOutput.resolve(folder), names)));
    for (Path report : reports) {
      fingerprints.add(
          InputFingerprint.ofOutputs(
              requireNonNull(report.toAbsolutePath().getParent()),
              List.of(SlashPaths.nfc(String.valueOf(report.getFileName())))));
    }
    fingerprints.add(
        InputFingerprint.of(
            InputFingerprint.Kind.CONTENT, classOutput.resolve(BuildRecord.LOCATION)));
    return this;
  }

  /** Saves the inputs for Maven. If nothing is declared, it only deletes the earlier ones. */
  public void forMaven(PluginExchange exchange, boolean hasDeclarations, Problems problems) {
    try {
      exchange.inputs().delete();
      if (hasDeclarations) {
        exchange.saveInputs(fingerprints, seen);
      }
    } catch (IOException e) {
      cannotWrite(e, problems);
    }
  }

  /** Saves the inputs for Gradle, which watches the processor path and the outputs by itself. */
  public void forGradle(PluginExchange exchange, boolean needsFullCompilation, Problems problems) {
    try {
      exchange.saveInputs(fingerprints, seen);
      if (needsFullCompilation) {
        Files.writeString(exchange.fullCompilationMarker(), "");
      }
    } catch (IOException e) {
      cannotWrite(e, problems);
    }
  }

  private static void cannotWrite(IOException cause, Problems problems) {
    problems.error(
        Origin.NONE,
        "Cannot tell the build plugin what was read: "
            + FileSystemFaults.reason(cause)
            + ". Try a clean build.");
  }
}
