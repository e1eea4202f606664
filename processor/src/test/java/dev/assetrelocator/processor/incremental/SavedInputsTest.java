package dev.assetrelocator.processor.incremental;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableMap;
import dev.assetrelocator.processor.files.DiskNode;
import dev.assetrelocator.processor.files.FileNode;
import dev.assetrelocator.processor.files.GlobWalk;
import dev.assetrelocator.processor.model.Checksums;
import dev.assetrelocator.processor.paths.glob.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** The changes that must be noticed although the stamps spare the reading of files. */
@RunWith(JUnit4.class)
public class SavedInputsTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private interface Change {
    void apply(Path project) throws IOException;
  }

  private static void editKeepingSizeAndDate(Path file) throws IOException {
    FileTime date = Files.getLastModifiedTime(file);
    Files.writeString(file, "B");
    Files.setLastModifiedTime(file, date);
  }

  private static SavedInputs inputsOf(Path project) {
    return new SavedInputs(project.resolve("state/inputs.json"));
  }

  private Path newProject() throws IOException {
    Path project = temporary.newFolder().toPath();
    for (String file :
        List.of(
            "icons/sub/a.svg",
            "other/sub/a.svg",
            "icons/plain",
            "one.txt",
            "target.txt",
            "out/a.svg",
            "state/x")) {
      Files.createDirectories(project.resolve(file).getParent());
      Files.writeString(project.resolve(file), file.startsWith("other") ? "B" : "A");
    }
    Files.createSymbolicLink(project.resolve("link.txt"), Path.of("target.txt"));
    return project;
  }

  @Test
  public void eachChangeIsNoticedOnceTheFilesHaveStamps() throws Exception {
    Map<String, Change> changes =
        ImmutableMap.of(
            "icons/sub/a.svg has changed",
                project -> editKeepingSizeAndDate(project.resolve("icons/sub/a.svg")),
            "one.txt has changed", project -> editKeepingSizeAndDate(project.resolve("one.txt")),
            "link.txt has changed",
                project -> editKeepingSizeAndDate(project.resolve("target.txt")),
            "icons/sub/b.svg is new",
                project -> Files.writeString(project.resolve("icons/sub/b.svg"), ""),
            "icons/plain/sub/a.svg is new",
                project -> {
                  Files.delete(project.resolve("icons/plain"));
                  Files.move(project.resolve("other"), project.resolve("icons/plain"));
                },
            "absent/a.txt is new",
                project ->
                    Files.writeString(
                        Files.createDirectory(project.resolve("absent")).resolve("a.txt"), ""),
            "one.txt is gone", project -> Files.delete(project.resolve("one.txt")),
            "out/a.svg is gone", project -> Files.delete(project.resolve("out/a.svg")));
    Map<String, Path> projects = new HashMap<>();
    for (String change : changes.keySet()) {
      projects.put(change, newProject());
    }
    // A file gets a stamp only when it is two seconds old.
    Thread.sleep(2100);

    for (Map.Entry<String, Path> entry : projects.entrySet()) {
      Path project = entry.getValue();
      inputsOf(project)
          .save(
              List.of(
                  InputFingerprint.ofWalk(
                      InputFingerprint.Kind.MATCHES,
                      project.resolve("icons"),
                      Glob.parse("**/*.svg"),
                      Set.of()),
                  InputFingerprint.of(InputFingerprint.Kind.CONTENT, project.resolve("one.txt")),
                  InputFingerprint.of(InputFingerprint.Kind.CONTENT, project.resolve("link.txt")),
                  InputFingerprint.of(
                      InputFingerprint.Kind.CONTENT, project.resolve("absent/a.txt")),
                  InputFingerprint.ofOutputs(project.resolve("out"), List.of("a.svg"))),
              SeenFiles.none());
      assertThat(inputsOf(project).firstChange(project)).isEmpty();

      changes.get(entry.getKey()).apply(project);

      assertThat(inputsOf(project).firstChange(project)).hasValue(entry.getKey());
      Files.writeString(project.resolve("state/stamps.bin"), "damaged, and then some");
      assertThat(inputsOf(project).firstChange(project)).hasValue(entry.getKey());
    }
  }

  @Test
  public void changeDuringTheCompilationIsNoticed() throws Exception {
    Map<String, Change> changes =
        ImmutableMap.of(
            "icons/sub/a.svg has changed",
                project -> editKeepingSizeAndDate(project.resolve("icons/sub/a.svg")),
            "icons/sub/a.svg is gone", project -> Files.delete(project.resolve("icons/sub/a.svg")),
            "icons/sub/b.svg is new",
                project -> Files.writeString(project.resolve("icons/sub/b.svg"), ""),
            "icons is gone",
                project -> Files.move(project.resolve("icons"), project.resolve("moved")));
    Glob glob = Glob.parse("**/*.svg");
    Map<String, SeenFiles> compilations = new HashMap<>();
    for (Map.Entry<String, Change> change : changes.entrySet()) {
      Path project = newProject();
      Instant start = Instant.now();
      DiskNode icons = DiskNode.root(project.resolve("icons"), "");
      FileNode icon = GlobWalk.matches(icons, glob).get("sub/a.svg");
      String sha256 = Checksums.of(icon).sha256();
      compilations.put(
          change.getKey(),
          new SeenFiles(
              start,
              Map.of(icons.path(), icons),
              file -> file.equals(icon) ? Optional.of(sha256) : Optional.empty()));
      change.getValue().apply(project);
    }
    // The compilation takes so long that the changed files would be old enough for a stamp.
    Thread.sleep(2100);
    for (Map.Entry<String, SeenFiles> compilation : compilations.entrySet()) {
      Path icons = compilation.getValue().nodes().keySet().iterator().next();
      SavedInputs inputs = inputsOf(icons.getParent());
      inputs.save(
          List.of(InputFingerprint.ofWalk(InputFingerprint.Kind.MATCHES, icons, glob, Set.of())),
          compilation.getValue());

      assertThat(inputs.firstChange(icons.getParent())).hasValue(compilation.getKey());
    }
  }
}
