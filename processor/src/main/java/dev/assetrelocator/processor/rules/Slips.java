package dev.assetrelocator.processor.rules;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.processor.declare.Rule;
import dev.assetrelocator.processor.problem.Origin;
import dev.assetrelocator.processor.problem.Problems;
import dev.assetrelocator.processor.problem.Wording;
import dev.assetrelocator.runtime.internal.LookUpPaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Warns of rules that are valid, but that cannot do what they were written for. Most come from
 * habits of webpack.
 */
public final class Slips {
  private static final String GLUED_EXTENSION =
      " gives names such as logopng, since [ext] has no dot. Write .[ext].";

  /** What was said already, so that a rule over many files gets one warning. */
  private final Set<String> said = new HashSet<>();

  private final List<Rule> withLimit = new ArrayList<>();
  private boolean anySetsMode;

  static void checkOption(String name, Problems problems) {
    if (gluesExtension(name)) {
      problems.warning(Origin.NONE, "Option assets.name " + quote(name) + GLUED_EXTENSION);
    }
  }

  private static boolean gluesExtension(String name) {
    return name.toLowerCase(Locale.ROOT).matches(".*\\[(name|[^]]*hash[^]]*)]\\[ext].*");
  }

  /** Call this once for each sound rule. */
  public void check(Rule rule, Problems problems) {
    for (String name : rule.settings().getOrDefault("name", List.of())) {
      if (gluesExtension(name)) {
        problems.warning(rule.origin(), "The name " + quote(name) + GLUED_EXTENSION);
      }
    }
    anySetsMode |= rule.settings().containsKey("mode");
    if (rule.settings().containsKey("limit")) {
      withLimit.add(rule);
    }
  }

  public void noteModeOfCustomizer() {
    anySetsMode = true;
  }

  /** Call this when all files are shipped. */
  public void checkLimits(Problems problems) {
    for (Rule rule : anySetsMode ? List.<Rule>of() : withLimit) {
      problems.warning(
          rule.origin(),
          "This limit inlines nothing without mode = AssetMode.AUTO. Add that, or remove the"
              + " limit.");
    }
  }

  /**
   * Looks for paths in {@code rule} that start in the project folder, where source paths do not.
   *
   * @param folder the search folder of a file, relative to the project folder and with a final
   *     slash
   */
  public void checkPaths(Rule rule, String folder, Problems problems) {
    Map<String, List<String>> paths = new TreeMap<>();
    paths.put("test", rule.test());
    paths.put("exclude", rule.exclude());
    paths.put("context", rule.settings().getOrDefault("context", List.of()));
    for (Map.Entry<String, List<String>> attribute : paths.entrySet()) {
      for (String written : attribute.getValue()) {
        String path = LookUpPaths.clean('/' + written).substring(1);
        if ((path + '/').startsWith(folder)
            && said.add(rule.origin().describe() + '\0' + written)) {
          String rest = path.substring(Math.min(path.length(), folder.length()));
          problems.warning(
              rule.origin(),
              "The "
                  + attribute.getKey()
                  + ' '
                  + quote(written)
                  + " does not match the files in "
                  + folder
                  + ", whose source paths start below that folder."
                  + (rest.isEmpty() ? " Remove it." : Wording.didYouMean(rest)));
        }
      }
    }
  }
}
