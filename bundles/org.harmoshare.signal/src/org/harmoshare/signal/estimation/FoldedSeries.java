package org.harmoshare.signal.estimation;

import java.util.Arrays;
import java.util.List;
import org.harmoshare.signal.Phasor;

/**
 * A series cut into pieces of equal length, for taking many products of it. Java adds up a long
 * array one value at a time, but adds one piece to another in vector instructions.
 */
final class FoldedSeries {
  private static final int PIECES = 16;

  private final float[][] re = new float[PIECES][];
  private final float[][] im = new float[PIECES][];

  /** Most shapes are real, and that spares half of the work. */
  private final boolean isReal;

  /** The last pieces are filled up with zeros. */
  FoldedSeries(float[] real, float[] imaginary) {
    int length = (real.length + PIECES - 1) / PIECES;
    int first = 0;
    while (first < imaginary.length && imaginary[first] == 0) {
      first++;
    }
    isReal = first == imaginary.length;
    for (int piece = 0; piece < PIECES; piece++) {
      int from = Math.min(real.length, piece * length);
      re[piece] = Arrays.copyOfRange(real, from, from + length);
      im[piece] = isReal && piece > 0 ? im[0] : Arrays.copyOfRange(imaginary, from, from + length);
    }
  }

  /** For each of some series u, the sum of this times (k·u)*. */
  Phasor[] dots(FoldedSeries factor, List<FoldedSeries> others) {
    int length = re[0].length;
    float[][] real = new float[others.size()][length];
    float[][] imaginary = new float[others.size()][length];
    float[] ownRe = new float[length];
    float[] ownIm = new float[length];
    for (int piece = 0; piece < PIECES; piece++) {
      Arrays.fill(ownRe, 0);
      Arrays.fill(ownIm, 0);
      factor.addProduct(piece, re[piece], im[piece], ownRe, ownIm);
      for (int n = 0; n < real.length; n++) {
        others.get(n).addProduct(piece, ownRe, ownIm, real[n], imaginary[n]);
      }
    }
    Phasor[] sums = new Phasor[real.length];
    Arrays.setAll(sums, n -> sum(real[n], imaginary[n]));
    return sums;
  }

  /** Adds some values, times the conjugate of one piece, to some sums. */
  private void addProduct(int piece, float[] real, float[] imaginary, float[] toRe, float[] toIm) {
    if (isReal) {
      add(toRe, real, re[piece]);
      add(toIm, imaginary, re[piece]);
    } else {
      add(toRe, real, re[piece], 1, imaginary, im[piece]);
      add(toIm, imaginary, re[piece], -1, real, im[piece]);
    }
  }

  private static void add(float[] sums, float[] a, float[] b) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += a[i] * b[i];
    }
  }

  private static void add(float[] sums, float[] a, float[] b, float sign, float[] c, float[] d) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += a[i] * b[i] + sign * c[i] * d[i];
    }
  }

  private static Phasor sum(float[] real, float[] imaginary) {
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < real.length; i++) {
      sumRe += real[i];
      sumIm += imaginary[i];
    }
    return new Phasor(sumRe, sumIm);
  }
}
