package org.harmoshare.signal.stream;

import java.util.Arrays;

/**
 * The Fourier transforms of many real sequences at once, each in a lane of its own. No lane's
 * values reach another, and single precision errs by about a part in ten million of a lane's
 * largest value.
 *
 * <p>A sequence is laid out as a matrix, whose columns are transformed and then its rows. Every
 * step is thus one long loop over all the columns of all lanes, which the compiler turns into
 * vector instructions.
 */
final class LaneTransform {
  private final int size;
  private final int lanes;
  private final int columns;

  /** The sequences, by row, and within it by column and lane. */
  private final float[][] points;

  /** The same after the first pass, transposed. Real and imaginary parts take turns. */
  private final float[][] bins;

  /** What each element is turned by between the passes, with its parts in turn likewise. */
  private final float[][] turns;

  private final float[][] spare;
  private final float[] cosines;
  private final float[] sines;

  /** {@code size} is a power of two, from 16. */
  LaneTransform(int size, int lanes) {
    this.size = size;
    this.lanes = lanes;
    columns = 1 << (Integer.numberOfTrailingZeros(size) / 2);
    points = new float[size / columns][columns * lanes];
    // The other half of a real column's bins are these ones' conjugates.
    int kept = points.length / 2 + 1;
    bins = new float[2 * columns][kept * lanes];
    turns = new float[2 * kept][columns * lanes];
    spare = new float[2][columns * lanes];
    cosines = new float[size];
    sines = new float[size];
    for (int k = 0; k < size; k++) {
      cosines[k] = (float) Math.cos(2 * Math.PI * k / size);
      sines[k] = (float) -Math.sin(2 * Math.PI * k / size);
    }
    for (int bin = 0; bin < kept; bin++) {
      for (int column = 0; column < columns; column++) {
        Arrays.fill(turns[2 * bin], column * lanes, (column + 1) * lanes, cosines[bin * column]);
        Arrays.fill(turns[2 * bin + 1], column * lanes, (column + 1) * lanes, sines[bin * column]);
      }
    }
  }

  /**
   * Adds {@code values[c][picks[i]]} to point {@code first + i·skip} of lane {@code lane + c}.
   * Points beyond either end wrap round.
   */
  void add(int first, int skip, int lane, float[][] values, int[] picks, int count) {
    for (int i = 0; i < count; ) {
      int point = (first + i * skip) & (size - 1);
      int column = point & (columns - 1);
      float[] row = points[point >> Integer.numberOfTrailingZeros(columns)];
      int end = Math.min(count, i + (skip == 1 ? columns - column : 1));
      // Neighbouring lanes share the lines of the cache, so a row takes them all in one visit.
      for (int c = 0; c < values.length; c++) {
        float[] channel = values[c];
        for (int n = i, at = column * lanes + lane + c; n < end; n++, at += lanes) {
          row[at] += channel[picks[n]];
        }
      }
      i = end;
    }
  }

  /** Transforms the points, and leaves them zero for the next sequences. */
  void run() {
    // The even rows serve as real parts, and the odd as imaginary ones.
    int half = points.length / 2;
    split(points, 0, half);
    for (int bin = 0; 2 * bin <= half; bin++) {
      untangle(bin, half);
    }
    split(bins, 0, columns);
    for (float[] row : points) {
      Arrays.fill(row, 0);
    }
  }

  /** Gives twice the two parts of a lane's first bins, as many as the arrays hold. */
  void read(int lane, float[] re, float[] im) {
    int rows = points.length;
    for (int first = 0; first < re.length; first += rows) {
      int own = 2 * reversed(first / rows, columns);
      int count = Math.min(rows / 2 + 1, re.length - first);
      float[] ownRe = bins[own];
      float[] ownIm = bins[own + 1];
      for (int i = 0; i < count; i++) {
        re[first + i] = ownRe[i * lanes + lane];
        im[first + i] = ownIm[i * lanes + lane];
      }
      int mirror = 2 * reversed(columns - 1 - first / rows, columns);
      float[] mirrorRe = bins[mirror];
      float[] mirrorIm = bins[mirror + 1];
      for (int i = count; i < Math.min(rows, re.length - first); i++) {
        re[first + i] = mirrorRe[(rows - i) * lanes + lane];
        im[first + i] = -mirrorIm[(rows - i) * lanes + lane];
      }
    }
  }

  /** The halving leaves the bins in the order of their reversed bits. */
  private static int reversed(int bin, int count) {
    return Integer.reverse(bin) >>> (Integer.numberOfLeadingZeros(count) + 1);
  }

  /** Decimation in frequency, depth first, so that the rows at work soon fit in the cache. */
  private void split(float[][] rows, int first, int count) {
    int half = count / 2;
    for (int k = 0; k < half; k++) {
      int upper = 2 * (first + k);
      int lower = upper + count;
      RowMath.sumAndDifference(rows[upper], rows[lower]);
      RowMath.sumAndDifference(rows[upper + 1], rows[lower + 1]);
      if (k > 0) {
        RowMath.turn(
            rows[lower], rows[lower + 1], cosines[k * (size / count)], sines[k * (size / count)]);
      }
    }
    if (half > 1) {
      split(rows, first, half);
      split(rows, first + half, half);
    }
  }

  /**
   * Parts the transforms of the even and the odd rows, and joins them into a bin of the whole and
   * its mirror image.
   */
  private void untangle(int bin, int half) {
    int own = 2 * reversed(bin, half);
    float[] aRe = points[own];
    float[] aIm = points[own + 1];
    int mirror = 2 * reversed((half - bin) % half, half);
    float[] bRe = own == mirror ? copy(aRe, spare[0]) : points[mirror];
    float[] bIm = own == mirror ? copy(aIm, spare[1]) : points[mirror + 1];
    RowMath.sumAndDifference(aRe, bRe);
    RowMath.sumAndDifference(aIm, bIm);
    // The even rows' bin is now (aRe, bIm), and the odd rows' is (aIm, −bRe).
    RowMath.turn(aIm, bRe, cosines[bin * columns], -sines[bin * columns]);
    RowMath.sumAndDifference(aRe, aIm);
    RowMath.sumAndDifference(bRe, bIm);
    // The bin is (aRe, −bIm), and its mirror image (aIm, −bRe).
    transpose(aRe, bIm, bin);
    if (2 * bin < half) {
      transpose(aIm, bRe, half - bin);
    }
  }

  private static float[] copy(float[] row, float[] to) {
    System.arraycopy(row, 0, to, 0, row.length);
    return to;
  }

  /** From a row's conjugate. */
  private void transpose(float[] re, float[] im, int bin) {
    RowMath.conjugateTimes(re, im, turns[2 * bin], turns[2 * bin + 1]);
    for (int column = 0; column < columns; column++) {
      System.arraycopy(re, column * lanes, bins[2 * column], bin * lanes, lanes);
      System.arraycopy(im, column * lanes, bins[2 * column + 1], bin * lanes, lanes);
    }
  }
}
