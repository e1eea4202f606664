package dev.assetrelocator.processor;

import dev.assetrelocator.processor.config.Options;
import dev.assetrelocator.processor.diagnostics.Origin;
import dev.assetrelocator.processor.diagnostics.Problem;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.model.SourceFile;
import dev.assetrelocator.processor.natives.NamedLibraries;
import dev.assetrelocator.processor.resolve.AssetResolver;
import dev.assetrelocator.processor.source.DiagnosticPrinter;
import dev.assetrelocator.processor.source.HostCompiler;
import dev.assetrelocator.processor.source.Round;
import dev.assetrelocator.processor.source.declare.NativeMethodCollector;
import java.util.List;
import java.util.function.Function;

/**
 * Connects the stages of {@code assets.checkJni}, which checks the {@code native} methods that no
 * annotation covers.
 */
final class JniCheck {
  private final Options options;
  private final DiagnosticPrinter diagnostics;
  private final Function<String, AssetResolver> resolvers;
  private final NativeMethodCollector collector;

  JniCheck(
      HostCompiler compiler,
      Options options,
      DiagnosticPrinter diagnostics,
      Function<String, AssetResolver> resolvers) {
    this.options = options;
    this.diagnostics = diagnostics;
    this.resolvers = resolvers;
    this.collector = new NativeMethodCollector(compiler);
  }

  void add(Round round) {
    if (isOn()) {
      collector.add(round);
    }
  }

  /** Runs in the last round, when the types of all parameters have been generated. */
  void check() {
    if (!isOn()) {
      return;
    }
    List<NativeMethodCollector.Methods> found = collector.byModule();
    found.forEach(this::check);
    if (found.isEmpty()) {
      diagnostics.print(
          new Problem(Problem.Severity.NOTE, Origin.NONE, "Native methods: none to check."));
    }
  }

  private boolean isOn() {
    return !options.checks().libraries().isEmpty();
  }

  private void check(NativeMethodCollector.Methods methods) {
    Problems problems = new Problems();
    SourceFile source = methods.source();
    NamedLibraries libraries =
        NamedLibraries.find(options, source, resolvers.apply(source.module()), problems);
    libraries.check(methods.members(), problems);
    problems.note(Origin.NONE, libraries.summary(methods.count(), options.debug()));
    diagnostics.print(problems);
    collector.afterAttribution(
        methods.local(),
        method -> {
          Problems later = new Problems();
          libraries.check(List.of(method), later);
          diagnostics.print(later);
        });
  }
}
