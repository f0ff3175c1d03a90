package org.harmoshare.charts.plots;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.method.Series;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;
import org.jfree.chart.axis.NumberAxis;

/** Charts of spectra, impedances and values over time. */
public final class SignalCharts {
  private SignalCharts() {}

  /**
   * One channel's harmonics in each reading that has it: in percent of the fundamental, if all have
   * one.
   */
  public static Optional<Chart> spectrum(
      List<OpenedMeasurement> measurements, String channel, List<Trace> extras) {
    List<OpenedMeasurement> having =
        measurements.stream().filter(opened -> opened.spectrum(channel).isPresent()).toList();
    if (having.isEmpty()) {
      return Optional.empty();
    }
    List<Spectrum> spectra =
        having.stream().flatMap(one -> one.spectrum(channel).stream()).toList();
    boolean relative =
        spectra.stream().allMatch(one -> one.thdPercent(Engine.MAX_ORDER).isPresent());
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < having.size(); i++) {
      Spectrum spectrum = spectra.get(i);
      String name = having.get(i).measurement().getName();
      String thd = Texts.fixed(spectrum.thdPercent(Engine.MAX_ORDER).orElse(0), 2);
      traces.add(
          harmonics(
              relative ? tr("{0}: THD {1} %", name, thd) : name,
              Palette.series(i),
              spectrum,
              relative));
    }
    traces.addAll(relative ? extras : List.of());
    Chart chart =
        new Chart(
            tr("Harmonics of {0}", channel),
            tr("Harmonic order"),
            relative
                ? tr("Magnitude (% of the fundamental)")
                : tr("RMS ({0})", having.get(0).unit(channel)),
            traces);
    chart.frame().getLegend().setVisible(true);
    chart.plot().getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    return Optional.of(chart.withX(1, Engine.MAX_ORDER + 1));
  }

  /**
   * A bar for each harmonic: its RMS value or, if {@code relative}, its percent of the fundamental.
   */
  public static Trace harmonics(String name, Color colour, Spectrum spectrum, boolean relative) {
    double fundamental = spectrum.harmonic(1).rms();
    double percent = fundamental > 0 ? 100 / fundamental : Double.NaN;
    double scale = relative ? percent : 1;
    Trace bars = new Trace(name, colour, Trace.Style.BARS);
    spectrum.harmonics().tailMap(2).forEach((order, one) -> bars.add(order, scale * one.rms()));
    return bars;
  }

  /**
   * A first look at a reading: the start of its voltages and of its currents, or a table's first
   * two spectra.
   */
  public static List<Chart> preview(OpenedMeasurement opened, double seconds, Progress progress) {
    Imported imported = opened.imported();
    if (imported == null || opened.waveform().isEmpty()) {
      return opened.electricalChannels().stream()
          .limit(2)
          .flatMap(channel -> spectrum(List.of(opened), channel, List.of()).stream())
          .toList();
    }
    Waveform whole = opened.waveform().orElseThrow();
    // A slow logger still shows 50 samples.
    Waveform start = whole.slice(0, Math.max(seconds, 50 * whole.span() / whole.length()));
    Map<String, List<Trace>> byUnit = new LinkedHashMap<>();
    for (String channel : opened.electricalChannels()) {
      List<Trace> traces =
          byUnit.computeIfAbsent(opened.unit(channel), unused -> new ArrayList<>());
      if (traces.size() < 6) {
        traces.add(
            new WaveformLines(start, imported.channel(channel), opened.gain(channel), progress)
                .trace(channel, Palette.series(traces.size()), 0, start.span(), 600));
      }
    }
    List<Chart> charts = new ArrayList<>();
    byUnit.forEach(
        (unit, traces) -> {
          String kind = unit.equals("V") ? tr("Voltages") : tr("Currents");
          String title = traces.size() == 1 ? traces.get(0).name() : kind;
          charts.add(new Chart(title, tr("Time (s)"), unit, traces));
        });
    return charts.subList(0, Math.min(2, charts.size()));
  }

  /** One chart for each unit among some series. */
  public static List<Chart> overTime(String party, List<Series> series) {
    Map<String, List<Trace>> byUnit = new LinkedHashMap<>();
    for (Series one : series) {
      List<Trace> traces =
          byUnit.computeIfAbsent(one.measure().unit(), unused -> new ArrayList<>());
      Trace trace =
          new Trace(one.measure().label(), Palette.series(traces.size()), Trace.Style.LINE);
      one.points().forEach(point -> trace.add(point.time(), point.value()));
      traces.add(trace);
    }
    List<Chart> charts = new ArrayList<>();
    byUnit.forEach(
        (unit, traces) -> {
          boolean current = unit.equals("A");
          String title =
              current ? tr("Parts of the current of {0}", party) : tr("{0}, over time", party);
          String axis = current ? tr("Current (A)") : tr("Value ({0})", unit);
          charts.add(new Chart(title, tr("Time (s)"), axis, traces));
        });
    return charts;
  }
}
