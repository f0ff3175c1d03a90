package org.harmoshare.importers.internal.orders;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Convention;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.SpareColumnFault;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/** A table with one row for each harmonic order. */
public record PhasorRows(Source source, Table table, Layout layout, Column axis, Numbers numbers) {
  private static final int HIGHEST_ORDER = 1000;

  /** So many angles of harmonics are not all within 6° of zero. */
  private static final int FEWEST_ANGLES = 6;

  /** A table with no angle at all gives a trend of one reading. */
  public Recording read() {
    List<PhasorColumns> channels = PhasorColumns.pair(layout.columns(), table);
    if (channels.stream().allMatch(channel -> channel.isBare(layout.sample(), numbers))
        && channels.stream().anyMatch(PhasorColumns::isMeasured)) {
      List<Column> magnitudes = channels.stream().map(PhasorColumns::first).toList();
      return MagnitudeRows.read(source, layout.with(magnitudes), table, numbers);
    }
    return phasors(channels);
  }

  private PhasorTable phasors(List<PhasorColumns> channels) {
    List<SortedMap<Integer, Harmonic>> harmonics =
        channels.stream().<SortedMap<Integer, Harmonic>>map(channel -> new TreeMap<>()).toList();
    Map<Double, Long> lines = new HashMap<>();
    List<Double> fractional = new ArrayList<>();
    if (layout.sample().size() > 2 * HIGHEST_ORDER) {
      throw new BadInputException(
          table.name(), tr("a table of phasors may have at most {0} rows.", 2 * HIGHEST_ORDER));
    }
    for (Row row : layout.sample()) {
      layout.requireFit(row, table);
      if (MagnitudeRows.isTotal(row.cell(axis.index()))) {
        continue;
      }
      double order = numbers.read(row, axis);
      if (order < 0 || order > HIGHEST_ORDER) {
        throw numbers.fault(
            row.line(), axis, tr("an order must lie between 0 and {0}.", HIGHEST_ORDER));
      }
      if (order != Math.rint(order) || order == 0) {
        fractional.add(order);
        continue;
      }
      MagnitudeRows.requireNew(order, row, lines, axis, numbers);
      for (int c = 0; c < channels.size(); c++) {
        SortedMap<Integer, Harmonic> channel = harmonics.get(c);
        read(channels.get(c), row).ifPresent(harmonic -> channel.put((int) order, harmonic));
      }
    }
    if (!fractional.isEmpty()) {
      source.warn(tr("orders {0} are not harmonics, and were left out.", fractional));
    }
    settleAngleUnit(
        IntStream.range(0, channels.size())
            .filter(c -> channels.get(c).lacksAngleUnit(layout.sample()))
            .mapToObj(harmonics::get)
            .toList());
    return new PhasorTable(
        channels.stream().map(PhasorColumns::channel).toList(),
        harmonics.stream().map(channel -> new Spectrum(channel, 0, 0)).toList());
  }

  /** Of the channels whose angles have no unit, and were read as degrees. */
  private void settleAngleUnit(List<SortedMap<Integer, Harmonic>> channels) {
    Convention.Unit stated = Convention.of(source.options().asMap()).unit();
    DoubleSummaryStatistics angles =
        channels.stream()
            .flatMap(channel -> channel.values().stream())
            .mapToDouble(harmonic -> Math.abs(harmonic.phasor().degrees()))
            .filter(angle -> angle > 0)
            .summaryStatistics();
    if (stated == Convention.Unit.DEGREES
        || angles.getCount() == 0
        || (stated == null && angles.getMax() > Convention.TURN)) {
      return;
    }
    SettingName option = SettingName.option(Convention.UNIT);
    if (stated == null && angles.getCount() < FEWEST_ANGLES) {
      throw source.fault(
          tr(
              "its angles have no unit and none goes beyond 2π, so they may be degrees or radians. Give {0} or {1}.",
              option.at("degrees"), option.at("radians")));
    }
    if (stated == null) {
      source.warn(
          tr(
              "no angle goes beyond 2π, so they are read as radians. If they are degrees, give {0}.",
              option.at("degrees")));
    }
    for (SortedMap<Integer, Harmonic> channel : channels) {
      channel.replaceAll(
          (order, read) ->
              read.times(Phasor.polar(1, read.phasor().degrees() - read.phasor().radians())));
    }
  }

  private Optional<Harmonic> read(PhasorColumns columns, Row row) {
    try {
      return columns
          .read(row, numbers)
          .map(value -> new Harmonic(value, value.abs(), 0, columns.rounding(row, value, numbers)));
    } catch (BadInputException e) {
      throw columns.second() == null ? SpareColumnFault.orFault(columns.first(), layout, e) : e;
    }
  }
}
