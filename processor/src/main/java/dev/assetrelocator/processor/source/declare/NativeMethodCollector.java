package dev.assetrelocator.processor.source.declare;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.assetrelocator.processor.model.NativeMethod;
import dev.assetrelocator.processor.model.SourceFile;
import dev.assetrelocator.processor.source.Annotations;
import dev.assetrelocator.processor.source.HostCompiler;
import dev.assetrelocator.processor.source.Round;
import dev.assetrelocator.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Collects the {@code native} methods of a compilation that no {@code @NativeLibrary} covers. */
public final class NativeMethodCollector {
  /**
   * The methods of one module.
   *
   * @param source the first file that has one
   * @param local the methods in local and anonymous classes, whose symbols are not known until
   *     javac has numbered those classes
   */
  public record Methods(SourceFile source, List<NativeMethod> members, List<TreePath> local) {
    public int count() {
      return members.size() + local.size();
    }
  }

  private final HostCompiler compiler;
  private final NativeMethodReader reader;

  /** The top-level classes by module. Only names are kept, as each round has new elements. */
  private final Map<String, Set<String>> classes = new TreeMap<>();

  public NativeMethodCollector(HostCompiler compiler) {
    this.compiler = compiler;
    this.reader = new NativeMethodReader(compiler);
  }

  public void add(Round round) {
    for (TypeElement type : ElementFilter.typesIn(round.roots())) {
      classes
          .computeIfAbsent(compiler.moduleOf(type), module -> new TreeSet<>())
          .add(type.getQualifiedName().toString());
    }
  }

  /** Returns an entry for each module that has such methods. */
  public List<Methods> byModule() {
    return classes.keySet().stream().flatMap(module -> methodsOf(module).stream()).toList();
  }

  private Optional<Methods> methodsOf(String module) {
    List<NativeMethod> members = new ArrayList<>();
    List<TreePath> local = new ArrayList<>();
    SourceFile first = null;
    for (String name : classes.getOrDefault(module, Set.of())) {
      TypeElement type = compiler.type(module, name).orElse(null);
      if (type == null) {
        continue;
      }
      if (Annotations.on(type, Annotations.NATIVE_LIBRARY).isEmpty()) {
        members.addAll(reader.coveredBy(type));
      }
      local.addAll(localMethodsIn(type));
      if (first == null && !(members.isEmpty() && local.isEmpty())) {
        first = compiler.sourceOf(type);
      }
    }
    return Optional.ofNullable(first).map(source -> new Methods(source, members, local));
  }

  private List<TreePath> localMethodsIn(TypeElement type) {
    List<TreePath> found = new ArrayList<>();
    TreePathScanner<@Nullable Void, @Nullable Void> scanner =
        new TreePathScanner<>() {
          @Override
          public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
            if (method.getModifiers().getFlags().contains(Modifier.NATIVE)
                && Syntax.isInLocalClass(getCurrentPath())) {
              found.add(getCurrentPath());
            }
            return super.visitMethod(method, null);
          }
        };
    compiler.trees().map(trees -> trees.getPath(type)).ifPresent(path -> scanner.scan(path, null));
    return found;
  }

  /** Passes each local method to {@code action} once javac has attributed its top-level class. */
  public void afterAttribution(List<TreePath> local, Consumer<NativeMethod> action) {
    compiler.addListener(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() != TaskEvent.Kind.ANALYZE || event.getTypeElement() == null) {
              return;
            }
            Name attributed = event.getTypeElement().getQualifiedName();
            for (TreePath path : local) {
              if (attributed.contentEquals(Syntax.qualifiedName(Syntax.topLevelClass(path)))
                  && compiler.trees().orElseThrow().getElement(path)
                      instanceof ExecutableElement method) {
                reader.coveredBy(method).forEach(action);
              }
            }
          }
        });
  }
}
