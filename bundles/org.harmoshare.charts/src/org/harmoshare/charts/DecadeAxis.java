package org.harmoshare.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.base.Texts;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * A logarithmic axis that is labelled at 1, 2 and 5 of each decade, or at 1 alone where it spans
 * many.
 */
final class DecadeAxis extends LogarithmicAxis {
  private static final long serialVersionUID = 1L;

  DecadeAxis(String label) {
    super(label);
  }

  @Override
  protected List<NumberTick> refreshTicksVertical(
      Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
    double lowest = Math.max(getLowerBound(), 1e-12);
    List<Integer> steps = getUpperBound() > 1e4 * lowest ? List.of(1) : List.of(1, 2, 5);
    List<NumberTick> ticks = new ArrayList<>();
    for (double decade = Math.pow(10, Math.floor(Math.log10(lowest)));
        decade <= getUpperBound();
        decade *= 10) {
      for (int step : steps) {
        if (getRange().contains(step * decade)) {
          ticks.add(
              new NumberTick(
                  step * decade,
                  Texts.number(step * decade, 2),
                  TextAnchor.CENTER_RIGHT,
                  TextAnchor.CENTER_RIGHT,
                  0));
        }
      }
    }
    return ticks;
  }
}
