package org.harmoshare.signal.stream;

import java.util.Arrays;

/**
 * Takes windows onto the {@link ResamplingGrid}. One instance serves one thread.
 *
 * <p>To run in vector instructions, it works out a value for every block of samples, with a row of
 * weights and a row of samples for each tap, and then picks the blocks that hold a point. All
 * channels share the weights.
 */
final class Resampler {
  /** The blocks in one pass: enough for long loops, and few enough for a core's first cache. */
  private static final int BLOCKS = 1100;

  private final ResamplingGrid grid;

  /** For each point of a pass, its block. */
  private final int[] blocks = new int[BLOCKS];

  /** For each block, the place of its point, and the square of that. */
  private final float[] places = new float[BLOCKS];

  private final float[] squares = new float[BLOCKS];
  private final float[][] weights;

  /** One channel's faded samples, by their place in their block and then by block. */
  private final float[][] faded;

  private final float[] one = new float[BLOCKS];
  private final float[] other = new float[BLOCKS];

  /** One channel's value for each block. */
  private final float[] sums = new float[BLOCKS];

  Resampler(ResamplingGrid grid) {
    this.grid = grid;
    weights = new float[grid.taps][BLOCKS];
    faded = new float[grid.block][BLOCKS + grid.taps / grid.block];
  }

  /** Fills {@code points[channel]} with a window's values on the grid. */
  void resample(double[][] samples, Window window, double[][] points) {
    for (double[] channel : points) {
      Arrays.fill(channel, 0);
    }

    double step = window.length / grid.points;
    // The points that the fade reaches beyond either end wrap round to the other.
    int beyond = (int) ((grid.margin + grid.taps / 2.0) / step);
    int end = grid.points + beyond + 1;
    // Where points are closer than samples, they take turns, since a block holds only one.
    int skip = (int) Math.ceil(1.001 / step);
    int most = (int) ((BLOCKS - 2) * grid.block / (skip * step)) + 1;
    for (int turn = 0; turn < skip; turn++) {
      for (int point = turn - beyond; point < end; point += most * skip) {
        int count = Math.min(most, (end - point + skip - 1) / skip);
        int first = weigh(window.first + point * step, skip * step, count);
        int length = blocks[count - 1] + 1;
        for (int c = 0; c < samples.length; c++) {
          cutOut(samples[c], window, first, length + grid.taps / grid.block);
          sum(length);
          addPoints(points[c], point, skip, count);
        }
      }
    }
  }

  /**
   * Finds the blocks and the weights of so many points, and tells at which sample the first block
   * starts.
   */
  private int weigh(double position, double step, int count) {
    double start = position - (grid.taps - 1 - grid.block) / 2.0;
    int first = (int) Math.floor(start);
    double inBlocks = step / grid.block;
    double offset = (start - first) / grid.block;
    for (int i = 0; i < count; i++) {
      double at = offset + i * inBlocks;
      blocks[i] = (int) at;
      float place = (float) (2 * (at - blocks[i]) - 1);
      places[blocks[i]] = place;
      squares[blocks[i]] = place * place;
    }
    int length = blocks[count - 1] + 1;
    for (int tap = 0; tap < grid.taps / 2; tap++) {
      float[] terms = grid.weights[tap];
      float[] mirror = weights[grid.taps - 1 - tap];
      RowMath.cubic(weights[tap], squares, length, terms[0], terms[2], terms[4], terms[6]);
      RowMath.cubic(mirror, squares, length, terms[1], terms[3], terms[5], terms[7]);
      RowMath.sumAndDifference(weights[tap], mirror, places, length);
    }
    return first;
  }

  /** Fills {@link #faded} with so many blocks from sample {@code first} on. */
  private void cutOut(double[] samples, Window window, int first, int length) {
    int block = grid.block;
    int from = (int) window.first + 1 - grid.margin;
    int to = (int) (window.first + window.length) + grid.margin;
    for (int place = 0; place < block; place++) {
      int begin = Math.min(length, Math.max(0, (from - first - place + block - 1) / block));
      int end = Math.max(begin, Math.min(length, (to - first - place + block - 1) / block));
      Arrays.fill(faded[place], 0, begin, 0);
      RowMath.pick(faded[place], begin, end, samples, first + place, block);
      Arrays.fill(faded[place], end, length, 0);
    }
    int last = first + length * block;
    for (int n = Math.max(from, first); n < Math.min(from + 2 * grid.margin, last); n++) {
      faded[(n - first) % block][(n - first) / block] *= (float) grid.fade(n - window.first);
    }
    for (int n = Math.max(to - 2 * grid.margin, first); n < Math.min(to, last); n++) {
      faded[(n - first) % block][(n - first) / block] *=
          (float) grid.fade(window.first + window.length - n);
    }
  }

  private void sum(int length) {
    Arrays.fill(sums, 0);
    for (int tap = 0; tap < grid.taps; tap += 2) {
      System.arraycopy(faded[tap % grid.block], tap / grid.block, one, 0, length);
      System.arraycopy(faded[(tap + 1) % grid.block], (tap + 1) / grid.block, other, 0, length);
      RowMath.addProducts(sums, weights[tap], one, weights[tap + 1], other, length);
    }
  }

  /** Adds the sums of the blocks that hold a point. The count of points is a power of two. */
  private void addPoints(double[] points, int first, int skip, int count) {
    for (int i = 0; i < count; i++) {
      points[(first + i * skip) & (points.length - 1)] += sums[blocks[i]];
    }
  }
}
