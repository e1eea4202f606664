package dev.assetrelocator.processor.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The README and the pages of docs/, for tests that run in a module's folder. */
public final class Manual {
  private Manual() {}

  /** The pages, by their path in the repository. */
  public static List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>(List.of("README.md", "CONTRIBUTING.md"));
    Folders.files(Path.of("../docs")).stream()
        .filter(file -> file.endsWith(".md"))
        .forEach(file -> pages.add("docs/" + file));
    return pages;
  }

  public static String text(String page) throws IOException {
    return Files.readString(Path.of("..", page));
  }

  /** The code blocks of a page in one language. */
  public static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(text(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
