package org.harmoshare.charts.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import org.harmoshare.base.translation.Language;
import org.harmoshare.charts.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** The one look of every chart. */
public final class Theme {
  public static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  public static final Font SMALL = TEXT.deriveFont(11f);
  public static final Font TITLE = TEXT.deriveFont(Font.BOLD, 13f);
  public static final BasicStroke DASHED =
      new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

  private Theme() {}

  public static <A extends NumberAxis> A style(A axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(SMALL);
    axis.setLabelPaint(Palette.INK);
    axis.setTickLabelPaint(Palette.INK);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Language.current())));
    return axis;
  }

  public static JFreeChart chart(String title, XYPlot plot) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(Palette.GRID);
    plot.setRangeGridlinePaint(Palette.GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setRangeZeroBaselineVisible(true);
    plot.setRangeZeroBaselinePaint(Palette.INK);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    JFreeChart chart = new JFreeChart(title, TITLE, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 2, 2, 10));
    chart.getTitle().setPaint(Palette.INK);
    chart.getLegend().setItemFont(TEXT);
    chart.getLegend().setItemPaint(Palette.INK);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
    return chart;
  }

  /**
   * JFreeChart sizes ticks by the labels of the two ends, which overlap where those are "0" and
   * "4".
   */
  public static NumberAxis axis(String label) {
    return style(
        new NumberAxis(label) {
          private static final long serialVersionUID = 1L;

          @Override
          protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
            return Math.max(44, super.estimateMaximumTickLabelWidth(graphics, unit));
          }

          @Override
          protected double estimateMaximumTickLabelHeight(Graphics2D graphics) {
            return 1.3 * super.estimateMaximumTickLabelHeight(graphics);
          }
        });
  }

  /** A text, cut short with an ellipsis where it is wider than the room. */
  public static String fitted(String text, double room, FontMetrics metrics) {
    String shown = text;
    for (int length = text.length() - 1;
        length > 0 && metrics.stringWidth(shown) > room;
        length--) {
      shown = text.substring(0, length) + "…";
    }
    return shown;
  }
}
