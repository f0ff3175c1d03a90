package org.harmoshare.signal.stream;

/**
 * The Fourier transforms of many real sequences at once, one in each lane of its rows. Every step
 * is the same loop over all lanes, which the compiler turns into vector instructions; that makes it
 * twice as fast as JTransforms on one sequence after another. No lane's values reach another, and
 * single precision errs by about a part in ten million of a lane's largest value.
 */
final class LaneTransform {
  /**
   * The sequences, by point and by lane. The even points serve as real parts, and the odd as
   * imaginary ones.
   */
  final float[][] points;

  /** Twice each bin's two parts, by bin and by lane. */
  final float[][] re;

  final float[][] im;

  private final float[] cosines;
  private final float[] sines;

  /** {@code size} is a power of two, and more than twice {@code bins}. */
  LaneTransform(int size, int bins, int lanes) {
    points = new float[size][lanes];
    re = new float[bins][lanes];
    im = new float[bins][lanes];
    cosines = new float[size / 2];
    sines = new float[size / 2];
    for (int k = 0; k < cosines.length; k++) {
      cosines[k] = (float) Math.cos(2 * Math.PI * k / size);
      sines[k] = (float) -Math.sin(2 * Math.PI * k / size);
    }
  }

  int lanes() {
    return points[0].length;
  }

  /** Of the first so many lanes. It overwrites their points. */
  void run(int lanes) {
    int half = points.length / 2;
    split(0, half, lanes);
    int shift = Integer.numberOfLeadingZeros(half) + 1;
    for (int k = 0; k < re.length; k++) {
      // The halving leaves the bins in the order of their reversed bits.
      int own = 2 * (Integer.reverse(k) >>> shift);
      int mirror = 2 * (Integer.reverse((half - k) % half) >>> shift);
      untangle(points[own], points[own + 1], points[mirror], points[mirror + 1], k, lanes);
    }
  }

  /** Decimation in frequency, depth first, so that the rows at work soon fit in the cache. */
  private void split(int first, int count, int lanes) {
    int half = count / 2;
    for (int k = 0; k < half; k++) {
      int upper = 2 * (first + k);
      int lower = upper + count;
      int turn = k * (points.length / count);
      butterfly(points[upper], points[upper + 1], points[lower], points[lower + 1], turn, lanes);
    }
    if (half > 1) {
      split(first, half, lanes);
      split(first + half, half, lanes);
    }
  }

  private void butterfly(float[] aRe, float[] aIm, float[] bRe, float[] bIm, int turn, int lanes) {
    float cos = cosines[turn];
    float sin = sines[turn];
    // All loads come before any store, or the compiler could not tell that the rows are apart.
    for (int i = 0; i < lanes; i++) {
      float p = aRe[i];
      float q = aIm[i];
      float u = bRe[i];
      float v = bIm[i];
      aRe[i] = p + u;
      aIm[i] = q + v;
      bRe[i] = (p - u) * cos - (q - v) * sin;
      bIm[i] = (p - u) * sin + (q - v) * cos;
    }
  }

  /** Parts the transforms of the even and the odd points, and joins them into that of the whole. */
  private void untangle(float[] aRe, float[] aIm, float[] bRe, float[] bIm, int bin, int lanes) {
    float cos = cosines[bin];
    float sin = sines[bin];
    float[] toRe = re[bin];
    float[] toIm = im[bin];
    for (int i = 0; i < lanes; i++) {
      float p = aRe[i];
      float q = aIm[i];
      float u = bRe[i];
      float v = bIm[i];
      toRe[i] = (p + u) + ((q + v) * cos + (p - u) * sin);
      toIm[i] = (q - v) + ((q + v) * sin - (p - u) * cos);
    }
  }
}
