package org.harmoshare.charts;

import static org.harmoshare.base.Texts.tr;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.charts.plots.ClockAxis;
import org.harmoshare.charts.plots.Theme;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;

/** A titled plot of traces, with the table of its values. */
public final class Chart implements Drawing {
  /** A line with more points than this is drawn thin and without smoothing, for speed. */
  private static final int DENSE = 1500;

  private final String title;
  private final List<Trace> traces;
  private final XYPlot plot = new XYPlot();
  private final JFreeChart chart;
  private final ChartRenderingInfo drawn = new ChartRenderingInfo(null);
  private List<String> categories = List.of();
  private boolean dated;
  private @Nullable Rectangle2D square;

  /** The axes' labels carry their units. */
  public Chart(String title, String xLabel, String yLabel, List<Trace> traces) {
    this.title = title;
    this.traces = new ArrayList<>(traces);
    NumberAxis x = Theme.axis(xLabel);
    x.setAutoRangeIncludesZero(false);
    x.setLowerMargin(0.01);
    x.setUpperMargin(0.01);
    plot.setDomainAxis(x);
    plot.setRangeAxis(Theme.axis(yLabel));
    plot.getRangeAxis().setUpperMargin(0.1);
    chart = Theme.chart(title, plot);
    bars(styled(Trace.Style.BARS));
    lines(1, styled(Trace.Style.LINE, Trace.Style.DASHED, Trace.Style.MARKS, Trace.Style.THIN));
    bands(styled(Trace.Style.BAND));
    long named = traces.stream().filter(trace -> !trace.name().isEmpty()).count();
    chart.getLegend().setVisible(named > 1);
  }

  /** Names the x values 0, 1 and so on. */
  public Chart withCategories(List<String> names) {
    categories = List.copyOf(names);
    SymbolAxis axis =
        Theme.style(new SymbolAxis(plot.getDomainAxis().getLabel(), names.toArray(String[]::new)));
    axis.setNumberFormatOverride(null);
    axis.setGridBandsVisible(false);
    axis.setVerticalTickLabels(names.size() > 18);
    plot.setDomainAxis(axis);
    plot.setDomainGridlinesVisible(false);
    chart.getLegend().setVisible(traces.stream().anyMatch(trace -> !trace.name().isEmpty()));
    return withX(-0.5, Math.max(1, names.size()) - 0.5);
  }

  /** Takes x for seconds from 1970 on a meter's clock, and marks it with dates. */
  public Chart withDates() {
    dated = true;
    plot.setDomainAxis(new ClockAxis());
    return this;
  }

  /** Shows only this stretch of x. */
  public Chart withX(double from, double to) {
    plot.getDomainAxis().setRange(from, to);
    return this;
  }

  /** Shows only this stretch of y. */
  public Chart withY(double from, double to) {
    plot.getRangeAxis().setRange(from, to);
    return this;
  }

  /** Adds lines that have an axis of their own, from 0 to {@code top}. */
  public Chart withRightAxis(String label, List<Trace> more, double top) {
    int index = 3;
    traces.addAll(more);
    lines(index, more);
    plot.setRangeAxis(1, Theme.axis(label));
    plot.getRangeAxis(1).setRange(0, top);
    plot.mapDatasetToRangeAxis(index, 1);
    chart.getLegend().setVisible(true);
    return this;
  }

  /** Gives y a logarithmic scale. */
  public Chart withLogY(double from, double to) {
    LogarithmicAxis axis = Theme.style(new DecadeAxis(plot.getRangeAxis().getLabel()));
    axis.setStrictValuesFlag(false);
    axis.setRange(from, to);
    plot.setRangeAxis(axis);
    return this;
  }

  /** Shades a stretch of x. */
  public Chart withBand(double from, double to, Color colour, String label) {
    Color wash = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 50);
    IntervalMarker band = new IntervalMarker(from, to, wash, new BasicStroke(0), null, null, 1);
    band.setLabel(label);
    band.setLabelFont(Theme.SMALL);
    band.setLabelBackgroundColor(new Color(0, true));
    band.setLabelAnchor(RectangleAnchor.TOP);
    band.setLabelOffset(new RectangleInsets(1, 1, 1, 1));
    band.setLabelTextAnchor(TextAnchor.TOP_CENTER);
    plot.addDomainMarker(band, Layer.BACKGROUND);
    return this;
  }

  /** Adds a line under the title. */
  public Chart withSubtitle(String text) {
    chart.addSubtitle(0, new TextTitle(text, Theme.TEXT));
    return this;
  }

  /** Lets {@link #xAt} answer before this is drawn, from where a chart like it was. */
  public void placeLike(Chart drawnAlike) {
    drawn.getPlotInfo().setDataArea(drawnAlike.drawn.getPlotInfo().getDataArea());
  }

  /** Gives both axes one scale, so that angles are true, and keeps these bounds in view. */
  public Chart withTrueAngles(Rectangle2D bounds) {
    square = bounds;
    return this;
  }

  public XYPlot plot() {
    return plot;
  }

  public JFreeChart frame() {
    return chart;
  }

  /** The title. */
  public String title() {
    return title;
  }

  /** The x at a horizontal position of the latest drawing. */
  public double xAt(double position) {
    return plot.getDomainAxis()
        .java2DToValue(position, drawn.getPlotInfo().getDataArea(), RectangleEdge.BOTTOM);
  }

  /** The values as tab-separated text with the locale's decimal mark, for a spreadsheet. */
  public String table() {
    StringBuilder text = new StringBuilder(tr("Series"));
    text.append('\t').append(plot.getDomainAxis().getLabel());
    text.append('\t').append(plot.getRangeAxis().getLabel()).append('\n');
    for (Trace trace : traces) {
      for (double[] point : trace.name().isEmpty() ? List.<double[]>of() : trace.points()) {
        text.append(CsvText.inert(trace.name()).replaceAll("\\s", " ")).append('\t');
        text.append(xText(point[0])).append('\t');
        text.append(
            Arrays.stream(point)
                .skip(1)
                .mapToObj(value -> Double.isNaN(value) ? "" : Texts.number(value, 7))
                .collect(Collectors.joining("\t", "", "\n")));
      }
    }
    return text.toString();
  }

  @Override
  public void draw(Graphics2D graphics, double width, double height) {
    Rectangle2D area = new Rectangle2D.Double(0, 0, width, height);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.draw(graphics, area, drawn);
    // The data area is known only after a drawing, and the new ticks may move it once more.
    for (int pass = 0; square != null && pass < 2; pass++) {
      Rectangle2D data = drawn.getPlotInfo().getDataArea();
      if (!data.isEmpty()) {
        double unit =
            0.6
                * Math.max(
                    square.getWidth() / data.getWidth(), square.getHeight() / data.getHeight());
        withX(
            square.getCenterX() - unit * data.getWidth(),
            square.getCenterX() + unit * data.getWidth());
        withY(
            square.getCenterY() - unit * data.getHeight(),
            square.getCenterY() + unit * data.getHeight());
        chart.draw(graphics, area, drawn);
      }
    }
  }

  private List<Trace> styled(Trace.Style... styles) {
    return traces.stream().filter(trace -> List.of(styles).contains(trace.style())).toList();
  }

  private String xText(double x) {
    if (dated) {
      return ClockAxis.text(x);
    }
    return categories.isEmpty()
        ? Texts.number(x, 9)
        : CsvText.inert(categories.get((int) Math.round(x)));
  }

  private void bars(List<Trace> bars) {
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setLegendBar(new Rectangle2D.Double(-5, -5, 10, 10));
    double width = Math.min(0.4, 0.8 / Math.max(1, bars.size()));
    for (int s = 0; s < bars.size(); s++) {
      XYIntervalSeries series = new XYIntervalSeries(s);
      for (double[] point : bars.get(s).points()) {
        double x = point[0] + (s - (bars.size() - 1) / 2.0) * width;
        if (!Double.isNaN(point[1])) {
          series.add(x, x - 0.46 * width, x + 0.46 * width, point[1], point[1], point[1]);
        }
        if (point.length == 4) {
          plot.addAnnotation(
              new XYLineAnnotation(x, point[2], x, point[3], new BasicStroke(1.2f), Palette.INK));
        }
      }
      data.addSeries(series);
      renderer.setSeriesPaint(s, bars.get(s).colour());
    }
    renderer.setLegendItemLabelGenerator((unused, s) -> bars.get(s).name());
    plot.setDataset(0, data);
    plot.setRenderer(0, renderer);
  }

  /** Bands take the place of the bars, so no chart has both. */
  private void bands(List<Trace> bands) {
    if (bands.isEmpty()) {
      return;
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    DeviationRenderer renderer = new DeviationRenderer(false, false);
    renderer.setAlpha(1);
    LegendItemCollection legend = new LegendItemCollection();
    for (int s = 0; s < bands.size(); s++) {
      YIntervalSeries series = new YIntervalSeries(s, false, true);
      bands.get(s).points().forEach(point -> series.add(point[0], point[2], point[1], point[2]));
      data.addSeries(series);
      renderer.setSeriesFillPaint(s, bands.get(s).colour());
      if (!bands.get(s).name().isEmpty()) {
        legend.add(new LegendItem(bands.get(s).name(), bands.get(s).colour()));
      }
    }
    legend.addAll(plot.getLegendItems());
    plot.setFixedLegendItems(legend);
    plot.setDataset(0, data);
    plot.setRenderer(0, renderer);
  }

  private void lines(int index, List<Trace> lines) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    for (int s = 0; s < lines.size(); s++) {
      Trace trace = lines.get(s);
      data.addSeries(
          s,
          new double[][] {
            trace.points().stream().mapToDouble(point -> point[0]).toArray(),
            trace.points().stream().mapToDouble(point -> point[1]).toArray()
          });
      boolean dense =
          trace.points().size() > DENSE
              || (trace.style() == Trace.Style.THIN
                  && trace.points().size() * lines.size() > 2 * DENSE);
      renderer.setSeriesPaint(s, trace.colour());
      float width = dense || trace.style() == Trace.Style.THIN ? 0.9f : 1.7f;
      BasicStroke solid = new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
      renderer.setSeriesStroke(s, trace.style() == Trace.Style.DASHED ? Theme.DASHED : solid);
      renderer.setSeriesLinesVisible(s, trace.style() != Trace.Style.MARKS);
      renderer.setSeriesShapesVisible(s, trace.style() == Trace.Style.MARKS);
      renderer.setSeriesShape(s, new Rectangle2D.Double(-4, -1, 8, 2));
      renderer.setSeriesVisibleInLegend(s, !trace.name().isEmpty());
      if (dense) {
        chart.setAntiAlias(false);
        chart.setTextAntiAlias(true);
      }
    }
    renderer.setLegendItemLabelGenerator((unused, s) -> lines.get(s).name());
    plot.setDataset(index, data);
    plot.setRenderer(index, renderer);
  }
}
