package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Iterators;
import dev.assetrelocator.processor.testing.TestProject;
import dev.assetrelocator.processor.testing.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** Compiles the examples of the README and of docs/. */
@RunWith(JUnit4.class)
public class ManualTest {
  @Rule public final TestProject project = new TestProject();

  private static String firstBlock(String page, String language) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(Path.of("..", page)));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  @Before
  public void addFiles() throws IOException {
    project.assets(
        "images/logo.png",
        "flags/de.svg",
        "mail/de/welcome.txt",
        "templates/a.html",
        "icons/arrow-left.svg");
  }

  @Test
  public void examplesOfMembersCompile() throws Exception {
    assertThat(project.compile(firstBlock("docs/assets.md", "java")).clean().emitted()).hasSize(4);
    assertThat(project.compile(firstBlock("docs/expressions.md", "java")).clean().shipped())
        .containsExactly("mail/de/welcome.txt");
  }

  @Test
  public void examplesOfClassesCompile() throws Exception {
    Toolchain.gcc(
        project.path("build/libcodec.so"), Toolchain.exporting("Java_com_example_Codec_add"));
    project.source("Page", firstBlock("README.md", "java"));
    assertThat(project.compile().clean().emitted()).hasSize(4);
    project.source(
        "Page",
        firstBlock("docs/native-libraries.md", "java") + firstBlock("docs/rules.md", "java"));
    assertThat(project.compile().clean().emitted()).hasSize(1);
  }

  @Test
  public void pomBlockIsThatOfAnExample() throws Exception {
    Iterator<String> example =
        Files.readAllLines(Path.of("../test-projects/quickstart/pom.xml")).stream()
            .map(String::strip)
            .iterator();
    for (String line : firstBlock("README.md", "xml").lines().map(String::strip).toList()) {
      assertWithMessage(line).that(Iterators.contains(example, line)).isTrue();
    }
  }
}
