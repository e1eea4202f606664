package dev.assetrelocator.processor.testing;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Random file names, made of what is special in Java, Javadoc, HTML, JSON, URLs or patterns. */
public final class OddNames {
  private static final List<String> PIECES =
      List.of(
          "a",
          "B",
          "7",
          ".",
          "-",
          "_",
          " ",
          "\t",
          "\n",
          "\r",
          "\"",
          "'",
          "\\",
          "\\u002a",
          "\\u",
          "*",
          "?",
          "{",
          "}",
          ",",
          "[",
          "]",
          "$",
          "$L",
          "%",
          "%41",
          "|",
          "#",
          "@",
          "@see",
          "<",
          ">",
          "<script>",
          "&",
          "&amp;",
          ":",
          ";",
          "+",
          "!",
          "(",
          ")",
          "é",
          "ß",
          "İ",
          "雪",
          "😀",
          "𝒜",
          "\u0301",
          "\u2028",
          "\u200b",
          "\u007f",
          "\u0001",
          "class",
          "size",
          "toString",
          "con",
          ".svg",
          ".txt");

  private OddNames() {}

  /** Returns sorted names in NFC that wildcards do not skip. */
  public static Set<String> some(Random random, int count) {
    Set<String> names = new TreeSet<>();
    while (names.size() < count) {
      StringBuilder name = new StringBuilder();
      for (int i = random.nextInt(4); i >= 0; i--) {
        name.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      names.add(Normalizer.normalize(name, Normalizer.Form.NFC));
      names.removeAll(List.of(".", ".."));
    }
    return names;
  }

  /** Returns {@code text} as a Java literal. */
  public static String literal(String text) {
    return text.chars()
        .mapToObj(c -> String.format(c < 256 ? "\\%03o" : "\\u%04x", c))
        .collect(joining("", "\"", "\""));
  }
}
