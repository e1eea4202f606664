package dev.assetrelocator.processor.model;

import com.google.common.collect.ImmutableSet;
import dev.assetrelocator.processor.paths.SlashPaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The source set that a source file belongs to, such as {@code main} or {@code test}.
 *
 * <p>Both the path and the option {@code assets.sourceSet} can name it. They may differ: Maven
 * compiles {@code src/integration/java} together with the tests, so its files belong to {@code
 * integration} and to {@code test}.
 *
 * @param names the name from the path, then the name from the option, then {@code main}, without
 *     repetitions. The default search folders are those of each name, in this order.
 */
public record SourceSet(ImmutableSet<String> names) {
  private static final String MAIN = "main";
  private static final String TEST = "test";

  /**
   * Returns the source set of a file. Only the part of its path below {@code projectFolder} counts.
   *
   * @param given the value of {@code assets.sourceSet}
   */
  public static SourceSet of(SourceFile source, Path projectFolder, Optional<String> given) {
    Optional<String> fromPath =
        source.root().map(root -> nameOf(SlashPaths.relative(projectFolder, root)));
    ImmutableSet.Builder<String> names = ImmutableSet.builder();
    fromPath.filter(name -> !name.equals(MAIN)).ifPresent(names::add);
    given.ifPresent(names::add);
    return new SourceSet(names.add(MAIN).build());
  }

  /**
   * Returns the source set as release 0.1.0 chose it, from the absolute path alone. It saw only the
   * stubs of Kotlin classes.
   */
  public static SourceSet ofAbsolutePath(SourceFile source) {
    return new SourceSet(
        ImmutableSet.of(
            source
                .root()
                .filter(root -> !source.isKotlin())
                .map(SlashPaths::of)
                .map(SourceSet::nameOf)
                .orElse(MAIN),
            MAIN));
  }

  /**
   * Returns whether the set holds tests, as {@code test}, {@code integrationTest} and {@code it}
   * do.
   */
  public boolean isTest() {
    return names.stream().anyMatch(SourceSet::isTestName);
  }

  private static boolean isTestName(String name) {
    List<String> words = List.of(JavaNames.constant(JavaNames.lowerCamel(name)).split("_", -1));
    return name.equals("it") || words.contains("TEST") || words.contains("TESTS");
  }

  /**
   * Returns {@code test} for the source root {@code src/test/java}, and {@code main} if it does not
   * tell.
   */
  private static String nameOf(String root) {
    List<String> folders = SlashPaths.segments(root);
    int last = folders.size() - 1;
    if (last >= 2 && folders.get(last - 2).equals("src") && isLanguage(folders.get(last))) {
      return folders.get(last - 1);
    } else if (last >= 1 && folders.get(last - 1).equals("src") && folders.get(last).equals(TEST)) {
      return TEST;
    }
    // Maven and Gradle put the sources that other processors generate for tests in these folders.
    boolean isGeneratedForTests =
        (last >= 1 && folders.get(last - 1).equals("generated-test-sources"))
            || (last >= 4
                && folders.get(last - 4).equals("generated")
                && folders.get(last).equals(TEST));
    return isGeneratedForTests ? TEST : MAIN;
  }

  private static boolean isLanguage(String folder) {
    return folder.startsWith("java") || Set.of("kotlin", "groovy", "scala").contains(folder);
  }
}
