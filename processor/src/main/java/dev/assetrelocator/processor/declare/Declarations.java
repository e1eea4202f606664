package dev.assetrelocator.processor.declare;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.assetrelocator.processor.problem.Origin;
import dev.assetrelocator.processor.problem.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Gathers the declarations of each round. A generated class cannot be changed later, so all of its
 * declarations wait while one needs a constant that another processor may still generate.
 */
public final class Declarations {
  private final HostCompiler compiler;
  private final GeneratedNames names;
  private final List<SourceFile> waiting = new ArrayList<>();

  public Declarations(HostCompiler compiler, GeneratedNames names) {
    this.compiler = compiler;
    this.names = names;
  }

  /** Returns the declarations that are ready, sorted by class, then as they stand in the source. */
  public List<Declaration> read(RoundEnvironment round, Problems problems) {
    List<TypeElement> types = new ArrayList<>(ElementFilter.typesIn(round.getRootElements()));
    checkBodies(types, problems);
    for (SourceFile source : waiting) {
      compiler.type(source.module(), source.qualifiedName()).ifPresent(types::add);
    }
    waiting.clear();

    Map<String, Read> reads = new TreeMap<>();
    Set<String> blocked = new HashSet<>();
    for (TypeElement type : types) {
      Problems found = new Problems();
      DeclarationReader reader = new DeclarationReader(compiler, type, found);
      if (!reader.unresolved().isEmpty() && !round.processingOver()) {
        blocked.add(names.of(reader.source()).qualifiedName());
      }
      if (!reader.declarations().isEmpty()
          || !reader.unresolved().isEmpty()
          || !found.list().isEmpty()) {
        reads.put(
            reader.source().qualifiedName() + '/' + reader.source().module(),
            new Read(reader, found));
      }
    }

    List<Declaration> ready = new ArrayList<>();
    for (Read read : reads.values()) {
      if (blocked.contains(names.of(read.reader().source()).qualifiedName())) {
        waiting.add(read.reader().source());
        continue;
      }
      ready.addAll(read.reader().declarations());
      problems.addAll(read.problems());
      for (Origin origin : read.reader().unresolved()) {
        // The compiler has its own error for the name, which an error of ours could hide.
        problems.warning(origin, "Nothing is shipped for this: it uses a name that is unresolved.");
      }
    }
    return ready;
  }

  private record Read(DeclarationReader reader, Problems problems) {}

  private void checkBodies(List<TypeElement> types, Problems problems) {
    if (compiler.trees().isPresent()) {
      Trees trees = compiler.trees().get();
      for (TypeElement type : types) {
        TreePath path = trees.getPath(type);
        if (path != null) {
          new HiddenAnnotations(compiler, trees, problems).scan(path, null);
        }
      }
    }
  }
}
