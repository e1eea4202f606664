package dev.assetrelocator.processor;

import dev.assetrelocator.processor.declare.Annotations;
import dev.assetrelocator.processor.declare.Declaration;
import dev.assetrelocator.processor.declare.GeneratedName;
import dev.assetrelocator.processor.declare.SourceFile;
import dev.assetrelocator.processor.emit.NativeImageMetadata;
import dev.assetrelocator.processor.generate.AssetPathsClass;
import dev.assetrelocator.processor.problem.Origin;
import dev.assetrelocator.processor.problem.Problems;
import dev.assetrelocator.processor.transform.Checksums;
import dev.assetrelocator.processor.transform.Content;
import dev.assetrelocator.processor.transform.Shipment;
import dev.assetrelocator.processor.transform.Shipped;
import dev.assetrelocator.processor.transform.ShippedFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Runs the later stages on a made-up file, on another core, while the first stages work on the real
 * ones. In a new JVM most of a small compilation goes to loading classes, and this shortens the
 * wait.
 */
final class Rehearsal implements Runnable, AutoCloseable {
  private final CountDownLatch generated = new CountDownLatch(1);
  private @Nullable Thread thread;

  private Rehearsal() {}

  /** Starts one if the annotations of the first round include ours. */
  static Rehearsal start(Set<? extends TypeElement> annotations) {
    boolean isNeeded = false;
    for (TypeElement annotation : annotations) {
      isNeeded |= Annotations.ALL.contains(annotation.getQualifiedName().toString());
    }
    Rehearsal rehearsal = new Rehearsal();
    if (isNeeded && Runtime.getRuntime().availableProcessors() > 1) {
      rehearsal.thread = new Thread(rehearsal, "asset-relocator-rehearsal");
      rehearsal.thread.setDaemon(true);
      rehearsal.thread.start();
    } else {
      rehearsal.generated.countDown();
    }

    return rehearsal;
  }

  /** It reads and writes no file, and its results are dropped. */
  @Override
  public void run() {
    try {
      generate();
    } finally {
      generated.countDown();
    }
    NativeImageMetadata.of(List.of(), "A");
  }

  private static void generate() {
    Content content = Checksums.of(new byte[1]);
    Declaration declaration =
        Declaration.written(
            Origin.NONE,
            new SourceFile("", "", "A", Optional.empty()),
            "a",
            "a",
            new Declaration.Choice(List.of(), false, false, false),
            List.of());
    ShippedFile file =
        new ShippedFile(
            "a",
            "",
            "a",
            "",
            "",
            "",
            ShippedFile.Storage.RESOURCE,
            false,
            content,
            Optional.empty(),
            List.of(),
            "");
    AssetPathsClass.of(
        new GeneratedName("", "A", false),
        List.of(new Shipment(declaration, new Shipped.OneFile(file), List.of())),
        name -> false,
        new Problems());
  }

  /**
   * Call this before generating. JavaPoet's {@code TypeName} and {@code ClassName} initialize each
   * other, which can deadlock two threads.
   */
  void awaitGenerating() {
    try {
      generated.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for the end, since the compiler may close our class loader after any round. */
  @Override
  public void close() {
    try {
      if (thread != null) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
