package org.harmoshare.importers.internal.pqdif;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.importers.internal.channels.ChannelImporter;

/** One observation's waveforms or phasors, or the harmonic trend of them all. */
public final class PqdifImporter extends ChannelImporter {
  @Override
  public boolean recognises(Source source) {
    return ByteBuffer.wrap(Arrays.copyOf(source.head(), 4)).order(ByteOrder.LITTLE_ENDIAN).getInt()
        == Tag.RECORD;
  }

  @Override
  protected Recording readAsStated(Source source) throws IOException {
    String choice = source.options().text("observation");
    if (!choice.matches("(?i)|trend|[1-9]\\d{0,6}")) {
      throw source.fault(tr("the option observation takes a number, or the word trend."));
    }
    Records records = new Records(source);
    try {
      return choice.matches("\\d+")
          ? numbered(source, records, Integer.parseInt(choice))
          : best(source, records, !choice.isEmpty());
    } catch (Node.Damaged e) {
      throw new BadInputException(
          tr("{0}, record {1}", source.file(), records.number()),
          tr("this does not follow IEEE 1159.3: {0}.", Texts.describe(e)));
    }
  }

  /** Its parts are its observations, which the user chooses by their number. */
  @Override
  protected void describe(Source source, Channel stated, String meaning, boolean used) {}

  private static Recording numbered(Source source, Records records, int wanted) throws IOException {
    for (int number = 1; true; number++) {
      Observation observation = records.next();
      if (observation == null) {
        throw source.fault(
            tr("there is no observation {0}; the file holds {1}.", wanted, number - 1));
      }
      if (number == wanted) {
        if (Contents.hasWaveform(observation)) {
          return Contents.waveform(source, observation);
        }
        LoggedTrend trend = new LoggedTrend(source);
        boolean log = trend.add(observation);
        Optional<PhasorTable> table = Contents.phasors(observation);
        if (table.isPresent() && !log) {
          return table.get();
        }
        if (trend.isEmpty()) {
          throw source.fault(
              tr(
                  "observation {0} (\"{1}\") holds no waveform, no phasors and no harmonics.",
                  wanted, observation.name()));
        }
        return trend.build();
      }
    }
  }

  private static void list(
      Source source, int number, Observation observation, boolean log, boolean phasors) {
    boolean waveform = Contents.hasWaveform(observation);
    String holds = holds(waveform, log, phasors);
    source.describe(
        new FilePart(
            FilePart.Kind.OBSERVATION,
            number + ". " + observation.name(),
            Trend.clock(observation.start()) + ": " + holds,
            waveform || log || phasors));
  }

  private static String holds(boolean waveform, boolean log, boolean phasors) {
    if (waveform) {
      return tr("waveform");
    }
    if (log) {
      return tr("harmonic trend");
    }
    return phasors ? tr("phasors") : tr("no waveform and no harmonics over time");
  }

  /** A waveform says the most, then a trend, then the phasors of one moment. */
  private static Recording best(Source source, Records records, boolean trendWanted)
      throws IOException {
    LoggedTrend trend = new LoggedTrend(source);
    List<Integer> waveforms = new ArrayList<>();
    List<Integer> tables = new ArrayList<>();
    Recording first = null;
    int number = 0;
    for (Observation observation = records.next();
        observation != null;
        observation = records.next()) {
      number++;
      boolean log = trend.add(observation);
      Optional<PhasorTable> table =
          log
              ? Optional.empty()
              : Contents.phasors(observation).filter(phasors -> phasors.length() > 1);
      list(source, number, observation, log, table.isPresent());
      if (!trendWanted && Contents.hasWaveform(observation)) {
        first = waveforms.isEmpty() ? Contents.waveform(source, observation) : first;
        waveforms.add(number);
      } else if (!trendWanted) {
        first = first == null ? table.orElse(null) : first;
        tables.addAll(table.isPresent() ? List.of(number) : List.of());
      }
    }
    if (first == null || (waveforms.isEmpty() && trend.isLong())) {
      if (trend.isEmpty()) {
        throw source.fault(
            tr(
                "none of its {0} observations holds a waveform or harmonics in a form that IEEE 1159.3 defines.",
                number));
      }
      return trend.build();
    }
    List<Integer> usable = Stream.concat(waveforms.stream(), tables.stream()).toList();
    if (usable.size() > 1) {
      source.warn(
          tr(
              "{0} of its {1} observations hold waveforms or phasors ({2}), and number {3} is used. Choose with {4}.",
              usable.size(),
              number,
              usable.stream().limit(60).toList(),
              usable.get(0),
              SettingName.option("observation")));
    }
    if (trend.isLong()) {
      source.warn(
          tr(
              "it also holds a harmonic trend. Read that with {0}.",
              SettingName.option("observation").at("trend")));
    }
    return first;
  }
}
