package org.harmoshare.importers.internal.samples;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.StampedSamples;
import org.harmoshare.importers.internal.Timing;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.DateOrder;
import org.harmoshare.importers.internal.table.DateText;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Numbers;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.RowReader;
import org.harmoshare.importers.internal.table.SpareColumnFault;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.table.TimeStamps;
import org.harmoshare.importers.internal.text.SampleIndex;
import org.harmoshare.importers.internal.text.Shape;
import org.harmoshare.importers.internal.text.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * A table with one row for each sample. A short one is parsed whole when opened. Of a long text
 * only the times are, and each value when it is read.
 */
public record WaveformTable(Source source, Table table, Layout layout, Numbers numbers) {
  public Waveform read() throws IOException {
    List<Channel> channels = layout.columns().stream().map(Column::channel).toList();
    TimeCheck times = source.options().has("sample-rate") ? null : times();
    RowCheck check = new RowCheck(rows(), times);
    TextTable text = table instanceof TextTable own && own.isLong() ? own : null;
    Shape opening = shape(times, urgentColumns(times), Shape.ANY);
    RowCheck.Outcome found =
        text == null
            ? check.whole()
            : source.kept(
                opening.toString(), RowCheck.Outcome.class, () -> check.inSpans(text, opening));
    if (found.cutShort() > 0) {
      source.warn(tr("the last line, {0}, is incomplete and was left out.", found.cutShort()));
    }
    Segment.Samples samples = first -> rows().reader(table.open(), first);
    if (text != null && found.index() != null) {
      samples = indexed(text, found.index());
    } else if (check.kept != null) {
      samples = Segment.of(0, 1, check.kept).samples();
    }
    if (times == null) {
      double rate = source.options().quantity("sample-rate");
      return new Waveform(channels, List.of(new Segment(0, rate, found.length(), samples)));
    }
    return found.runs().isEmpty()
        ? uneven(channels, times.stamps, found.length())
        : Timing.waveform(source, channels, found.runs(), times.stamps.origin(), samples);
  }

  private SampleRows rows() {
    return new SampleRows(source, table, layout, numbers);
  }

  /**
   * The columns that are parsed on opening: the time, and any that is no measurement. Such a column
   * is left out at its first bad cell, which must be known now.
   */
  private List<Integer> urgentColumns(@Nullable TimeCheck times) {
    return Stream.concat(
            Stream.ofNullable(times == null || times.stamps.isDated() ? null : layout.axis()),
            layout.columns().stream().filter(column -> SpareColumnFault.isSpare(column, layout)))
        .map(Column::index)
        .toList();
  }

  private Shape shape(@Nullable TimeCheck times, List<Integer> parsed, int most) {
    int time = times == null ? -1 : Objects.requireNonNull(layout.axis()).index();
    int filled = layout.columns().get(0).index();
    int last = parsed.stream().reduce(Math.max(time, filled), Math::max);
    return new Shape(numbers.mark(), parsed, time, filled, last + 1, most);
  }

  private Segment.Samples indexed(TextTable text, SampleIndex index) {
    double[] factors =
        layout.columns().stream().mapToDouble(column -> column.unit().factor()).toArray();
    return index.samples(
        text,
        shape(null, layout.columns().stream().map(Column::index).toList(), layout.width()),
        (channel, written) -> factors[channel] * written,
        (span, skipped) -> rows().reader(text.open(span), skipped));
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
    String date = DateText.date(head.get(0).cell(axis.index()));
    DateOrder order = DateOrder.of(source, date, way -> times(axis, head, way), true);
    TimeStamps stamps = new TimeStamps(axis, numbers, head.get(0), order);
    Timing timing =
        new Timing(
            head.stream().mapToDouble(stamps::read).toArray(),
            axis.cells(head).mapToDouble(stamps::resolution).toArray());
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

  private double[] times(Column axis, List<Row> head, DateOrder way) {
    TimeStamps trial = new TimeStamps(axis, numbers, head.get(0), way);
    return head.stream().mapToDouble(row -> trial.read(row) + trial.origin()).toArray();
  }

  private Waveform uneven(List<Channel> channels, TimeStamps stamps, long length)
      throws IOException {
    StampedSamples.requireRoom(source, length * (channels.size() + 1.0));
    double[][] values = new double[channels.size()][(int) length];
    double[] times = new double[(int) length];
    SampleRows rows = rows();
    RowReader.Cells timed =
        (row, block, at) -> {
          times[at] = stamps.read(row);
          rows.parse(row, block, at);
        };
    try (SampleReader all = new RowReader(rows.among(table.open()), 0, timed)) {
      all.read(values, 0, times.length);
    }
    return StampedSamples.waveform(source, channels, times, values).later(stamps.origin());
  }
}
