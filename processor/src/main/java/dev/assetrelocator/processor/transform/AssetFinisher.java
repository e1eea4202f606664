package dev.assetrelocator.processor.transform;

import static dev.assetrelocator.runtime.internal.Quoting.quote;

import dev.assetrelocator.processor.config.Setting;
import dev.assetrelocator.processor.config.Settings;
import dev.assetrelocator.processor.config.template.NameTemplate;
import dev.assetrelocator.processor.diagnostics.BadInputException;
import dev.assetrelocator.processor.diagnostics.Phrases;
import dev.assetrelocator.processor.diagnostics.Problems;
import dev.assetrelocator.processor.model.OutputAsset;
import dev.assetrelocator.processor.model.SourceAsset;
import java.util.Optional;

/**
 * Takes the last step for each single file of one declaration, once its bytes and name are final.
 */
final class AssetFinisher {
  private final TransformContext context;
  private final OutputNamer namer;
  private final VariantRelocator variants;
  private final UnfollowedScripts unfollowed;

  AssetFinisher(TransformContext context, VariantRelocator variants) {
    this.context = context;
    this.namer = context.namer();
    this.variants = variants;
    this.unfollowed = new UnfollowedScripts(context);
  }

  /**
   * Accepts {@code asset} as final: reports its problems, and registers it with the files that it
   * brings along.
   */
  OutputAsset commit(
      ReferenceChain chain, PendingAsset asset, NameTemplate.Name name, OutputAsset.Storage storage)
      throws BadInputException {
    if (!asset.inOtherBases.isEmpty()) {
      context
          .problems()
          .warning(
              context.declaration().origin(),
              quote(asset.label)
                  + " refers to "
                  + Phrases.some(asset.inOtherBases)
                  + ", which has another base, so its URL may not work. Set the base of"
                  + " both with one rule.");
    }
    for (PendingAsset emitted : asset.emitted) {
      context.addReferenced(namer.place(emitted, namer.name(emitted), emitted.storageAsFile()));
    }
    OutputAsset output;
    try {
      output = namer.place(asset, name, storage);
    } finally {
      // Placing runs the emitBeside functions, which may report problems too.
      report(chain, asset.problems);
    }
    if (chain.kind() == ReferenceChain.Kind.DECLARED) {
      unfollowed.check(chain.file(), asset.settings, output);
    }
    variants.place(asset, output, name.hasHash());
    if (storage == OutputAsset.Storage.RESOURCE) {
      for (String suffix : asset.settings.get(Setting.SIDECARS)) {
        addSidecar(chain.file(), suffix, asset.settings, output);
      }
    }
    return output;
  }

  /**
   * If there is a file with the name of {@code file} plus {@code suffix}, places it next to {@code
   * output}.
   */
  private void addSidecar(SourceAsset file, String suffix, Settings settings, OutputAsset output)
      throws BadInputException {
    Optional<SourceAsset> source =
        context.relatives().near(file, "./" + file.node().name() + suffix, false);
    if (source.isPresent()) {
      PendingAsset sidecar =
          PendingAsset.of(
              source.get(),
              settings.withDefault(Setting.MEDIA_TYPE),
              context.content(source.get()));
      NameTemplate.Name name = new NameTemplate.Name(output.address().name() + suffix, "", false);
      context.addReferenced(namer.place(sidecar, name, OutputAsset.Storage.RESOURCE));
    }
  }

  /** Reports the problems of one file, as findings if it was reached leniently. */
  void report(ReferenceChain chain, Problems problems) {
    if (chain.isLenient()) {
      context.problems().addAllAsFindings(problems);
    } else {
      context.problems().addAll(problems);
    }
  }

  /** Reports what concerns several of the declared files at once. */
  void finish() {
    unfollowed.report();
  }
}
