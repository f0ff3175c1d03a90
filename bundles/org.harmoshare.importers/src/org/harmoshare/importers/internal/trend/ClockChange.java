package org.harmoshare.importers.internal.trend;

/**
 * Counts on through the hour that comes twice when summer time ends, so that no reading is lost.
 */
final class ClockChange {
  private static final double HOUR = 3600;

  private double previous = Double.NaN;
  private double step;
  private double offset;

  /** Rows that were sorted by something else jump by an hour now and then. */
  private boolean inOrder = true;

  /** The time on the clock that the rows began with. They may run either way. */
  double unbroken(double stamp) {
    double change = stamp - previous;
    double hour = Math.copySign(HOUR, step);
    boolean night = Math.floorMod((long) (stamp / HOUR) + 2, 24) < 7;
    if (inOrder
        && night
        && step != 0
        && Math.abs(step) <= HOUR / 2
        && Math.abs(change - step + hour) <= 0.1 * Math.abs(step) + 1) {
      offset += hour;
    } else if (Math.abs(change) > 0) {
      inOrder &= change * step >= 0;
      step = change;
    }
    previous = stamp;
    return stamp + offset;
  }

  boolean happened() {
    return offset != 0;
  }
}
