package dev.assetrelocator.processor;

import static java.util.Objects.requireNonNull;

import dev.assetrelocator.processor.declare.Declaration;
import dev.assetrelocator.processor.declare.GeneratedName;
import dev.assetrelocator.processor.declare.GeneratedNames;
import dev.assetrelocator.processor.generate.AssetPathsClass;
import dev.assetrelocator.processor.generate.RuntimeTypes;
import dev.assetrelocator.processor.locate.Located;
import dev.assetrelocator.processor.locate.Locator;
import dev.assetrelocator.processor.natives.Natives;
import dev.assetrelocator.processor.options.Options;
import dev.assetrelocator.processor.problem.Problems;
import dev.assetrelocator.processor.transform.Relocator;
import dev.assetrelocator.processor.transform.Shipment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The stages, for one module.
 *
 * <pre>
 * declare -&gt; locate -&gt; transform -&gt; emit
 *                              \-&gt; generate
 * </pre>
 */
final class Pipeline implements AutoCloseable {
  private final GeneratedNames names;
  private final ModuleFiles files;
  private final Locator locator;
  private final Natives natives = new Natives();
  private final Relocator relocator;

  Pipeline(Options options, GeneratedNames names, ModuleFiles files) {
    this.names = names;
    this.files = files;
    this.locator = new Locator(options, files.outputFolders(options.base()), files.visibleJars());
    this.relocator = new Relocator(options);
  }

  ModuleFiles files() {
    return files;
  }

  /** Generates the classes for the declarations of one round, also those with errors. */
  void generate(List<Declaration> declarations, Problems problems) {
    Map<String, List<Shipment>> classes = new TreeMap<>();
    for (Declaration declaration : declarations) {
      Located located =
          declaration.use() == Declaration.Use.NATIVE_LIBRARY
              ? natives.bundle(declaration, locator, problems)
              : locator.locate(declaration, problems);
      Shipment shipment = relocator.relocate(declaration, located, problems);
      String className = names.of(declaration.source()).qualifiedName();
      classes.putIfAbsent(className, new ArrayList<>());
      requireNonNull(classes.get(className)).add(shipment);
    }
    natives.checkSymbols(problems);
    if (!files.hasType(RuntimeTypes.MARKER)) {
      problems.error(
          declarations.get(0).origin(),
          "The generated code needs the runtime, which the compiler cannot see. Add the dependency"
              + " dev.assetrelocator:asset-relocator-runtime, and in a module \"requires"
              + " dev.assetrelocator.runtime\".");
      return;
    }
    for (List<Shipment> shipments : classes.values()) {
      Declaration first = shipments.get(0).declaration();
      GeneratedName name = names.of(first.source());
      String prefix = name.packageName().isEmpty() ? "" : name.packageName() + '.';
      String source =
          AssetPathsClass.source(name, shipments, type -> files.hasType(prefix + type), problems);
      files.writeSource(name.qualifiedName(), source, first.origin(), problems);
    }
  }

  Problems emit() {
    Problems problems = new Problems();
    files.classOutput().write(relocator.outputs(), problems);
    return problems;
  }

  @Override
  public void close() {
    locator.close();
  }
}
