package org.harmoshare.signal.stream;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads one stretch batch by batch, and cuts each into gapless windows. It serves one thread at a
 * time.
 */
final class WindowSplitter {
  /**
   * The samples of all channels in one batch: enough windows for vector instructions, and few
   * enough for a core's cache.
   */
  private static final int BATCH_VALUES = 320_000;

  /** Samples and the windows that were cut from them. Both are used again and again. */
  static final class Batch {
    final double[][] samples;
    private final List<Window> windows = new ArrayList<>();
    private int count;

    private Batch(double[][] samples) {
      this.samples = samples;
    }

    List<Window> windows() {
      return windows.subList(0, count);
    }
  }

  final ResamplingGrid grid;
  final int capacity;
  private final Setup setup;
  private final StretchAnalysis.Feed feed;
  private final long length;
  private final double rate;
  private final double time;
  private final int orders;
  private final FrequencyTracker tracker;
  private final int longest;

  /** The samples that the next batch starts with, of which so many are held. */
  private final double[][] carried;

  private int held;

  /** The index of the next batch's first sample, and where in it the next window starts. */
  private long offset;

  private double start;
  private boolean ended;

  WindowSplitter(
      Setup setup, StretchAnalysis.Feed feed, long length, double rate, double time, int orders) {
    this.setup = setup;
    this.feed = feed;
    this.length = length;
    this.rate = rate;
    this.time = time;
    this.orders = orders;
    tracker = new FrequencyTracker(setup.cycles(), rate / setup.frequency());
    grid = new ResamplingGrid(tracker.length(), orders * setup.cycles() + 1);
    longest = (int) (FrequencyTracker.RANGE * tracker.length()) + grid.margin + grid.margin + 2;
    capacity = (int) Math.min(length, Math.max(2L * longest, BATCH_VALUES / setup.channels()));
    carried = new double[setup.channels()][Math.min(capacity, longest + grid.margin + 1)];
    start = grid.margin;
  }

  Batch batch() {
    return new Batch(new double[setup.channels()][capacity]);
  }

  /** The count of samples that are done with. */
  long offset() {
    return offset;
  }

  /** Tells whether there was anything left to fill it with. */
  boolean fill(Batch batch) throws IOException {
    if (ended) {
      return false;
    }
    copy(carried, 0, batch.samples);
    int count = (int) Math.min(capacity - held, length - offset - held);
    feed.read(batch.samples, held, count);
    held += count;
    ended = offset + held == length;
    cut(batch);
    if (!ended) {
      int used = (int) start - grid.margin;
      offset += used;
      held -= used;
      start -= used;
      copy(batch.samples, used, carried);
    }
    return true;
  }

  private void cut(Batch batch) {
    batch.count = 0;
    while (ended ? fits() : start + longest < held) {
      boolean locked = tracker.lock(batch.samples[setup.reference()], (int) start, held);
      if (!fits()) {
        return;
      }
      if (batch.count == batch.windows.size()) {
        batch.windows.add(new Window(setup.channels(), orders));
      }
      Window window = batch.windows.get(batch.count++);
      window.first = start;
      window.length = tracker.length();
      window.start = time + offset / rate + start / rate;
      window.duration = window.length / rate;
      window.lost = !locked;
      start += window.length;
    }
  }

  private boolean fits() {
    return start + tracker.length() + grid.margin <= held;
  }

  private void copy(double[][] from, int first, double[][] to) {
    for (int c = 0; c < from.length; c++) {
      System.arraycopy(from[c], first, to[c], 0, held);
    }
  }
}
