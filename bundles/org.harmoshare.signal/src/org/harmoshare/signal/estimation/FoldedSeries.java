package org.harmoshare.signal.estimation;

import java.util.Arrays;
import org.harmoshare.signal.Phasor;

/**
 * A series cut into pieces of equal length, for taking many products of it. Java adds up a long
 * array one value at a time, but adds one piece to another in vector instructions.
 */
final class FoldedSeries {
  private static final int PIECES = 16;

  private final float[][] re = new float[PIECES][];
  private final float[][] im = new float[PIECES][];

  /** The last pieces are filled up with zeros. */
  FoldedSeries(float[] real, float[] imaginary) {
    int length = (real.length + PIECES - 1) / PIECES;
    for (int piece = 0; piece < PIECES; piece++) {
      int from = Math.min(real.length, piece * length);
      re[piece] = Arrays.copyOfRange(real, from, from + length);
      im[piece] = Arrays.copyOfRange(imaginary, from, from + length);
    }
  }

  private FoldedSeries(int length) {
    Arrays.setAll(re, piece -> new float[length]);
    Arrays.setAll(im, piece -> new float[length]);
  }

  FoldedSeries times(FoldedSeries other) {
    FoldedSeries product = new FoldedSeries(re[0].length);
    for (int piece = 0; piece < PIECES; piece++) {
      add(product.re[piece], re[piece], other.re[piece], -1, im[piece], other.im[piece]);
      add(product.im[piece], im[piece], other.re[piece], 1, re[piece], other.im[piece]);
    }
    return product;
  }

  /** The sum of this times the other's conjugate. */
  Phasor dot(FoldedSeries other) {
    float[] real = new float[re[0].length];
    float[] imaginary = new float[real.length];
    for (int piece = 0; piece < PIECES; piece++) {
      add(real, re[piece], other.re[piece], 1, im[piece], other.im[piece]);
      add(imaginary, im[piece], other.re[piece], -1, re[piece], other.im[piece]);
    }
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < real.length; i++) {
      sumRe += real[i];
      sumIm += imaginary[i];
    }
    return new Phasor(sumRe, sumIm);
  }

  private static void add(float[] sums, float[] a, float[] b, float sign, float[] c, float[] d) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += a[i] * b[i] + sign * c[i] * d[i];
    }
  }
}
