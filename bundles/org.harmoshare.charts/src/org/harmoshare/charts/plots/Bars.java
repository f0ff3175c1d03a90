package org.harmoshare.charts.plots;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.harmoshare.charts.Drawing;
import org.harmoshare.charts.Palette;

/** A few named bars, one under another, each with its interval and its figure in words. */
public record Bars(List<Bar> bars) implements Drawing {
  /** The height that a bar likes, in points. */
  public static final int ROW = 22;

  /**
   * One bar, in percent. Its {@code low} and {@code high} equal its value if it has no interval.
   */
  public record Bar(
      String label, double value, double low, double high, String text, Color colour) {}

  /** Copies the list. */
  public Bars {
    bars = List.copyOf(bars);
  }

  @Override
  public void draw(Graphics2D graphics, double width, double height) {
    graphics.setFont(Theme.TEXT);
    FontMetrics metrics = graphics.getFontMetrics();
    double labels =
        Math.min(
            0.35 * width,
            10 + bars.stream().mapToInt(bar -> metrics.stringWidth(bar.label())).max().orElse(0));
    double texts =
        12 + bars.stream().mapToInt(bar -> metrics.stringWidth(bar.text())).max().orElse(0);
    double least = Math.min(0, bars.stream().mapToDouble(Bar::low).min().orElse(0));
    double most = Math.max(100, bars.stream().mapToDouble(Bar::high).max().orElse(0));
    DoubleUnaryOperator x =
        percent ->
            labels + (percent - least) / (most - least) * Math.max(20, width - labels - texts);
    double row = Math.min(1.4 * ROW, height / Math.max(1, bars.size()));
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      double middle = (i + 0.5) * row;
      graphics.setColor(Palette.GRID);
      graphics.fill(box(x.applyAsDouble(0), x.applyAsDouble(100), middle, row));
      graphics.setColor(bar.colour());
      graphics.fill(box(x.applyAsDouble(0), x.applyAsDouble(bar.value()), middle, row));
      graphics.setColor(Palette.INK);
      if (bar.high() > bar.low()) {
        graphics.draw(
            new Line2D.Double(
                x.applyAsDouble(bar.low()), middle, x.applyAsDouble(bar.high()), middle));
        DoubleStream.of(bar.low(), bar.high())
            .map(x)
            .forEach(end -> graphics.draw(new Line2D.Double(end, middle - 4, end, middle + 4)));
      }
      graphics.drawString(Theme.fitted(bar.label(), labels - 6, metrics), 0, (float) middle + 4);
      graphics.drawString(
          bar.text(), (float) (width - 2 - metrics.stringWidth(bar.text())), (float) middle + 4);
    }
  }

  private static Rectangle2D box(double from, double to, double middle, double row) {
    return new Rectangle2D.Double(
        Math.min(from, to), middle - 0.32 * row, Math.abs(to - from), 0.64 * row);
  }
}
