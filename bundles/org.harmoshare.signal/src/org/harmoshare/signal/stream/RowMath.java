package org.harmoshare.signal.stream;

/**
 * Arithmetic on whole rows. Java 17 turns a loop into vector instructions only if its body is
 * short, all its arrays have the same index, and all loads come before any store; such a loop is
 * five times as fast.
 */
final class RowMath {
  private RowMath() {}

  /** Leaves a + factor·b in {@code a}, and a − factor·b in {@code b}. */
  static void sumAndDifference(float[] a, float[] b, float[] factor, int length) {
    for (int i = 0; i < length; i++) {
      float p = a[i];
      float q = b[i] * factor[i];
      a[i] = p + q;
      b[i] = p - q;
    }
  }

  /** Gives a + b·x + c·x² + d·x³. */
  static void cubic(float[] to, float[] x, int length, float a, float b, float c, float d) {
    for (int i = 0; i < length; i++) {
      to[i] = a + x[i] * (b + x[i] * (c + x[i] * d));
    }
  }

  /** Adds a·b + c·d. */
  static void addProducts(float[] sums, float[] a, float[] b, float[] c, float[] d, int length) {
    for (int i = 0; i < length; i++) {
      sums[i] += a[i] * b[i] + c[i] * d[i];
    }
  }

  /** Element i takes sample {@code first + i·stride}. */
  static void pick(float[] to, int begin, int end, double[] samples, int first, int stride) {
    if (stride == 1) {
      // With a known stride the compiler drops the bounds checks.
      for (int i = begin; i < end; i++) {
        to[i] = (float) samples[first + i];
      }
    } else {
      for (int i = begin; i < end; i++) {
        to[i] = (float) samples[first + i * stride];
      }
    }
  }
}
