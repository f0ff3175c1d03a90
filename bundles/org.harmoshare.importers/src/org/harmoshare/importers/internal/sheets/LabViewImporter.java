package org.harmoshare.importers.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.TextEncoding;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.channels.ChannelImporter;
import org.harmoshare.importers.internal.table.Column;
import org.harmoshare.importers.internal.table.Layout;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.text.TextTable;

/**
 * LabVIEW's measurement file: blocks of settings, then a row of names that starts with X_Value,
 * then samples.
 */
public final class LabViewImporter extends ChannelImporter {
  private static final String TIME = "X_Value";

  @Override
  public boolean recognises(Source source) {
    return TextEncoding.decode(source.head()).startsWith("LabVIEW Measurement");
  }

  @Override
  protected Recording readAsStated(Source source) throws IOException {
    Table whole = TextTable.of(source);
    List<Row> head = whole.head(Layout.HEAD);
    Row names =
        first(head, TIME)
            .orElseThrow(
                () -> source.fault(tr("it has no row of names that starts with X_Value.")));
    Row units = first(head, "Y_Unit_Label").orElse(Row.EMPTY);
    if (first(head, "X_Dimension")
        .filter(row -> !row.cell(1).equalsIgnoreCase("Time"))
        .isPresent()) {
      throw source.fault(tr("its X values are not times."));
    }
    Row steps = first(head, "Delta_X").orElse(Row.EMPTY);
    if (steps.filled().stream().skip(1).distinct().count() > 1) {
      throw source.fault(
          tr("its channels are sampled at different rates. Save each rate in a file of its own."));
    }
    List<Column> columns =
        IntStream.range(1, names.width())
            .filter(c -> !names.cell(c).matches(TIME + "|Comment"))
            .mapToObj(c -> Column.of(c, names.cell(c), units.cell(c)))
            .toList();
    Table samples = new RewrittenTable(whole, () -> new LabViewTimes(names.line()));
    List<Row> sample = samples.head(Layout.HEAD);
    if (sample.isEmpty() || columns.isEmpty()) {
      throw source.fault(tr("the file holds no analogue values."));
    }
    int at = head.indexOf(names);
    if (at + 1 < head.size() && head.get(at + 1).cell(0).isEmpty()) {
      LabViewTimes.number(steps.cell(1))
          .filter(step -> step.signum() > 0)
          .ifPresent(step -> warnIfRounded(source, step));
    }
    Column time = new Column(0, TIME, Unit.parse("s"));
    Layout layout = new Layout(time, columns, names.width(), sample);
    Waveform waveform = (Waveform) TableRecordings.samplesOrOrders(source, samples, layout);
    return new Waveform(
        skewed(waveform.channels(), columns, head.subList(0, at)), waveform.segments());
  }

  /** How much later than the first each channel is sampled, by its own X0 and its own clock. */
  private static List<Channel> skewed(
      List<Channel> channels, List<Column> columns, List<Row> settings) {
    Row starts = last(settings, "X0");
    Row clocks = last(settings, "Time");
    List<Channel> skewed = new ArrayList<>();
    List<Column> left = new ArrayList<>(columns);
    for (Channel channel : channels) {
      Column column =
          left.stream().filter(one -> one.name().equals(channel.name())).findFirst().orElseThrow();
      left.remove(column);
      BigDecimal skew = start(starts, clocks, column.index()).subtract(start(starts, clocks, 1));
      skewed.add(channel.on(channel.phase(), skew.doubleValue()));
    }
    return skewed;
  }

  private static BigDecimal start(Row starts, Row clocks, int column) {
    int own = starts.cell(column).isEmpty() ? 1 : column;
    return LabViewTimes.number(starts.cell(own))
        .orElse(BigDecimal.ZERO)
        .add(LabViewTimes.clock(clocks.cell(clocks.cell(own).isEmpty() ? 1 : own)));
  }

  /** A step whose rate is a whole number was not rounded. */
  private static void warnIfRounded(Source source, BigDecimal step) {
    double rate = 1 / step.doubleValue();
    double doubt = step.ulp().doubleValue() / 2 * rate;
    if (doubt > 1e-4
        && Math.abs(rate - Math.rint(rate)) > 1e-6
        && !source.options().has("sample-rate")) {
      source.warn(
          tr(
              "its Delta_X of {0} s is rounded, so the frequency may be {1} % off; the orders are not affected. State the true rate with {2}.",
              step.toPlainString(),
              Texts.number(100 * doubt, 2),
              SettingName.option("sample-rate")));
    }
  }

  private static Row last(List<Row> rows, String label) {
    return rows.stream()
        .filter(row -> row.cell(0).equals(label))
        .reduce((earlier, later) -> later)
        .orElse(Row.EMPTY);
  }

  private static Optional<Row> first(List<Row> head, String label) {
    return head.stream().filter(row -> row.cell(0).equals(label)).findFirst();
  }
}
