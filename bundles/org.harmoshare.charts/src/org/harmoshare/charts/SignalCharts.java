package org.harmoshare.charts;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Reading;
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
      List<Reading> readings, String channel, List<Trace> extras) {
    List<Reading> having =
        readings.stream().filter(reading -> reading.spectrum(channel).isPresent()).toList();
    if (having.isEmpty()) {
      return Optional.empty();
    }
    boolean relative =
        having.stream()
            .allMatch(
                reading ->
                    reading
                        .spectrum(channel)
                        .orElseThrow()
                        .thdPercent(Engine.MAX_ORDER)
                        .isPresent());
    List<Trace> traces = new ArrayList<>();
    for (Reading reading : having) {
      Spectrum spectrum = reading.spectrum(channel).orElseThrow();
      String name = reading.measurement().getName();
      Trace trace =
          new Trace(
              relative
                  ? tr(
                      "{0}: THD {1} %",
                      name, Texts.fixed(spectrum.thdPercent(Engine.MAX_ORDER).orElse(0), 2))
                  : name,
              Palette.series(traces.size()),
              Trace.Style.BARS);
      spectrum
          .harmonics()
          .tailMap(2)
          .forEach(
              (order, harmonic) ->
                  trace.add(
                      order, harmonic.rms() * (relative ? 100 / spectrum.harmonic(1).rms() : 1)));
      traces.add(trace);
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
   * A first look at a reading: the start of its voltages and of its currents, or a table's first
   * two spectra.
   */
  public static List<Chart> preview(Reading reading, double seconds, Progress progress) {
    Imported imported = reading.imported();
    if (imported == null || reading.waveform().isEmpty()) {
      return reading.electricalChannels().stream()
          .limit(2)
          .flatMap(channel -> spectrum(List.of(reading), channel, List.of()).stream())
          .toList();
    }
    Waveform start =
        reading
            .waveform()
            .orElseThrow()
            .slice(
                0,
                Math.max(
                    seconds,
                    50 * reading.waveform().orElseThrow().span() / imported.recording().length()));
    Map<String, List<Trace>> byUnit = new LinkedHashMap<>();
    for (String channel : reading.electricalChannels()) {
      List<Trace> traces =
          byUnit.computeIfAbsent(reading.unit(channel), unused -> new ArrayList<>());
      if (traces.size() < 6) {
        traces.add(
            new WaveformLines(start, imported.channel(channel), reading.gain(channel), progress)
                .trace(channel, Palette.series(traces.size()), 0, start.span(), 600));
      }
    }
    return byUnit.entrySet().stream()
        .limit(2)
        .map(
            entry ->
                new Chart(
                    entry.getValue().size() == 1
                        ? entry.getValue().get(0).name()
                        : entry.getKey().equals("V") ? tr("Voltages") : tr("Currents"),
                    tr("Time (s)"),
                    entry.getKey(),
                    entry.getValue()))
        .toList();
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
    return byUnit.entrySet().stream()
        .map(
            entry ->
                entry.getKey().equals("A")
                    ? new Chart(
                        tr("Parts of the current of {0}", party),
                        tr("Time (s)"),
                        tr("Current (A)"),
                        entry.getValue())
                    : new Chart(
                        tr("{0}, over time", party),
                        tr("Time (s)"),
                        tr("Value ({0})", entry.getKey()),
                        entry.getValue()))
        .toList();
  }
}
