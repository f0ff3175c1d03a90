package org.harmoshare.core.measurements;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Convention;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;

/**
 * A recording, with where it came from.
 *
 * @param source its files, for messages
 * @param format the id of the importer that read it
 * @param parts its columns or observations, where the importer describes them
 * @param convention what is known of its angles and powers, from the options, a dialect or its data
 */
public record Imported(
    String source,
    String format,
    Recording recording,
    List<String> warnings,
    List<FilePart> parts,
    Convention convention) {
  /** Copies the lists. */
  public Imported {
    warnings = List.copyOf(warnings);
    parts = List.copyOf(parts);
  }

  /** With no parts described. */
  public Imported(String source, String format, Recording recording, List<String> warnings) {
    this(source, format, recording, warnings, List.of(), Convention.UNSTATED);
  }

  /** With another recording of the same channels, and other warnings. */
  public Imported with(Recording other, List<String> otherWarnings) {
    return new Imported(source, format, other, otherWarnings, parts, convention);
  }

  /** With a recording that was cut or derived from this one, which has no parts of its own. */
  public Imported with(Recording derived) {
    return new Imported(source, format, derived, warnings, List.of(), convention);
  }

  /** The recording's channels. */
  public List<Channel> channels() {
    return recording.channels();
  }

  /** The indices of the channels of one kind. */
  public List<Integer> channels(Channel.Kind kind) {
    return IntStream.range(0, channels().size())
        .filter(c -> channels().get(c).kind() == kind)
        .boxed()
        .toList();
  }

  /**
   * The index of a channel, by its name in any letter case.
   *
   * @throws BadInputException listing the channels that there are
   */
  public int channel(String name) {
    List<String> names = channels().stream().map(Channel::name).toList();
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    List<String> alike = names.stream().filter(name.strip()::equalsIgnoreCase).toList();
    if (alike.isEmpty()) {
      // A second meter's channels are numbered, which need not be said where the name is its own.
      String numbered = "(?i)" + Pattern.quote(name.strip()) + " #\\d+";
      alike = names.stream().filter(one -> one.matches(numbered)).toList();
    }
    if (alike.size() != 1) {
      throw new BadInputException(
          source, tr("there is no channel \"{0}\". The channels are: {1}.", name, names));
    }
    return names.indexOf(alike.get(0));
  }

  /** One line on what the recording holds. */
  public String summary() {
    if (recording instanceof Waveform waveform) {
      return tr(
          "Waveform: {0} samples at {1} a second, over {2}",
          waveform.length(),
          Texts.number(waveform.segments().get(0).rate(), 6),
          Quantities.format(waveform.duration(), "s", 4));
    }
    if (recording instanceof Trend trend) {
      return trend.length() == 1
          ? tr("Spectrum of magnitudes, with no angles")
          : tr(
              "Harmonic trend: {0} readings, one every {1} s, from {2} to {3}",
              trend.length(),
              trend.period(),
              Trend.clock(trend.time(0)),
              Trend.clock(trend.time((int) trend.length() - 1)));
    }
    return tr("Table of phasors; orders: {0}", recording.length());
  }

  /**
   * The part of a waveform or a trend between two times, in seconds from its first sample; to its
   * end if {@code to} is 0.
   *
   * @throws BadInputException if that holds no sample
   */
  public Imported within(double from, double to) {
    if ((from != 0 || to != 0) && recording instanceof Trend logged && logged.length() > 1) {
      Trend period = logged.slice(from, to == 0 ? Double.POSITIVE_INFINITY : to);
      if (period.length() < 2) {
        throw new BadInputException(
            source,
            tr(
                "the period from {0} to {1} holds fewer than two readings.",
                Trend.clock(logged.time(0) + from),
                Trend.clock(logged.time(0) + Math.max(from, to))));
      }
      return with(period);
    }
    if ((from == 0 && to == 0) || !(recording instanceof Waveform whole)) {
      return this;
    }
    Waveform part = whole.slice(from, to == 0 ? whole.span() : to);
    if (part.segments().isEmpty()) {
      throw new BadInputException(
          source,
          tr(
              "the interval from {0} to {1} s holds no sample; the record runs for {2} s.",
              from, to, whole.span()));
    }
    return with(part);
  }
}
