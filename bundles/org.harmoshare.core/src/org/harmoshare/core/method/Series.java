package org.harmoshare.core.method;

import java.util.List;

/** A measure over time. */
public record Series(Measure measure, List<Point> points) {
  /**
   * One value.
   *
   * @param time in seconds from the start of the recording
   * @param value NaN where it cannot be determined
   */
  public record Point(double time, double value) {}

  /** Copies the list. */
  public Series {
    points = List.copyOf(points);
  }
}
