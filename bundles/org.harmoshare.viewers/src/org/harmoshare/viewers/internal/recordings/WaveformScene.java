package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.charts.plots.WaveformLines;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.model.pcc.Measurement;

/**
 * One channel of some measurements, with the intervals that are analysed and the stretches that a
 * method used.
 */
record WaveformScene(
    String channel,
    Measurement measurement,
    List<OpenedMeasurement> measurements,
    List<WaveformLines> lines,
    List<Allocation.Remark> remarks)
    implements TimePlot.Scene {
  @Override
  public double offset() {
    return 0;
  }

  @Override
  public double start() {
    return 0;
  }

  @Override
  public double end() {
    return lines.stream().mapToDouble(WaveformLines::end).max().orElse(0);
  }

  @Override
  public double narrowest() {
    return 1e-4;
  }

  @Override
  public Chart chart(double from, double to, int columns) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      traces.add(lines.get(i).trace(name(i), Palette.series(i), from, to, columns));
    }
    Chart chart =
        new Chart(
                tr("Waveform of {0}", channel),
                tr("Time (s)"),
                channel + " (" + measurements.get(0).unit(channel) + ")",
                traces)
            .withX(from, to);
    for (int i = 0; i < measurements.size(); i++) {
      TimePlot.shade(chart, this, measurements.get(i).measurement(), Palette.series(i), name(i));
    }
    double origin = measurements.get(0).measurement().getIntervalStart();
    for (Allocation.Remark used : remarks) {
      if (used.isStretch()) {
        chart.withBand(origin + used.from(), origin + used.to(), Palette.series(2), used.text());
      }
    }
    double peak =
        lines.stream()
            .flatMapToDouble(line -> Arrays.stream(line.extremes()))
            .map(Math::abs)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return peak > 0 ? chart.withY(-1.12 * peak, 1.12 * peak) : chart;
  }

  @Override
  public String at(double time) {
    StringJoiner text = new StringJoiner("     ").add(Texts.number(time, 7) + " s");
    for (int i = 0; i < lines.size(); i++) {
      double value = lines.get(i).at(time);
      if (!Double.isNaN(value)) {
        text.add(name(i) + ": " + Quantities.format(value, measurements.get(i).unit(channel)));
      }
    }
    return text.toString();
  }

  private String name(int line) {
    return measurements.get(line).measurement().getName();
  }
}
