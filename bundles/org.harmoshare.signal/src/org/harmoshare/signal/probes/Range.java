package org.harmoshare.signal.probes;

/** The least and the most that a positive quantity can be. */
record Range(double low, double high) {
  static final Range ANY = new Range(0, Double.POSITIVE_INFINITY);

  /** Standard errors on each side of an estimate. */
  private static final double ERRORS = 2.5;

  static Range around(double value, double error) {
    return new Range(Math.max(0, value - ERRORS * error), Math.max(0, value + ERRORS * error));
  }

  Range over(Range other) {
    return new Range(low / other.high, high / other.low);
  }

  Range times(Range other) {
    return new Range(low * other.low, high * other.high);
  }

  Range times(double factor) {
    return new Range(low * factor, high * factor);
  }

  Range wider(double factor) {
    return new Range(low / factor, high * factor);
  }

  /** The smallest range that holds both. */
  Range or(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Its value that is nearest to another. */
  double nearest(double value) {
    return Math.max(low, Math.min(high, value));
  }

  /** The logarithm of the factor by which a value lies outside it. */
  double distance(double value) {
    return Math.abs(Math.log(nearest(value) / value));
  }
}
