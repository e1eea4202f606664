package dev.assetrelocator.processor.source.verify;

import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.Tree;
import dev.assetrelocator.processor.config.GeneratedClassNamer;
import dev.assetrelocator.processor.config.Options;
import dev.assetrelocator.processor.diagnostics.Origin;
import dev.assetrelocator.processor.diagnostics.Problem;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.model.ShippedIndex;
import dev.assetrelocator.processor.model.SourceFile;
import dev.assetrelocator.processor.resolve.ResourceIndex;
import dev.assetrelocator.processor.source.SourceTrees;
import dev.assetrelocator.processor.source.declare.PlainDeclaration;
import dev.assetrelocator.processor.transform.Relocator;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The entry point of this stage. It runs the checks for each module in the last round. */
public final class Verifier {
  private final SourceTrees sources;
  private final Options options;
  private final GeneratedClassNamer namer;
  private final Function<SourceFile, Path> projectFolders;
  private final AttributionListener listener;

  /** {@code printer} gets the problems that are reported after the last round. */
  public Verifier(
      SourceTrees sources,
      Options options,
      GeneratedClassNamer namer,
      Function<SourceFile, Path> projectFolders,
      Consumer<Problem> printer) {
    this.sources = sources;
    this.options = options;
    this.namer = namer;
    this.projectFolders = projectFolders;
    this.listener = new AttributionListener(sources, printer);
    sources.compiler().addListener(listener);
  }

  /**
   * What the earlier stages have made of one module.
   *
   * @param indexes describes its generated classes
   */
  public record Results(
      String module,
      List<ShippedIndex> indexes,
      List<PlainDeclaration> plainLookUps,
      ResourceIndex resources,
      Relocator relocator) {}

  /**
   * Explains the uses of a generated class or an accessor that does not exist. This helps after an
   * error of javac's too.
   */
  public void checkNames(String module, List<ShippedIndex> indexes, Problems problems) {
    new GeneratedNameVerifier(new ModuleCode(sources, module, indexes, options), namer, problems)
        .check();
  }

  /** Checks one module. What needs no types is added to {@code problems} at once. */
  public void check(Results results, Optional<Path> classOutput, Problems problems) {
    ModuleCode code = new ModuleCode(sources, results.module(), results.indexes(), options);
    List<Suspicion> relocatedReads = List.of();
    if (!results.indexes().isEmpty()) {
      new LookUpVerifier(code).check(problems).forEach(listener::add);
      new KeyVerifier(code).check().forEach(listener::add);
      new AnnotationVerifier(code).check(problems).forEach(listener::add);
      relocatedReads = new PlainReadVerifier(code, classOutput, projectFolders).check();
    }
    ResourceVerifier resources =
        new ResourceVerifier(code, results.resources(), namer::isTest, results.relocator());
    merge(resources.check(results.plainLookUps(), problems), relocatedReads, results.plainLookUps())
        .forEach(listener::add);
    if (options.checks().lookUps()) {
      problems.note(Origin.NONE, resources.summary(options.debug()));
    }
  }

  /**
   * Where both checks see one call, that of plain look-ups decides whether it fails, and the other
   * knows better why.
   */
  private static List<Suspicion> merge(
      List<Suspicion> misses, List<Suspicion> relocatedReads, List<PlainDeclaration> lookUps) {
    Set<Tree> checked =
        lookUps.stream().map(lookUp -> lookUp.survey().lookUp().call().getLeaf()).collect(toSet());
    return Stream.concat(
            misses.stream()
                .map(
                    miss ->
                        relocatedReads.stream()
                            .filter(read -> read.code().getLeaf().equals(miss.code().getLeaf()))
                            .findFirst()
                            .map(read -> miss.withMessage(read.message()))
                            .orElse(miss)),
            relocatedReads.stream().filter(read -> !checked.contains(read.code().getLeaf())))
        .toList();
  }
}
