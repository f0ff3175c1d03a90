package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.StampedSamples;
import org.harmoshare.importers.internal.Timing;
import org.jspecify.annotations.Nullable;

/**
 * A table with one row for each sample. It is checked whole when opened, and kept only if it is
 * small.
 */
public final class WaveformTable {
  /** The most values that are kept in memory, to spare a second reading. */
  private static final int MOST_KEPT = 1 << 21;

  private final Source source;
  private final Table table;
  private final Layout layout;
  private final Numbers numbers;
  private double @Nullable [][] kept;
  private long length;

  public WaveformTable(Source source, Table table, Layout layout, Numbers numbers) {
    this.source = source;
    this.table = table;
    this.layout = layout;
    this.numbers = numbers;
    kept = new double[layout.columns().size()][64];
  }

  public Waveform read() throws IOException {
    List<Channel> channels = layout.columns().stream().map(Column::channel).toList();
    Column axis = layout.axis();
    if (source.options().has("sample-rate")) {
      scan(row -> {});
      return new Waveform(
          channels,
          List.of(new Segment(0, source.options().quantity("sample-rate"), length, this::open)));
    }
    if (axis == null) {
      throw new BadInputException(
          table.name(),
          tr(
              "no column is headed as the time or as the harmonic order. For a waveform, state the rate with {0}.",
              SettingName.option("sample-rate")));
    }
    layout.requireFit(layout.sample().get(0), table);
    TimeStamps stamps = new TimeStamps(axis, numbers, layout.sample().get(0));
    List<Row> head = layout.sample().subList(0, Math.max(1, layout.sample().size() - 1));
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
    scan(new TimeCheck(stamps, timing, axis));
    Optional<List<Timing.Run>> runs = timing.finish();
    if (runs.isPresent()) {
      return Timing.waveform(source, channels, runs.get(), stamps.origin(), this::open);
    }
    StampedSamples.requireRoom(source, length * (channels.size() + 1.0));
    double[][] values = new double[channels.size()][(int) length];
    double[] times = new double[(int) length];
    try (Table.Rows rows = table.open()) {
      for (int n = 0; n < length; n++) {
        Row row = nextKnown(rows);
        times[n] = stamps.read(row);
        parse(row, values, n);
      }
    }
    return StampedSamples.waveform(source, channels, times, values).later(stamps.origin());
  }

  /** Feeds each row's stamp to the timing, and refuses one that goes back. */
  private final class TimeCheck implements Consumer<Row> {
    private final TimeStamps stamps;
    private final Timing timing;
    private final Column axis;
    private @Nullable Row before;
    private double latest = Double.NEGATIVE_INFINITY;

    TimeCheck(TimeStamps stamps, Timing timing, Column axis) {
      this.stamps = stamps;
      this.timing = timing;
      this.axis = axis;
    }

    @Override
    public void accept(Row row) {
      double stamp = stamps.read(row);
      if (stamp < latest) {
        throw numbers.fault(row, axis, tr("the time goes back."));
      }
      Row earlier = Objects.requireNonNullElse(before, row);
      // Trailing zeros may have been dropped from one stamp, but hardly from two in a row.
      timing.add(
          stamp, row.line(), () -> Math.min(stamps.resolution(earlier), stamps.resolution(row)));
      before = row;
      latest = stamp;
    }
  }

  private void scan(Consumer<Row> times) throws IOException {
    double[][] one = new double[layout.columns().size()][1];
    try (Table.Rows rows = table.open()) {
      for (Row row = next(rows); row != null; ) {
        Row following = next(rows);
        if (following == null && length > 0 && isCutShort(row)) {
          source.warn(tr("the last line, {0}, is incomplete and was left out.", row.line()));
          break;
        }
        layout.requireFit(row, table);
        times.accept(row);
        parse(row, one, 0);
        keep(one);
        if (++length % 8192 == 0) {
          source.progress(rows.fraction());
        }
        row = following;
      }
    }
  }

  private void keep(double[][] one) {
    if (kept != null && length == kept[0].length) {
      kept =
          2 * length * one.length > MOST_KEPT
              ? null
              : Arrays.stream(kept)
                  .map(channel -> Arrays.copyOf(channel, 2 * channel.length))
                  .toArray(double[][]::new);
    }
    for (int channel = 0; kept != null && channel < one.length; channel++) {
      kept[channel][(int) length] = one[channel][0];
    }
  }

  private SampleReader open(long first) throws IOException {
    if (kept != null) {
      return Segment.of(0, 1, kept).samples().open(first);
    }
    Table.Rows rows = table.open();
    return new SampleReader() {
      private long toSkip = first;

      @Override
      public void read(double[][] block, int offset, int count) throws IOException {
        for (; toSkip > 0; toSkip--) {
          next(rows);
        }
        for (int n = 0; n < count; n++) {
          parse(nextKnown(rows), block, offset + n);
        }
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  private @Nullable Row next(Table.Rows rows) throws IOException {
    Row row = rows.next();
    while (row != null && (!layout.holds(row) || isUnfilled(row))) {
      row = rows.next();
    }
    return row;
  }

  private Row nextKnown(Table.Rows rows) throws IOException {
    return Optional.ofNullable(next(rows))
        .orElseThrow(() -> source.fault(tr("the file changed while it was being read.")));
  }

  /**
   * Oscilloscopes write the times, and no values, beyond the ends of a trace. In the middle, that
   * shows as a gap.
   */
  private boolean isUnfilled(Row row) {
    return row.cell(layout.columns().get(0).index()).isEmpty()
        && layout.columns().size() > 1
        && row.cells().size() >= layout.width()
        && !source.options().has("sample-rate")
        && layout.columns().stream().allMatch(column -> row.cell(column.index()).isEmpty());
  }

  /** Whether the last row lacks cells, or lacks digits where all the others have the same count. */
  private boolean isCutShort(Row last) {
    int column = layout.columns().get(layout.columns().size() - 1).index();
    if (last.cells().size() <= column || last.cell(column).isEmpty()) {
      return last.typed().isEmpty();
    }
    ToIntFunction<Row> decimals = row -> row.cell(column).replaceFirst("^[-+]?\\d*", "").length();
    IntSummaryStatistics others =
        layout.sample().stream()
            .filter(row -> row.line() < last.line())
            .mapToInt(decimals)
            .summaryStatistics();
    return last.typed().isEmpty()
        && others.getMin() == others.getMax()
        && decimals.applyAsInt(last) < others.getMin();
  }

  private void parse(Row row, double[][] block, int at) {
    for (int channel = 0; channel < block.length; channel++) {
      Column column = layout.columns().get(channel);
      try {
        block[channel][at] = numbers.read(row, column);
      } catch (BadInputException e) {
        throw SpareColumnFault.orFault(column, layout, e);
      }
    }
  }
}
