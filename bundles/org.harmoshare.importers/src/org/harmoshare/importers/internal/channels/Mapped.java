package org.harmoshare.importers.internal.channels;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.TrendBuilder;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.header.ChannelNames;
import org.harmoshare.importers.internal.table.Column;

/**
 * One of a file's channels, as it is to be read.
 *
 * @param index among the file's
 */
public record Mapped(int index, Channel channel, double factor) {
  /**
   * Whatever the meaning leaves open stays as the file has it. Its prefix counts only where the
   * file gave no unit.
   */
  static Mapped of(int index, Channel stated, String meaning) {
    Column column = Column.of(index, meaning, "");
    Channel meant = column.channel();
    boolean keeps = meant.kind() == Channel.Kind.OTHER && meant.unit().isEmpty();
    boolean relative = column.unit().symbol().isEmpty() && stated.unit().equals("%");
    boolean phased = !meant.phase().isEmpty() || meant.linePair().isPresent();
    String unit = relative ? stated.unit() : meant.unit();
    String phase = phased ? meant.phase() : stated.phase();
    Channel channel =
        keeps
            ? stated.named(meant.name())
            : new Channel(meant.name(), unit, meant.kind(), phase, stated.skew());
    return new Mapped(
        index, channel, Unit.parse(stated.unit()).isKnown() ? 1 : column.unit().factor());
  }

  /** A table's waveforms or phasors, with what their channels' names say together. */
  public static Recording settled(Source source, Recording recording) {
    List<Channel> channels = recording.channels();
    return recording(
        source,
        recording,
        IntStream.range(0, channels.size())
            .mapToObj(c -> new Mapped(c, channels.get(c), 1))
            .toList());
  }

  static Recording recording(Source source, Recording whole, List<Mapped> kept) {
    List<Channel> channels =
        ChannelNames.together(kept.stream().map(Mapped::channel).toList(), source::warn);
    boolean sameValues =
        kept.size() == whole.channels().size() && kept.stream().allMatch(one -> one.factor() == 1);
    if (sameValues && channels.equals(whole.channels())) {
      return whole;
    }
    if (whole instanceof Waveform waveform) {
      double[][] weights = new double[kept.size()][whole.channels().size()];
      for (int c = 0; c < kept.size(); c++) {
        weights[c][kept.get(c).index()] = kept.get(c).factor();
      }
      return sameValues
          ? new Waveform(channels, waveform.segments(), waveform.statuses())
          : waveform.mixed(channels, weights);
    }
    if (whole instanceof PhasorTable table) {
      return new PhasorTable(
          channels,
          kept.stream().map(one -> table.spectra().get(one.index()).times(one.factor())).toList());
    }
    return trend(source, (Trend) whole, kept, channels);
  }

  private static Trend trend(Source source, Trend log, List<Mapped> kept, List<Channel> channels) {
    if (kept.stream().anyMatch(one -> one.factor() != 1)) {
      throw source.fault(
          tr(
              "this trend's values cannot be scaled by a unit. Give the factor with {0}.",
              SettingName.ofCase("ratio")));
    }
    TrendBuilder builder = new TrendBuilder(source.file().toString(), source::warn);
    for (int c = 0; c < kept.size(); c++) {
      builder.add(log, kept.get(c).index(), channels.get(c), log::time);
    }
    builder.addMarks(log, "", log::time);
    return builder.build();
  }
}
