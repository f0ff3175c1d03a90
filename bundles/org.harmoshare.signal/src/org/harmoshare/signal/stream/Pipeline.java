package org.harmoshare.signal.stream;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Analyses samples on several threads. Each in turn reads a batch, and then transforms it while it
 * is still in that core's cache. Windows come out in order, and do not depend on the number of
 * threads.
 */
public final class Pipeline implements StretchAnalysis {
  private final Setup setup;
  private final int orders;
  private final int threads;

  private final Consumer<Window> sink;

  /** {@code sink} is called on one thread at a time, and must not keep a window. */
  public Pipeline(Setup setup, int orders, int threads, Consumer<Window> sink) {
    this.setup = setup;
    this.orders = orders;
    this.threads = threads;
    this.sink = sink;
  }

  /** Less than a window at the stretch's end is left out. */
  @Override
  public void add(Feed feed, long length, double rate, double time, LongConsumer progress)
      throws IOException {
    WindowSplitter splitter = new WindowSplitter(setup, feed, length, rate, time, orders);
    Stretch stretch = new Stretch(splitter);
    // The batches may take a quarter of the heap.
    long room = Runtime.getRuntime().maxMemory() / 48 / splitter.capacity / setup.channels();
    long count = Math.min(Math.min(threads, room), length / splitter.capacity);
    CompletableFuture<?>[] others = new CompletableFuture<?>[(int) Math.max(0, count - 1)];
    Executor helpers = task -> new Thread(task).start();
    Arrays.setAll(others, i -> CompletableFuture.runAsync(() -> stretch.work(read -> {}), helpers));
    stretch.work(progress);
    CompletableFuture.allOf(others).join();
    if (stretch.failure instanceof IOException failure) {
      throw failure;
    } else if (stretch.failure instanceof RuntimeException failure) {
      throw failure;
    } else if (stretch.failure instanceof Error failure) {
      throw failure;
    }
  }

  /** What the threads share. */
  private final class Stretch {
    private final WindowSplitter splitter;

    /** Done once the latest batch to be read has been delivered. */
    private CompletableFuture<Boolean> latest = CompletableFuture.completedFuture(true);

    private volatile @Nullable Throwable failure;

    Stretch(WindowSplitter splitter) {
      this.splitter = splitter;
    }

    void work(LongConsumer progress) {
      CompletableFuture<Boolean> own = new CompletableFuture<>();
      try {
        WindowSplitter.Batch batch = splitter.batch();
        WindowTransform transform = new WindowTransform(setup, splitter.grid);
        while (true) {
          CompletableFuture<Boolean> before;
          long read;
          synchronized (this) {
            read = splitter.offset();
            if (!fill(batch)) {
              return;
            }
            before = latest;
            latest = own;
          }
          progress.accept(read);
          batch.windows().forEach(window -> transform.fill(window, batch.samples));
          before.join();
          batch.windows().forEach(sink);
          own.complete(true);
          own = new CompletableFuture<>();
        }
      } catch (RuntimeException | Error e) {
        failure = Objects.requireNonNullElse(failure, e);
      } finally {
        own.complete(true);
      }
    }

    /** A fault is noted before the lock is given up, so that nobody reads on past it. */
    private boolean fill(WindowSplitter.Batch batch) {
      try {
        return failure == null && splitter.fill(batch);
      } catch (IOException | RuntimeException e) {
        failure = e;
        return false;
      }
    }
  }
}
