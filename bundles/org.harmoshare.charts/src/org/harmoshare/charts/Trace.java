package org.harmoshare.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/**
 * One series of a chart. A NaN breaks a line, or leaves a bar out.
 *
 * @param points each an x and a y; a bar may add the low and the high end of its error bar
 */
public record Trace(String name, Color colour, Style style, List<double[]> points) {
  /** How the points are drawn. */
  public enum Style {
    LINE,
    DASHED,
    BARS,
    MARKS,
    /** A value at each x and y, as the third number of a point. */
    CELLS,
    /** An area from the second number of each point to the third. */
    BAND,
    /** A fine line, for many points. */
    THIN
  }

  /** An empty trace, to be filled with {@link #add}. */
  public Trace(String name, Color colour, Style style) {
    this(name, colour, style, new ArrayList<>());
  }

  /** Adds a point, and returns this. */
  public Trace add(double... point) {
    points.add(point);
    return this;
  }
}
