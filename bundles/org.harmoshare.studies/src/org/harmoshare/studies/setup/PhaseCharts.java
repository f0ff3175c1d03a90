package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.charts.plots.SignalCharts;
import org.harmoshare.charts.plots.WaveformLines;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.studies.shares.ShareCharts;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.ui.Layer;

/** Charts of a measurement's phases together. Each phase keeps one colour. */
public final class PhaseCharts {
  /** The longest current is drawn at this part of the longest voltage. */
  private static final double CURRENT = 0.72;

  private static final double SECONDS = 0.06;

  private record Arrow(String name, Color colour, Phasor value) {}

  private PhaseCharts() {}

  /**
   * The fundamentals of a feeder. Each current should lie a little clockwise of the voltage of its
   * colour, so one that is reversed or on another phase stands out. Nothing without angles.
   */
  public static Optional<Chart> phasors(FeederPhases feeder) {
    return diagram(
        feeder.party().isEmpty() ? tr("Phasors") : tr("Phasors of {0}", feeder.party()),
        arrows(feeder.opened(), feeder.voltages()),
        arrows(feeder.opened(), feeder.currents()));
  }

  /** Every party's current beside the voltage, on the first phase. */
  public static Optional<Chart> feeders(OpenedMeasurement opened, Palette palette) {
    List<FeederPhases> feeders = FeederPhases.of(opened);
    if (feeders.isEmpty()) {
      return Optional.empty();
    }
    List<Arrow> currents = new ArrayList<>();
    for (FeederPhases feeder : feeders) {
      for (Probe probe : feeder.currents().stream().limit(1).toList()) {
        arrow(opened, probe, feeder.party(), palette.of(feeder.party())).ifPresent(currents::add);
      }
    }
    Probe voltage = feeders.get(0).voltages().get(0);
    List<Arrow> voltages =
        arrow(opened, voltage, voltage.getChannel(), Palette.INK).stream().toList();
    return diagram(tr("Each current against the voltage"), voltages, currents);
  }

  /**
   * The first cycles of the interval that is analysed; nothing unless the reading is a waveform.
   */
  public static Optional<Chart> waveforms(
      OpenedMeasurement opened, List<Probe> probes, Progress progress) {
    double from = opened.measurement().getIntervalStart();
    Waveform part = opened.waveform().map(whole -> whole.slice(from, from + SECONDS)).orElse(null);
    if (part == null || part.segments().isEmpty() || probes.isEmpty()) {
      return Optional.empty();
    }
    List<Trace> traces = new ArrayList<>();
    for (Probe probe : probes) {
      int channel = Objects.requireNonNull(opened.imported()).channel(probe.getChannel());
      traces.add(
          new WaveformLines(part, channel, opened.gain(probe.getChannel()), progress)
              .trace(probe.getChannel(), colour(probe), 0, part.span(), 600));
    }
    String unit = opened.unit(probes.get(0).getChannel());
    return Optional.of(
        new Chart(tr("Waveform of {0}", names(probes)), tr("Time (s)"), unit, traces));
  }

  /** In percent of each fundamental; nothing with no probes. */
  public static Optional<Chart> spectra(OpenedMeasurement opened, List<Probe> probes) {
    List<Trace> traces = new ArrayList<>();
    for (Probe probe : probes) {
      Spectrum spectrum = opened.spectrum(probe.getChannel()).orElseThrow();
      traces.add(SignalCharts.harmonics(probe.getChannel(), colour(probe), spectrum, true));
    }
    String title = tr("Harmonics of {0}", names(probes));
    return traces.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chart(title, tr("Harmonic order"), tr("% of the fundamental"), traces));
  }

  private static Optional<Chart> diagram(String title, List<Arrow> voltages, List<Arrow> currents) {
    if (voltages.isEmpty()) {
      return Optional.empty();
    }
    List<Trace> traces = new ArrayList<>();
    draw(voltages, "V", 1, Trace.Style.LINE, traces);
    draw(currents, "A", CURRENT, Trace.Style.DASHED, traces);
    Chart chart =
        new Chart(title, "", "", traces)
            .withTrueAngles(new Rectangle2D.Double(-0.9, -0.9, 1.8, 1.8));
    chart.plot().getDomainAxis().setVisible(false);
    chart.plot().getRangeAxis().setVisible(false);
    chart.plot().setDomainGridlinesVisible(false);
    chart.plot().setRangeGridlinesVisible(false);
    chart.plot().setRangeZeroBaselineVisible(false);
    XYShapeAnnotation circle =
        new XYShapeAnnotation(new Ellipse2D.Double(-1, -1, 2, 2), new BasicStroke(1), Palette.GRID);
    chart.plot().getRenderer(1).addAnnotation(circle, Layer.BACKGROUND);
    return Optional.of(chart);
  }

  /** Lengths go by the square root, so that a small current still shows its direction. */
  private static void draw(
      List<Arrow> arrows, String unit, double length, Trace.Style style, List<Trace> traces) {
    double longest = arrows.stream().mapToDouble(arrow -> arrow.value().abs()).max().orElse(0);
    for (Arrow arrow : arrows) {
      Phasor value = arrow.value();
      String size = Quantities.format(value.abs(), unit, 3);
      String name = arrow.name() + " " + size + " ∠" + Texts.fixed(value.degrees(), 0) + "°";
      double drawn = longest > 0 ? length * Math.sqrt(value.abs() / longest) : 0;
      List<Trace> parts =
          ShareCharts.arrow(name, arrow.colour(), Phasor.polar(drawn, value.radians()), 0.08);
      traces.add(new Trace(name, arrow.colour(), style, parts.get(0).points()));
      traces.add(parts.get(1));
    }
  }

  private static List<Arrow> arrows(OpenedMeasurement opened, List<Probe> probes) {
    return probes.stream()
        .flatMap(probe -> arrow(opened, probe, probe.getChannel(), colour(probe)).stream())
        .toList();
  }

  private static Optional<Arrow> arrow(
      OpenedMeasurement opened, Probe probe, String name, Color colour) {
    return opened.fundamental(probe.getChannel()).map(value -> new Arrow(name, colour, value));
  }

  private static Color colour(Probe probe) {
    return Palette.series(probe.getPhase().getValue());
  }

  private static List<String> names(List<Probe> probes) {
    return probes.stream().map(Probe::getChannel).toList();
  }
}
