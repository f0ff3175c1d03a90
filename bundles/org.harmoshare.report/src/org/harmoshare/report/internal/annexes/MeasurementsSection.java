package org.harmoshare.report.internal.annexes;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.plots.SignalCharts;
import org.harmoshare.charts.plots.TrendCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.FolderNames;
import org.harmoshare.report.results.QualityTables;
import org.harmoshare.signal.Spectrum;

/** What was recorded, through which probes. */
public final class MeasurementsSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    List<LimitSet.Limit> limits =
        result.get(Compliance.class).map(Compliance::voltageLimits).orElse(List.of());
    List<OpenedMeasurement> measurements = result.opened();
    if (measurements.isEmpty()) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    measurements.forEach(opened -> blocks.add(Note.item(summary(opened, result.folder()))));
    blocks.add(channels(measurements));
    QualityTables.of(measurements).ifPresent(blocks::add);
    List<String> voltages =
        measurements.stream()
            .flatMap(opened -> opened.measurement().getVoltages().stream().limit(1))
            .map(Probe::getChannel)
            .distinct()
            .toList();
    for (String channel : voltages) {
      SignalCharts.spectrum(measurements, channel, List.of())
          .ifPresent(
              chart -> blocks.add(Figure.of(tr("Harmonics of the PCC voltage"), 180, chart)));
    }
    for (OpenedMeasurement opened : measurements) {
      String caption = tr("Distortion over time: {0}", opened.measurement().getName());
      opened
          .trend()
          .map(trend -> TrendCharts.trend(trend, opened.voltageChannel(), limits))
          .ifPresent(chart -> blocks.add(Figure.of(caption, 180, chart)));
    }
    return Optional.of(new Section(tr("Measurements"), blocks, true));
  }

  private static String summary(OpenedMeasurement opened, Path folder) {
    Imported imported = opened.imported();
    String files =
        opened.measurement().getFiles().stream()
            .map(file -> FolderNames.shown(DataFiles.resolve(file, folder), folder))
            .collect(Collectors.joining(", "));
    return opened.measurement().getName()
        + " ("
        + files
        + "): "
        + (imported == null ? opened.fault() : imported.summary());
  }

  private static Table channels(List<OpenedMeasurement> measurements) {
    Table.Builder table =
        Table.named(tr("Channels"), tr("Channels, in primary RMS values"))
            .labels(tr("Measurement"), tr("Channel"), tr("Party"), tr("Phase"))
            .values(tr("Ratio"), tr("Fundamental"))
            .details(tr("Unit"))
            .values(tr("THD") + ", %");
    for (OpenedMeasurement opened : measurements) {
      opened.measurement().getVoltages().forEach(probe -> channel(table, opened, probe, tr("PCC")));
      for (Feeder feeder : opened.measurement().getFeeders()) {
        String party = feeder.getParty() == null ? "" : feeder.getParty().getName();
        feeder.getProbes().forEach(probe -> channel(table, opened, probe, party));
      }
    }
    return table.build();
  }

  private static void channel(
      Table.Builder table, OpenedMeasurement opened, Probe probe, String party) {
    String channel = probe.getChannel();
    Optional<Spectrum> spectrum = opened.spectrum(channel).filter(found -> found.has(1));
    Cell unknown = Cell.of(null, "–");
    table.row(
        Cell.of(opened.measurement().getName()),
        Cell.of(channel),
        Cell.of(party),
        Cell.of(probe.getPhase().getName()),
        Cell.number(opened.gain(channel), 5),
        spectrum.map(found -> fundamental(opened, channel, found)).orElse(unknown),
        Cell.of(spectrum.isPresent() ? opened.unit(channel) : ""),
        spectrum
            .map(found -> Cell.fixed(found.thdPercent(Engine.MAX_ORDER).orElse(Double.NaN), 2))
            .orElse(unknown));
  }

  private static Cell fundamental(OpenedMeasurement opened, String channel, Spectrum spectrum) {
    double rms = spectrum.harmonic(1).rms();
    Spectra spectra = opened.spectra();
    String angle =
        spectra != null && spectra.angles()
            ? " ∠ " + Texts.fixed(spectrum.phasor(1).degrees(), 1) + "°"
            : "";
    return Cell.of(rms, Texts.number(rms, 4) + " " + opened.unit(channel) + angle);
  }
}
