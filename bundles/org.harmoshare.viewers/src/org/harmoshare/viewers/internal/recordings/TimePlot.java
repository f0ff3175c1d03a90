package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.harmoshare.charts.Chart;
import org.harmoshare.ui.ChartView;
import org.harmoshare.ui.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * A chart over time under the mouse: the wheel zooms, a drag pans, and a drag with Shift chooses an
 * interval.
 */
final class TimePlot {
  private static final double ZOOM_STEP = 1.3;

  /** What is shown. Its times are in seconds on any clock. */
  interface Scene {
    double start();

    double end();

    /** The shortest stretch that is worth showing. */
    double narrowest();

    Chart chart(double from, double to, int columns);

    /** The values at a time, in words. */
    String at(double time);
  }

  private final ChartView view;
  private final Consumer<String> readout;
  private final IntervalSetter interval;
  private @Nullable Scene scene;
  private double start;
  private double end;
  private double from;
  private double to;
  private int pressedAt = -1;
  private int cursorAt = -1;
  private boolean choosing;

  TimePlot(ChartView view, Consumer<String> readout, IntervalSetter interval) {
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
                Math.max(start, time(Math.min(pressedAt, event.x))) - start,
                Math.min(end, time(Math.max(pressedAt, event.x))) - start);
          }
          pressedAt = -1;
        });
    plot.addListener(SWT.MouseDoubleClick, event -> moveTo(start, end - start));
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

  /** The view stays where it is if the scene covers the same time. */
  void show(Scene shown) {
    boolean same = scene != null && shown.start() == start && shown.end() == end;
    scene = shown;
    start = shown.start();
    end = shown.end();
    moveTo(same ? from : start, same ? to - from : end - start);
    move(-1);
  }

  /** Says why there is nothing to show. */
  void say(String why) {
    scene = null;
    view.say(why);
    readout.accept("");
  }

  void chooseView() {
    interval.set(from - start, to - start);
  }

  private void move(int x) {
    Scene shown = scene;
    if (shown == null) {
      return;
    }
    if (pressedAt >= 0 && !choosing && x >= 0) {
      moveTo(from + time(pressedAt) - time(x), to - from);
      pressedAt = x;
    }
    double time = x < 0 ? Double.NaN : time(x);
    cursorAt = time >= from && time <= to ? x : -1;
    view.plot().redraw();
    readout.accept(
        cursorAt < 0
            ? tr(
                "The wheel zooms, a drag pans, and a double click shows all. Drag with Shift to choose the interval to analyse.")
            : shown.at(time));
  }

  private double time(int x) {
    return view.chart().map(chart -> chart.xAt(x)).filter(Double::isFinite).orElse(from);
  }

  void moveTo(double first, double width) {
    Scene shown = scene;
    if (shown != null) {
      double span = Math.min(end - start, Math.max(shown.narrowest(), width));
      from = Math.max(start, Math.min(end - span, first));
      to = from + span;
      Optional<Chart> former = view.chart();
      Chart chart = shown.chart(from, to, Math.max(400, view.plot().getSize().x));
      view.show(chart);
      former.ifPresent(chart::placeLike);
    }
  }
}
