package dev.assetrelocator.processor.declare;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * What a round compiles of one module.
 *
 * @param any one of its source files
 * @param files the source files, which are costly to ask the compiler for
 * @param packageRules for each package whose package-info is among them
 */
public record Roots(
    SourceFile any,
    Set<String> classes,
    Supplier<Set<Path>> files,
    Map<String, List<Rule>> packageRules) {
  /** Returns the roots of a round by module. */
  public static Map<String, Roots> of(RoundEnvironment round, HostCompiler compiler) {
    Map<String, List<Element>> byModule = new TreeMap<>();
    for (Element root : round.getRootElements()) {
      if (root instanceof TypeElement || root instanceof PackageElement) {
        String module = compiler.moduleOf(root);
        byModule.putIfAbsent(module, new ArrayList<>());
        requireNonNull(byModule.get(module)).add(root);
      }
    }
    Map<String, Roots> roots = new TreeMap<>();
    for (Map.Entry<String, List<Element>> module : byModule.entrySet()) {
      List<Element> elements = module.getValue();
      Set<String> classes = new HashSet<>();
      Map<String, List<Rule>> packageRules = new HashMap<>();
      Element first = elements.get(0);
      for (Element root : elements) {
        String name = ((QualifiedNameable) root).getQualifiedName().toString();
        first =
            name.compareTo(((QualifiedNameable) first).getQualifiedName().toString()) < 0
                ? root
                : first;
        if (root instanceof TypeElement) {
          classes.add(name);
        } else {
          packageRules.put(
              name,
              Marked.on(root, Annotations.RULE, compiler).stream()
                  .filter(rule -> rule.attributes().isResolved())
                  .map(Rule::of)
                  .toList());
        }
      }
      roots.put(
          module.getKey(),
          new Roots(
              compiler.sourceOf(first), classes, new Files(elements, compiler), packageRules));
    }
    return roots;
  }

  private static final class Files implements Supplier<Set<Path>> {
    private final List<Element> elements;
    private final HostCompiler compiler;
    private @Nullable Set<Path> files;

    Files(List<Element> elements, HostCompiler compiler) {
      this.elements = elements;
      this.compiler = compiler;
    }

    @Override
    public Set<Path> get() {
      if (files == null) {
        files =
            elements.stream()
                .flatMap(root -> compiler.sourceOf(root).path().stream())
                .collect(toSet());
      }
      return files;
    }
  }
}
