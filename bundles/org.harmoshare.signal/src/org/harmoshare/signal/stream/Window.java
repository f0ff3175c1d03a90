package org.harmoshare.signal.stream;

/** What one 10- or 12-cycle window holds. Squares are kept, since those are what is averaged. */
public final class Window {
  /**
   * For each channel and order: the phasor's two parts, then the squares of its RMS, its subgroup,
   * the interharmonic subgroup below it, and its noise.
   */
  static final int RE = 0;

  static final int IM = 1;
  static final int SQUARE = 2;
  static final int SUBGROUP = 3;
  static final int BETWEEN = 4;
  static final int NOISE = 5;
  static final int FIELDS = 6;

  /**
   * At order 0, RE is the mean value, SQUARE that of all but the harmonics, and these the extremes
   * of the one-cycle RMS.
   */
  static final int LOWEST = 3;

  static final int HIGHEST = 4;

  /** Its place among the samples of its batch. */
  double first;

  double length;
  double start;
  double duration;
  final double[][] values;
  double angle;
  boolean lost;

  Window(int channels, int orders) {
    values = new double[channels][FIELDS * (orders + 1)];
  }
}
