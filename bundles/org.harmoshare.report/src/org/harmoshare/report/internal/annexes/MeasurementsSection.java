package org.harmoshare.report.internal.annexes;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.SignalCharts;
import org.harmoshare.charts.TrendCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Reading;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.limits.LimitSet;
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
    List<Reading> readings = result.readings();
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    readings.forEach(reading -> blocks.add(Note.item(summary(reading, result.folder()))));
    blocks.add(channels(readings));
    QualityTables.of(readings).ifPresent(blocks::add);
    List<String> voltages =
        readings.stream()
            .flatMap(reading -> reading.measurement().getVoltages().stream().limit(1))
            .map(Probe::getChannel)
            .distinct()
            .toList();
    for (String channel : voltages) {
      SignalCharts.spectrum(readings, channel, List.of())
          .ifPresent(
              chart -> blocks.add(Figure.of(tr("Harmonics of the PCC voltage"), 180, chart)));
    }
    for (Reading reading : readings) {
      String caption = tr("Distortion over time: {0}", reading.measurement().getName());
      reading
          .trend()
          .map(trend -> TrendCharts.trend(trend, reading.voltageChannel(), limits))
          .ifPresent(chart -> blocks.add(Figure.of(caption, 180, chart)));
    }
    return Optional.of(new Section(tr("Measurements"), blocks, true));
  }

  private static String summary(Reading reading, Path folder) {
    Imported imported = reading.imported();
    String files =
        reading.measurement().getFiles().stream()
            .map(file -> FolderNames.shown(DataFiles.resolve(file, folder), folder))
            .collect(Collectors.joining(", "));
    return reading.measurement().getName()
        + " ("
        + files
        + "): "
        + (imported == null ? reading.fault() : imported.summary());
  }

  private static Table channels(List<Reading> readings) {
    Table.Builder table =
        Table.named(tr("Channels"), tr("Channels, in primary RMS values"))
            .labels(tr("Measurement"), tr("Channel"), tr("Party"), tr("Phase"))
            .values(tr("Ratio"), tr("Fundamental"))
            .details(tr("Unit"))
            .values(tr("THD") + ", %");
    for (Reading reading : readings) {
      reading
          .measurement()
          .getVoltages()
          .forEach(probe -> channel(table, reading, probe, tr("PCC")));
      for (Feeder feeder : reading.measurement().getFeeders()) {
        String party = feeder.getParty() == null ? "" : feeder.getParty().getName();
        feeder.getProbes().forEach(probe -> channel(table, reading, probe, party));
      }
    }
    return table.build();
  }

  private static void channel(Table.Builder table, Reading reading, Probe probe, String party) {
    String channel = probe.getChannel();
    Optional<Spectrum> spectrum = reading.spectrum(channel).filter(found -> found.has(1));
    Cell unknown = Cell.of(null, "–");
    table.row(
        Cell.of(reading.measurement().getName()),
        Cell.of(channel),
        Cell.of(party),
        Cell.of(probe.getPhase().getName()),
        Cell.number(reading.gain(channel), 5),
        spectrum.map(found -> fundamental(reading, channel, found)).orElse(unknown),
        Cell.of(spectrum.isPresent() ? reading.unit(channel) : ""),
        spectrum
            .map(found -> Cell.fixed(found.thdPercent(Engine.MAX_ORDER).orElse(Double.NaN), 2))
            .orElse(unknown));
  }

  private static Cell fundamental(Reading reading, String channel, Spectrum spectrum) {
    double rms = spectrum.harmonic(1).rms();
    Spectra spectra = reading.spectra();
    String angle =
        spectra != null && spectra.angles()
            ? " ∠ " + Texts.fixed(spectrum.phasor(1).degrees(), 1) + "°"
            : "";
    return Cell.of(rms, Texts.number(rms, 4) + " " + reading.unit(channel) + angle);
  }
}
