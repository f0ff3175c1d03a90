package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.charts.Chart;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.ui.ChartView;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * A chart over time under the mouse: the wheel zooms, a drag pans, and a drag with Shift chooses an
 * interval.
 */
final class TimePlot {
  private static final double ZOOM_STEP = 1.3;

  /** What is shown. Its times are in seconds on any clock. */
  interface Scene {
    /** The measurement whose interval the user chooses. */
    Measurement measurement();

    /** How many seconds into that measurement's recording the scene starts. */
    double offset();

    double start();

    double end();

    /** The shortest stretch that is worth showing. */
    double narrowest();

    Chart chart(double from, double to, int columns);

    /** The values at a time, in words. */
    String at(double time);
  }

  private final ChartView view;
  private final Label readout;
  private final ViewerContext context;
  private @Nullable Scene scene;
  private double start;
  private double end;
  private double from;
  private double to;
  private int pressedAt = -1;
  private int cursorAt = -1;
  private boolean choosing;

  TimePlot(ChartView view, Label readout, ViewerContext context) {
    this.view = view;
    this.readout = readout;
    this.context = context;
    view.link(tr("Analyse what is in view"), () -> choose(from, to));
    view.link(tr("Analyse all"), () -> setInterval(0, 0));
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
            choose(
                Math.max(start, time(Math.min(pressedAt, event.x))),
                Math.min(end, time(Math.max(pressedAt, event.x))));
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
    Widgets.setText(readout, "");
  }

  /** Has the case analyse the stretch between two of the scene's times. */
  private void choose(double first, double last) {
    if (scene != null) {
      setInterval(first - start + scene.offset(), last - start + scene.offset());
    }
  }

  /** The times are in seconds from the start of the recording, and both 0 for all of it. */
  private void setInterval(double first, double last) {
    if (scene == null) {
      return;
    }
    String id = Identities.id(scene.measurement());
    context.edit(
        tr("Change {0}", tr("Interval")),
        study -> {
          for (Measurement measurement : study.getMeasurements()) {
            if (Identities.id(measurement).equals(id)) {
              measurement.setIntervalStart(first);
              measurement.setIntervalEnd(last);
            }
          }
        });
  }

  /** Shades a measurement's interval on the chart of a scene, unless all of it is analysed. */
  static void shade(Chart chart, Scene scene, Measurement measurement, Color colour, String label) {
    double end = measurement.getIntervalEnd();
    if (measurement.getIntervalStart() > 0 || end > 0) {
      chart.withBand(
          scene.start() + measurement.getIntervalStart(),
          end > 0 ? scene.start() + end : scene.end(),
          colour,
          label);
    }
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
    Widgets.setText(
        readout,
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
