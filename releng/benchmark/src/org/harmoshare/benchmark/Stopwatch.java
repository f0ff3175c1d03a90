package org.harmoshare.benchmark;

import java.util.Arrays;

/** Wall-clock timing. */
final class Stopwatch {
  private Stopwatch() {}

  /** The middle one of an odd number of runs, in seconds. */
  static double median(int runs, Runnable work) {

    double[] seconds = new double[runs];
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.run();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[runs / 2];
  }
}
