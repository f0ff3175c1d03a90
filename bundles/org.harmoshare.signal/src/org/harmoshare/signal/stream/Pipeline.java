package org.harmoshare.signal.stream;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * Cuts samples into gapless windows on the calling thread, and transforms them on others. Windows
 * come out in order, and do not depend on the number of threads.
 */
public final class Pipeline implements AutoCloseable {
  /** The samples of all channels in one batch; small enough to stay in the processor's cache. */
  private static final int BATCH_VALUES = 160_000;

  /** Where samples come from. */
  @FunctionalInterface
  public interface Feed {
    /**
     * Puts the next {@code count} samples of each channel into {@code block}, from {@code offset}
     * on.
     */
    void read(double[][] block, int offset, int count) throws IOException;
  }

  private record Cut(double start, double length, boolean locked) {}

  private static final class Batch {
    private final double[][] samples;
    private final WindowTransform transform;

    Batch(double[][] samples, WindowTransform transform) {
      this.samples = samples;
      this.transform = transform;
    }
  }

  private record Pending(Batch batch, CompletableFuture<List<Window>> windows) {}

  private final Setup setup;
  private final int threads;
  private final ExecutorService workers;
  private final Consumer<Window> sink;

  /** {@code sink} is called on the thread that calls {@link #run}. */
  public Pipeline(Setup setup, int threads, Consumer<Window> sink) {
    this.setup = setup;
    this.threads = threads;
    this.sink = sink;
    workers = Executors.newFixedThreadPool(threads);
  }

  /**
   * Analyses one evenly sampled stretch, which starts at {@code time}. Less than a window at its
   * end is left.
   */
  public void run(
      Feed feed, long length, double rate, double time, int orders, LongConsumer progress)
      throws IOException {
    Tracker tracker = new Tracker(setup.cycles(), rate / setup.frequency());
    Resampler resampler = new Resampler(tracker.length(), orders * setup.cycles() + 1);
    int margin = resampler.taps;
    int longest = (int) (Tracker.RANGE * tracker.length()) + 2 * margin + 2;
    int capacity = (int) Math.min(length, Math.max(2L * longest, BATCH_VALUES / setup.channels()));
    // As many batches as keep every thread busy, within a quarter of the heap.
    long depth =
        Math.max(
            1,
            Math.min(
                4L * threads,
                Runtime.getRuntime().maxMemory() / 32 / capacity / setup.channels() - 1));
    Supplier<Batch> fresh =
        () ->
            new Batch(
                new double[setup.channels()][capacity],
                new WindowTransform(setup, resampler, orders));
    Deque<Pending> pending = new ArrayDeque<>();
    Batch batch = fresh.get();
    long offset = 0;
    int held = 0;
    double start = margin;
    while (true) {
      progress.accept(offset);
      int count = (int) Math.min(capacity - held, length - offset - held);
      feed.read(batch.samples, held, count);
      held += count;
      boolean last = offset + held == length;
      List<Cut> cuts = new ArrayList<>();
      while (last || start + longest < held) {
        boolean locked = tracker.lock(batch.samples[setup.reference()], (int) start, held);
        if (start + tracker.length() + margin > held) {
          break;
        }
        cuts.add(new Cut(start, tracker.length(), locked));
        start += tracker.length();
      }
      pending.add(submit(batch, cuts, time + offset / rate, rate));
      if (last) {
        pending.forEach(this::deliver);
        return;
      }
      double[][] former = batch.samples;
      batch = pending.size() > depth ? deliver(pending.pop()) : fresh.get();
      int used = (int) start - margin;
      for (int c = 0; c < former.length; c++) {
        System.arraycopy(former[c], used, batch.samples[c], 0, held - used);
      }
      offset += used;
      held -= used;
      start -= used;
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  private Pending submit(Batch batch, List<Cut> cuts, double time, double rate) {
    return new Pending(
        batch,
        CompletableFuture.supplyAsync(
            () ->
                cuts.stream()
                    .map(
                        cut -> {
                          Window window =
                              batch.transform.of(
                                  batch.samples,
                                  cut.start(),
                                  cut.length(),
                                  time + cut.start() / rate,
                                  rate);
                          window.lost |= !cut.locked();
                          return window;
                        })
                    .toList(),
            workers));
  }

  private Batch deliver(Pending done) {
    done.windows().join().forEach(sink);
    return done.batch();
  }
}
