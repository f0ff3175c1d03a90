package org.harmoshare.benchmark;

/** Wall-clock timing. */
final class Stopwatch {
  private Stopwatch() {}

  /** The shortest of some runs, in seconds. */
  static double best(int runs, Runnable work) {
    double best = Double.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
    }
    return best;
  }
}
