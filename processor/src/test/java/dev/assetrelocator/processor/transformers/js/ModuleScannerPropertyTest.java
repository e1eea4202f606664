package dev.assetrelocator.processor.transformers.js;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

@RunWith(JUnit4.class)
public class ModuleScannerPropertyTest {
  /**
   * In these templates, E is an expression, S a statement, and @ the number of the next specifier.
   */
  private static final ImmutableList<String> LEAVES =
      ImmutableList.of(
          "a",
          "of",
          "from",
          "1.5e3",
          "1.",
          "a.import",
          "a?.return",
          "a.in",
          "import.meta.url",
          "'import(\"./no\")'",
          "\"\\\"/*\"",
          "`import('./no')`",
          "/[/\"]import('.\\/no')/g",
          "/=`/",
          "/'/",
          "a++",
          "import('./@')",
          "import((('./@')))",
          "import(/* c */ \"./@\", {with: {}})",
          "new URL('./@', import.meta.url)",
          "new URL('./no', a)",
          "import(a)",
          "é\\u0061");

  private static final ImmutableList<String> EXPRESSIONS =
      ImmutableList.of(
          "E / E",
          "(E) / E",
          "[E] / E",
          "f(E, ...E)",
          "(E ? E : E)",
          "(a?.5:E)",
          "({import: E, class: {}, import(x) {S}} / E)",
          "`x${E}\\`${E}}`",
          "typeof E",
          "(function () {S} / E)",
          "(async function f(a = {}) {S} / E)",
          "(class extends f({}) { #import = E; m() {S} } / E)",
          "(() => {S})",
          "(a => E)",
          "E /* ' */ / E",
          "(a ? {} / E : {} / E)");

  private static final ImmutableList<String> STATEMENTS =
      ImmutableList.of(
          "a = E;",
          "E;",
          "if (E) E; else E;",
          "while (E) E;",
          "for (const of of E) E;",
          "for await (a of E) E;",
          "for (;E;E) {S}",
          "{S} E;",
          "{function f() {S return E} E;}",
          "{class A {} E;}",
          "switch (E) { case E: {S} E; default: E; }",
          "do E; while (E) E;",
          "// '`\nS",
          "try {S} catch {S} E;");

  private static final ImmutableList<String> DECLARATIONS =
      ImmutableList.of(
          "import './@'\n",
          "import*as from from'./@';",
          "import a, {b as c, 'x y' as d} from \"./@\" with {type: 'json'};",
          "import{}from'./@'\n",
          "import source a from './@';",
          "export * as 'x' from './@';",
          "export {from} from './@';",
          "export {a as from};",
          "export default {a: E};",
          "export const b = E;",
          "export {a}\n'./no';");

  private final Random random = new Random(1);
  private final List<String> expected = new ArrayList<>();

  private String expand(List<String> templates, int depth) {
    String template = templates.get(random.nextInt(templates.size()));
    return Pattern.compile("\\bE\\b|\\bS\\b|@")
        .matcher(template)
        .replaceAll(part -> Matcher.quoteReplacement(fill(part.group(), depth)));
  }

  private String fill(String part, int depth) {
    if (part.equals("@")) {
      expected.add("./" + expected.size());
      return String.valueOf(expected.size() - 1);
    } else if (part.equals("S")) {
      return depth == 0 ? "" : expand(STATEMENTS, depth - 1);
    }
    return depth == 0 || random.nextBoolean() ? expand(LEAVES, 0) : expand(EXPRESSIONS, depth - 1);
  }

  private String program() {
    expected.clear();
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      code.append(expand(random.nextBoolean() ? DECLARATIONS : STATEMENTS, 4));
    }
    return code.toString();
  }

  @Test
  public void findsExactlyTheReferencesOfARandomProgram() throws JsSyntaxException {
    for (int i = 0; i < 3000; i++) {
      String code = program();

      assertWithMessage(code)
          .that(ModuleScanner.scan(code).stream().map(found -> found.value().text()).toList())
          .isEqualTo(expected);
    }
  }

  @Test
  public void damagedProgramGivesReferencesOrAnErrorInsideTheText() {
    String noise = "\"'`/\\{}()[]$*\n\0";
    for (int i = 0; i < 5000; i++) {
      StringBuilder code = new StringBuilder(program());
      code.setCharAt(random.nextInt(code.length()), noise.charAt(random.nextInt(noise.length())));
      code.setLength(1 + random.nextInt(code.length()));
      List<Integer> offsets = new ArrayList<>();
      try {
        ModuleScanner.scan(code).forEach(found -> offsets.add(found.value().end()));
      } catch (JsSyntaxException e) {
        offsets.add(e.offset());
      }

      assertWithMessage(code.toString()).that(offsets).isInOrder();
      assertWithMessage(code.toString())
          .that(Iterables.getLast(offsets, 0))
          .isAtMost(code.length());
    }
  }
}
