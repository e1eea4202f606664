package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.Folders;
import dev.assetrelocator.processor.testing.OddNames;
import dev.assetrelocator.processor.testing.TestProject;
import dev.assetrelocator.runtime.AssetMap;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** Any file name gives code that compiles, and is found again under its exact key. */
@RunWith(JUnit4.class)
public class AnyNamePropertyTest {
  @Rule public final TestProject project = new TestProject();

  @Test
  public void anyNameCompilesAndReadsBack() throws Exception {
    project.javac("--release", "8", "-Xdoclint:all/private,-missing");
    for (int seed = 0; seed < 4; seed++) {
      Folders.delete(project.path("src"));
      Set<String> names = OddNames.some(new Random(seed), 300);
      StringBuilder members =
          new StringBuilder("@Asset(value = \"d/**/*\", members = true, hidden = true) int it;");
      int count = 0;
      for (String name : names) {
        project.asset("d/" + name, name);
        if (count++ < 30) {
          members.append("\n@Asset(" + OddNames.literal("d/" + name) + ") int one" + count + ";");
        }
      }
      Build build = project.compile(members.toString()).clean();

      AssetMap map = build.map("it");
      for (String name : names) {
        assertWithMessage("seed %s", seed).that(map.require(name).readString()).isEqualTo(name);
        assertThat(map.require(name).sourcePath()).isEqualTo("d/" + name);
      }
      assertThat(map.keySet()).containsExactlyElementsIn(names).inOrder();
      assertThat(build.file("one1").readString()).isEqualTo(names.iterator().next());
      assertThat(
              Stream.of(map.getClass().getDeclaredMethods())
                  .filter(method -> !method.isSynthetic())
                  .count())
          .isEqualTo(names.size());
    }
  }
}
