package org.harmoshare.report.results;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.core.measurements.DataQuality;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;

/** The quality of a recording's data. */
public final class QualityTables {
  private QualityTables() {}

  /** A row for each kind of fault that was found, and one for what is usable. */
  public static Table of(DataQuality quality) {
    return table(List.of(Map.entry("", quality)));
  }

  /** The same for all the measurements that run over time; nothing if there is none. */
  public static Optional<Table> of(List<OpenedMeasurement> measurements) {
    List<Map.Entry<String, DataQuality>> all = new ArrayList<>();
    for (OpenedMeasurement opened : measurements) {
      Spectra spectra = opened.spectra();
      if (spectra != null
          && (opened.waveform().isPresent()
              || opened.trend().filter(log -> log.length() > 1).isPresent())) {
        all.add(Map.entry(opened.measurement().getName(), spectra.quality()));
      }
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(table(all));
  }

  private static Table table(List<Map.Entry<String, DataQuality>> all) {
    Table.Builder table =
        Table.named(tr("Data quality"), tr("Quality of the data"))
            .labels(tr("Finding"))
            .values(tr("Count"), tr("Part of the period, %"), tr("Channels"));
    for (Map.Entry<String, DataQuality> one : all) {
      String of = all.size() > 1 ? one.getKey() + ": " : "";
      DataQuality quality = one.getValue();
      for (DataQuality.Finding found : quality.findings()) {
        table.row(
            Cell.of(of + label(found.kind())),
            Cell.of(found.count(), String.valueOf(found.count())),
            Cell.fixed(found.percent(), 1),
            Cell.of(String.join(", ", found.channels())));
      }
      table.row(
          Cell.of(
              of
                  + (quality.findings().isEmpty()
                      ? tr("Usable, with no fault found")
                      : tr("Usable"))),
          Cell.EMPTY,
          Cell.fixed(quality.usablePercent(), 1),
          Cell.EMPTY);
    }
    return table.build();
  }

  private static String label(DataQuality.Kind kind) {
    return switch (kind) {
      case GAP -> tr("Gaps in the time");
      case MISSING -> tr("Missing values");
      case FLAGGED -> tr("Flagged by the meter");
      case DISTURBED -> tr("Dips, swells or outages");
      case JUMP -> tr("Jumps in phase, frequency or level");
      case FROZEN -> tr("Frozen values");
      case OUT_OF_RANGE -> tr("Out-of-range values");
      case CLIPPED -> tr("Clipped peaks");
    };
  }
}
