package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.charts.WaveformLines;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Reading;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.ui.ChartView;
import org.harmoshare.ui.Widgets;

/**
 * Waveforms under the mouse: the wheel zooms, a drag pans, and a drag with Shift chooses an
 * interval.
 */
final class WaveformPlot {
  private static final double ZOOM_STEP = 1.3;
  private static final double NARROWEST = 1e-4;

  private final ChartView view;
  private final Consumer<String> readout;
  private final IntervalSetter interval;
  private String channel = "";
  private List<Reading> readings = List.of();
  private List<WaveformLines> lines = List.of();
  private List<Allocation.Remark> stretches = List.of();
  private double end;
  private double from;
  private double to;
  private int pressedAt = -1;
  private int cursorAt = -1;
  private boolean choosing;

  WaveformPlot(ChartView view, Consumer<String> readout, IntervalSetter interval) {
    this.view = view;
    this.readout = readout;
    this.interval = interval;
    Canvas plot = view.plot();
    plot.addListener(
        SWT.MouseWheel,
        event -> {
          double pivot = time(event.x);
          double factor = event.count > 0 ? 1 / ZOOM_STEP : ZOOM_STEP;
          moveTo(pivot - (pivot - from) * factor, (to - from) * factor);
        });
    plot.addListener(
        SWT.MouseDown,
        event -> {
          pressedAt = event.x;
          choosing = (event.stateMask & SWT.SHIFT) != 0;
        });
    plot.addListener(SWT.MouseMove, event -> move(event.x));
    plot.addListener(
        SWT.MouseUp,
        event -> {
          if (choosing && pressedAt >= 0 && Math.abs(event.x - pressedAt) > 3) {
            interval.set(
                Math.max(0, time(Math.min(pressedAt, event.x))),
                Math.min(end, time(Math.max(pressedAt, event.x))));
          }
          pressedAt = -1;
        });
    plot.addListener(SWT.MouseDoubleClick, event -> moveTo(0, end));
    plot.addListener(SWT.MouseExit, event -> move(-1));
    plot.addListener(
        SWT.Paint,
        event -> {
          event.gc.setForeground(Widgets.MUTED);
          IntStream.of(cursorAt, choosing ? pressedAt : -1)
              .filter(x -> x >= 0)
              .forEach(x -> event.gc.drawLine(x, 30, x, plot.getSize().y - 60));
        });
  }

  void show(
      String name, List<Reading> shown, List<WaveformLines> read, List<Allocation.Remark> remarks) {
    stretches = remarks.stream().filter(Allocation.Remark::isStretch).toList();
    channel = name;
    readings = shown;
    lines = read;
    double longest = read.stream().mapToDouble(WaveformLines::end).max().orElse(0);
    boolean same = longest == end;
    end = longest;
    moveTo(same ? from : 0, same ? to - from : end);
    move(-1);
  }

  void chooseView() {
    interval.set(from, to);
  }

  private void move(int x) {
    if (pressedAt >= 0 && !choosing && x >= 0) {
      moveTo(from + time(pressedAt) - time(x), to - from);
      pressedAt = x;
    }
    double time = x < 0 ? -1 : time(x);
    cursorAt = time >= from && time <= to ? x : -1;
    view.plot().redraw();
    readout.accept(
        cursorAt < 0
            ? tr(
                "The wheel zooms, a drag pans, and a double click shows all. Drag with Shift to choose the interval to analyse.")
            : Texts.number(time, 7)
                + " s"
                + IntStream.range(0, lines.size())
                    .filter(i -> !Double.isNaN(lines.get(i).at(time)))
                    .mapToObj(
                        i ->
                            "     "
                                + readings.get(i).measurement().getName()
                                + ": "
                                + Quantities.format(
                                    lines.get(i).at(time), readings.get(i).unit(channel)))
                    .collect(Collectors.joining()));
  }

  private double time(int x) {
    return view.chart().map(chart -> chart.xAt(x)).filter(Double::isFinite).orElse(from);
  }

  private void moveTo(double start, double width) {
    if (lines.isEmpty()) {
      view.say(tr("No measurement holds a waveform."));
      return;
    }
    double span = Math.min(end, Math.max(NARROWEST, width));
    from = Math.max(0, Math.min(end - span, start));
    to = from + span;
    List<Trace> traces =
        IntStream.range(0, lines.size())
            .mapToObj(
                i ->
                    lines
                        .get(i)
                        .trace(
                            readings.get(i).measurement().getName(),
                            Palette.series(i),
                            from,
                            to,
                            Math.max(400, view.plot().getSize().x)))
            .toList();
    Chart chart =
        new Chart(
                tr("Waveform of {0}", channel),
                tr("Time (s)"),
                channel + " (" + readings.get(0).unit(channel) + ")",
                traces)
            .withX(from, to);
    double peak =
        lines.stream()
            .flatMapToDouble(line -> Arrays.stream(line.extremes()))
            .map(Math::abs)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    for (int i = 0; i < readings.size(); i++) {
      Measurement measurement = readings.get(i).measurement();
      if (measurement.getIntervalStart() > 0 || measurement.getIntervalEnd() > 0) {
        chart.withBand(
            measurement.getIntervalStart(),
            measurement.getIntervalEnd() > 0 ? measurement.getIntervalEnd() : end,
            Palette.series(i),
            measurement.getName());
      }
    }
    double origin = readings.get(0).measurement().getIntervalStart();
    stretches.forEach(
        used ->
            chart.withBand(
                origin + used.from(), origin + used.to(), Palette.series(2), used.text()));
    Optional<Chart> former = view.chart();
    view.show(peak > 0 ? chart.withY(-1.12 * peak, 1.12 * peak) : chart);
    former.ifPresent(chart::placeLike);
  }
}
