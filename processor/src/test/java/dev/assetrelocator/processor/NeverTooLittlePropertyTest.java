package dev.assetrelocator.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.assetrelocator.processor.testing.Build;
import dev.assetrelocator.processor.testing.TestProject;
import dev.assetrelocator.runtime.AssetException;
import dev.assetrelocator.runtime.internal.LookUpPaths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** The evaluator's law, on random code: each existing file that the code names was shipped. */
@RunWith(JUnit4.class)
public class NeverTooLittlePropertyTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 250);
  private static final List<String> TEXTS = List.of("", "a", "b", "A", "1", "/", "a/", "/b", "ab");

  @Rule public final TestProject project = new TestProject();

  private final Random random = new Random(Long.getLong("seed", 7));
  private final List<String> variables = new ArrayList<>();

  @Test
  public void eachFileThatTheCodeNamesIsShipped() throws Exception {
    Set<String> files = addFiles();
    project.source("Kind", "public enum Kind { A, b }");
    List<String> bodies = new ArrayList<>();
    for (int i = 0; i < PROGRAMS; i++) {
      bodies.add(addProgram("p" + i + ".Program"));
    }
    Build build = project.javac("-nowarn", "-Xlint:none").compile();
    assertThat(build.errors()).isEmpty();

    List<Object> kinds = new ArrayList<>(List.of(build.load("Kind").getEnumConstants()));
    kinds.add(null);
    int named = 0;
    int narrow = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      narrow +=
          ((List<?>) build.call("p" + i + ".AssetPaths", "all")).size() < files.size() / 4 ? 1 : 0;
      for (int run = 0; run < 40; run++) {
        Object[] arguments = {pick(TEXTS), random.nextBoolean(), random.nextInt(3), pick(kinds)};
        String path;
        try {
          path = LookUpPaths.clean((String) build.call("p" + i + ".Program", "path", arguments));
        } catch (NullPointerException namesNothing) {
          continue;
        }
        if (files.contains(path)) {
          named++;
          try {
            assertThat(build.call("p" + i + ".Program", "file", arguments).toString())
                .isEqualTo(path);
          } catch (AssetException e) {
            throw new AssertionError(Arrays.toString(arguments) + " in " + bodies.get(i), e);
          }
        }
      }
    }
    // The law would hold in vain if nothing were named, or if everything were shipped.
    assertThat(named).isGreaterThan(PROGRAMS * 10);
    assertThat(narrow).isGreaterThan(PROGRAMS / 4);
  }

  /** Every short path over a small alphabet, so that random code often names one. */
  private Set<String> addFiles() throws IOException {
    Set<String> files = new TreeSet<>();
    List<String> texts = List.of("");
    for (int length = 0; length <= 3; length++) {
      texts.forEach(text -> files.add(LookUpPaths.clean("d/" + text + "x")));
      texts =
          texts.stream()
              .flatMap(text -> Stream.of("a", "b", "A", "B", "1", "/").map(c -> text + c))
              .toList();
    }
    project.assets(files.toArray(String[]::new));
    return files;
  }

  private String addProgram(String className) throws IOException {
    variables.clear();
    String helper =
        "if (%s) return %s; switch (n) { case 0: if (flag) break; case 1: return %s; default: } return %s;"
            .formatted(test(1), text(1), text(1), text(1));
    StringBuilder body = new StringBuilder();
    for (int i = random.nextInt(4); i > 0; i--) {
      body.append(statement()).append('\n');
    }
    body.append("return RESULT(\"d/\" + ").append(text(3)).append(" + \"x\");");
    String parameters = "(String s, boolean flag, int n, Kind kind)";
    project.source(
        className,
        "import com.example.Kind; class Program { static final String C = \"a\", s = \"b\";"
            + " static String help"
            + parameters
            + " { "
            + helper.replace("help(", "stop(")
            + " }"
            + " static String stop"
            + parameters
            + " { return s; }"
            + " static String path"
            + parameters
            + " { "
            + body.toString().replace("RESULT", "")
            + " }"
            + " @Asset(optional = true) static Object file"
            + parameters
            + " { "
            + body.toString().replace("RESULT", "AssetPaths.file")
            + " } }");
    return body + "\nwhere help is " + helper;
  }

  private String statement() {
    if (variables.isEmpty() || random.nextInt(3) == 0) {
      String declaration = "String v" + variables.size() + " = " + text(2) + ";";
      variables.add("v" + variables.size());
      return declaration;
    }
    String v = pick(variables);
    return switch (random.nextInt(7)) {
      case 0 -> v + " = " + text(2) + ";";
      case 1 ->
          "if (" + test(2) + ") " + v + " = " + text(1) + "; else " + v + " = " + v + " + "
              + text(0) + ";";
      case 2 -> v + " += " + text(0) + ";";
      case 3 -> "for (int i = 0; i < n; i++) " + v + " = " + v + " + " + text(0) + ";";
      case 4 -> "if (" + test(2) + ") return RESULT(\"d/\" + " + text(1) + " + \"x\");";
      case 5 ->
          "switch (kind) { case A: "
              + v
              + " = "
              + text(1)
              + "; case b: if ("
              + test(1)
              + ") break; "
              + v
              + " = "
              + text(1)
              + "; }";
      default ->
          "for (String e : List.of("
              + text(0)
              + ", "
              + text(0)
              + ")) if ("
              + test(1)
              + ") return RESULT(\"d/\" + e + \"x\");";
    };
  }

  private String text(int depth) {
    if (depth == 0) {
      return switch (random.nextInt(10)) {
        case 0 -> "s";
        case 1 -> "C";
        case 2 -> "kind.name()";
        case 3, 4, 5 -> variables.isEmpty() ? "\"b\"" : pick(variables);
        default -> '"' + pick(TEXTS) + '"';
      };
    }
    String a = text(random.nextInt(depth));
    String b = text(random.nextInt(depth));
    return switch (random.nextInt(18)) {
      case 0, 1 -> "(" + a + " + " + b + ")";
      case 2, 3 -> "(" + test(depth - 1) + " ? " + a + " : " + b + ")";
      case 4 -> a + pick(List.of(".toUpperCase()", ".toLowerCase()", ".toString()", ".trim()"));
      case 5 -> a + ".replace(\"" + pick(TEXTS) + "\", " + b + ")";
      case 6 -> a + ".concat(" + b + ")";
      case 7 ->
          "String.format(\""
              + pick(List.of("%s%s", "%2$s", "%s/%1$s", "%S%s", "%.1s%s", "%s%<s"))
              + "\", "
              + a
              + ", "
              + b
              + ")";
      case 8 -> "String.join(\"" + pick(TEXTS) + "\", " + a + ", " + b + ")";
      case 9 ->
          "("
              + a
              + " + "
              + pick(
                  List.of(
                      "n",
                      "kind",
                      "'a'",
                      "(char) ('a' + 1)",
                      "(flag ? 'a' : 1)",
                      "(n + 1)",
                      "(0 + 1)"))
              + ")";
      case 10 ->
          "(switch ("
              + pick(List.of("n", "1"))
              + ") { case 0 -> "
              + a
              + "; case 1 -> "
              + b
              + "; default -> \"a\"; })";
      case 11 ->
          "(switch (" + a + ") { case \"a\": case \"\": yield " + b + "; default: yield \"b\"; })";
      case 12 -> "help(" + a + ", " + test(0) + ", " + pick(List.of("n", "0", "1")) + ", kind)";
      case 13 ->
          "Path.of("
              + a
              + ", "
              + b
              + ")"
              + pick(List.of("", ".normalize()", ".getParent()"))
              + ".toString()";
      case 14 ->
          "Path.of("
              + a
              + ")."
              + pick(List.of("resolve", "resolveSibling"))
              + "(\"a\" + "
              + b
              + ").toString()";
      case 15 ->
          "new File("
              + a
              + ", "
              + b
              + ")"
              + pick(List.of(".getPath()", ".toPath().toString()", ".getParentFile().toString()"));
      default -> a;
    };
  }

  private String test(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 10)) {
      case 0 -> "flag";
      case 1 -> "(n == 1)";
      case 2 -> pick(List.of("(kind == Kind.A)", "(kind != Kind.b)", "(kind == null)"));
      case 3 -> pick(List.of("C.equals(\"a\")", "(C == \"b\")"));
      case 4 -> text(0) + ".equals(" + text(0) + ")";
      case 5 -> "!" + test(depth - 1);
      case 6 -> "(" + test(depth - 1) + " && " + test(depth - 1) + ")";
      case 7 -> "(" + test(depth - 1) + " || " + test(depth - 1) + ")";
      case 8 -> "(" + text(depth - 1) + " == " + text(0) + ")";
      default -> text(depth) + ".equals(" + text(0) + ")";
    };
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
