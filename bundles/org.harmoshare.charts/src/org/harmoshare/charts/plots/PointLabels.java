package org.harmoshare.charts.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Labels that each point at their place, and are moved apart until none covers another. */
public final class PointLabels extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;
  private static final int TRIES = 24;

  public record Label(double x, double y, String text, Color colour) {}

  private final transient List<Label> labels;

  public PointLabels(List<Label> labels) {
    this.labels = labels.stream().sorted(Comparator.comparingDouble(label -> -label.y())).toList();
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis across,
      ValueAxis up,
      int renderer,
      @Nullable PlotRenderingInfo info) {
    graphics.setFont(Theme.SMALL);
    graphics.setStroke(new BasicStroke(0.6f));
    List<Rectangle2D> taken = new ArrayList<>();
    for (Label label : labels) {
      double x = across.valueToJava2D(label.x(), area, RectangleEdge.BOTTOM);
      double y = up.valueToJava2D(label.y(), area, RectangleEdge.LEFT);
      Rectangle2D box =
          place(x, y, graphics.getFontMetrics().stringWidth(label.text()) + 4, area, taken);
      taken.add(box);
      graphics.setColor(new Color(255, 255, 255, 200));
      graphics.fill(box);
      graphics.setColor(label.colour());
      graphics.draw(
          new Line2D.Double(
              x, y, Math.max(box.getMinX(), Math.min(box.getMaxX(), x)), box.getMaxY()));
      graphics.fill(new Ellipse2D.Double(x - 2.5, y - 2.5, 5, 5));
      graphics.drawString(label.text(), (float) box.getX() + 2, (float) box.getMaxY() - 3);
    }
  }

  /** Above the point if there is room, and else further up or below it. */
  private static Rectangle2D place(
      double x, double y, double width, Rectangle2D area, List<Rectangle2D> taken) {
    double left = Math.max(area.getMinX(), Math.min(x + 3, area.getMaxX() - width));
    for (int step = 0; step < TRIES; step++) {
      Rectangle2D box =
          new Rectangle2D.Double(
              left,
              step < TRIES / 2 ? y - 18 - 15 * step : y + 5 + 15 * (step - TRIES / 2.0),
              width,
              14);
      if (box.getMinY() >= area.getMinY() + 12 && taken.stream().noneMatch(box::intersects)) {
        return box;
      }
    }
    return new Rectangle2D.Double(left, y - 18, width, 14);
  }
}
