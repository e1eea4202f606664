package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.assetrelocator.processor.diagnostics.Limits;
import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.Folders;
import dev.assetrelocator.processor.testing.TestProject;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** Input at a limit works, and input past it gets one error that names the limit. */
@RunWith(JUnit4.class)
public class LimitsTest {
  @Rule public final TestProject project = new TestProject();

  private Build chainOf(int references) throws IOException {
    for (int i = 0; i < references; i++) {
      project.asset(i + ".css", "@import '" + (i + 1) + ".css';");
    }
    project.asset(references + ".css", "");
    return project.compile("@Asset(\"0.css\") int first;");
  }

  @Test
  public void chainOfReferences() throws Exception {
    assertThat(chainOf(Limits.REFERENCE_DEPTH).clean().shipped())
        .hasSize(Limits.REFERENCE_DEPTH + 1);
    chainOf(Limits.REFERENCE_DEPTH + 1).failsWith("limit of 100 references");
  }

  /** The fields are spread over classes, since javac scans a whole class for each annotation. */
  private Build declarations(int count) throws IOException {
    int fieldsPerClass = 100;
    for (int first = 0; first < count; first += fieldsPerClass) {
      StringBuilder members = new StringBuilder();
      for (int i = first; i < Math.min(first + fieldsPerClass, count); i++) {
        members.append("@Asset(\"" + i + "\") int a" + i + ";\n");
        project.assets(String.valueOf(i));
      }
      project.source("Part" + first, "class Part" + first + " { " + members + "}");
    }
    return project.compile();
  }

  @Test
  public void pagesOfATable() throws Exception {
    int most = Limits.PAGES - 2; // The methods "file" and "directory" have a page each.

    assertThat(declarations(most).clean().file("a7497").readString()).isEqualTo("7497");
    declarations(most + 1).failsWith("limit of 7,500 pages");
  }

  @Test
  public void filesOfACompilation() throws Exception {
    Map<String, byte[]> entries = new HashMap<>();
    for (int i = 0; i <= Limits.FILES; i++) {
      entries.put("many/" + i, new byte[0]);
    }
    project.option("classPath", Folders.jar(entries, project.path("many.jar")));

    project.compile("@Asset(\"classpath:many/*\") int many;").failsWith("limit of 200,000 files");
  }
}
