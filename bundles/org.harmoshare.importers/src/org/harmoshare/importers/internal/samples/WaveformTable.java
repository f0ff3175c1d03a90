package org.harmoshare.importers.internal.samples;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.StampedSamples;
import org.harmoshare.importers.internal.Timing;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.DateText;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.SpareColumnFault;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.table.TimeStamps;
import org.harmoshare.importers.internal.text.LongText;
import org.harmoshare.importers.internal.text.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A table with one row for each sample. A short one is parsed whole when opened. Of a long text
 * only the times are, and each value when it is read.
 */
public final class WaveformTable {
  private final Source source;
  private final Table table;
  private final Layout layout;
  private final Numbers numbers;
  private final SampleRows rows;

  public WaveformTable(Source source, Table table, Layout layout, Numbers numbers) {
    this.source = source;
    this.table = table;
    this.layout = layout;
    this.numbers = numbers;
    rows = new SampleRows(source, table, layout, numbers);
  }

  public Waveform read() throws IOException {
    List<Channel> channels = layout.columns().stream().map(Column::channel).toList();
    TimeCheck times = source.options().has("sample-rate") ? null : times();
    RowCheck check = new RowCheck(rows, times);
    LongText text = table.longText().orElse(null);
    Shape shape = shape(times);
    RowCheck.Outcome found =
        text == null
            ? check.whole()
            : source.kept(
                shape.toString(), RowCheck.Outcome.class, () -> check.inSpans(text, shape));
    if (found.cutShort() > 0) {
      source.warn(tr("the last line, {0}, is incomplete and was left out.", found.cutShort()));
    }
    Segment.Samples samples = first -> rows.reader(table.open(), first);
    if (text != null && found.index() != null) {
      double[] factors =
          layout.columns().stream().mapToDouble(column -> column.unit().factor()).toArray();
      samples =
          found
              .index()
              .samples(
                  text, shape, factors, (span, skipped) -> rows.reader(table.open(span), skipped));
    } else if (check.kept != null) {
      samples = Segment.of(0, 1, check.kept).samples();
    }
    if (times == null) {
      return new Waveform(
          channels,
          List.of(
              new Segment(0, source.options().quantity("sample-rate"), found.length(), samples)));
    }
    return found.runs().isEmpty()
        ? uneven(channels, times.stamps, found.length())
        : Timing.waveform(source, channels, found.runs(), times.stamps.origin(), samples);
  }

  private Shape shape(@Nullable TimeCheck times) {
    List<Integer> columns = layout.columns().stream().map(Column::index).toList();
    int time = times == null ? -1 : Objects.requireNonNull(layout.axis()).index();
    // A column that is no measurement is left out at its first bad cell, which must be known now.
    int urgent =
        layout.columns().stream()
            .filter(column -> SpareColumnFault.isSpare(column, layout))
            .mapToInt(Column::index)
            .reduce(time, Math::max);
    return new Shape(
        numbers.mark(),
        columns,
        time,
        times != null && times.stamps.isDated(),
        Math.max(time, Collections.max(columns)) + 1,
        layout.width(),
        columns.stream().filter(column -> column > urgent).findFirst().orElse(Integer.MAX_VALUE));
  }

  private TimeCheck times() {
    Column axis = layout.axis();
    if (axis == null) {
      throw new BadInputException(
          table.name(),
          tr(
              "no column is headed as the time or as the harmonic order. For a waveform, state the rate with {0}.",
              SettingName.option("sample-rate")));
    }
    layout.requireFit(layout.sample().get(0), table);
    List<Row> head = layout.sample().subList(0, Math.max(1, layout.sample().size() - 1));
    TimeStamps.DateOrder order =
        TimeStamps.DateOrder.of(
            source,
            DateText.date(head.get(0).cell(axis.index())),
            way -> times(axis, head, way),
            true);
    TimeStamps stamps = new TimeStamps(axis, numbers, head.get(0), order);
    Timing timing =
        new Timing(
            head.stream().mapToDouble(stamps::read).toArray(),
            head.stream().mapToDouble(stamps::resolution).toArray());
    if (!timing.advances()) {
      throw new BadInputException(
          table.name(),
          head.size() < 3
              ? tr("the record is too short: it has {0} rows.", layout.sample().size())
              : tr(
                  "the time does not advance from row to row. State the rate with {0}.",
                  SettingName.option("sample-rate")));
    }
    return new TimeCheck(stamps, timing, axis, numbers);
  }

  /** None if some date is impossible that way. */
  private double[] times(Column axis, List<Row> head, TimeStamps.DateOrder way) {
    try {
      TimeStamps trial = new TimeStamps(axis, numbers, head.get(0), way);
      return head.stream().mapToDouble(row -> trial.read(row) + trial.origin()).toArray();
    } catch (BadInputException e) {
      return new double[0];
    }
  }

  private Waveform uneven(List<Channel> channels, TimeStamps stamps, long length)
      throws IOException {
    StampedSamples.requireRoom(source, length * (channels.size() + 1.0));
    double[][] values = new double[channels.size()][(int) length];
    double[] times = new double[(int) length];
    try (Table.Rows all = table.open()) {
      for (int n = 0; n < length; n++) {
        Row row = rows.nextKnown(all);
        layout.requireFit(row, table);
        times[n] = stamps.read(row);
        rows.parse(row, values, n);
      }
    }
    return StampedSamples.waveform(source, channels, times, values).later(stamps.origin());
  }
}
