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

  /** Whether the tracker found no fundamental. */
  boolean lost;

  /** For each channel, whether it is cut flat. */
  final boolean[] clipped;

  Window(int channels, int orders) {
    values = new double[channels][FIELDS * (orders + 1)];
    clipped = new boolean[channels];
  }

  /** One of an order's fields. */
  double get(int channel, int order, int field) {
    return values[channel][order * FIELDS + field];
  }

  boolean isClipped() {
    for (boolean flat : clipped) {
      if (flat) {
        return true;
      }
    }
    return false;
  }

  int orders() {
    return values[0].length / FIELDS - 1;
  }

  /** Takes on the results of another window. */
  void copy(Window other) {
    start = other.start;
    duration = other.duration;
    angle = other.angle;
    lost = other.lost;
    System.arraycopy(other.clipped, 0, clipped, 0, clipped.length);
    for (int c = 0; c < values.length; c++) {
      System.arraycopy(other.values[c], 0, values[c], 0, values[c].length);
    }
  }
}
