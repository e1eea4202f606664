package dev.assetrelocator.processor.work;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs a task for each index of a range, on all cores if there is enough to do. */
public final class Parallel {
  private static final int MOST_THREADS = 8;

  private Parallel() {}

  /**
   * Returns when every task has ended. Each task stores its own result, so order does not matter.
   *
   * @param tasks makes the task of one thread, which may keep buffers between indexes
   */
  public static void forEach(int count, Supplier<IntConsumer> tasks) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          IntConsumer task = tasks.get();
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            task.accept(i);
          }
        };
    int threads =
        Math.min(Math.min(count / 2, MOST_THREADS), Runtime.getRuntime().availableProcessors());
    List<FutureTask<Boolean>> helpers = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      FutureTask<Boolean> helper = new FutureTask<>(worker, true);
      Thread thread = new Thread(helper, "asset-relocator-" + i);
      thread.setDaemon(true);
      thread.start();
      helpers.add(helper);
    }
    worker.run();
    for (FutureTask<Boolean> helper : helpers) {
      try {
        Uninterruptibles.getUninterruptibly(helper);
      } catch (ExecutionException e) {

        throw new IllegalStateException(e.getCause());
      }
    }
  }
}
