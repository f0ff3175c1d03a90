package org.harmoshare.importers.internal.pqdif;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.TrendBuilder;
import org.harmoshare.importers.internal.Messages;
import org.harmoshare.signal.Percentiles;

/**
 * The harmonic trend of some observations: from their logs or, lacking those, from a spectrum in
 * each.
 */
final class LoggedTrend {

  private final Source source;
  private final TrendBuilder logs;
  private final TrendBuilder spectra;
  private final Set<Double> spectrumTimes = new HashSet<>();
  private double period;
  private boolean logsOverTime;

  LoggedTrend(Source source) {
    this.source = source;
    logs = new TrendBuilder(source);
    spectra = new TrendBuilder(source);
  }

  boolean isEmpty() {
    return logs.isEmpty() && spectra.isEmpty();
  }

  /** Whether it is more than a capture or two. */
  boolean isLong() {
    return logsOverTime || spectrumTimes.size() > 5;
  }

  Trend build() {
    return logs.isEmpty() ? spectra.build() : logs.build();
  }

  /** Returns whether it logs any harmonic over time. */
  boolean add(Observation observation) {
    Fundamental named = observation.fundamental();
    boolean added = false;
    for (Observation.Track track : observation.tracks()) {
      boolean logged = track.type() == Tag.VALUE_LOG || track.type() == Tag.PHASOR;
      int order = logged ? track.order(named) : 0;
      if (track.type() == Tag.RESPONSE) {
        addSpectrum(observation, track);
      } else if (order > 0) {
        added |= addLog(observation, track, order);
      } else if (logged && track.isThd()) {
        ifReadable(track, () -> addThd(observation, track));
      }
    }
    observation.statuses().forEach(track -> ifReadable(track, () -> addStatus(observation, track)));
    logsOverTime |= added;
    return added;
  }

  /** A channel that the trend can do without does not stop the file. */
  private void ifReadable(Observation.Track track, Runnable reading) {
    try {
      reading.run();
    } catch (Node.Damaged e) {
      source.warn(tr("channel \"{0}\" cannot be read, and is left out.", track.name()));
    }
  }

  private boolean addLog(Observation observation, Observation.Track track, int order) {
    double[] values = track.magnitudes();
    double[] times = track.times();
    Channel channel = track.channel();
    if (values.length == 0) {
      return false;
    }
    if (times.length != values.length || !Arrays.stream(times).allMatch(Double::isFinite)) {
      source.warn(Messages.notOneForEachTime(channel.name()));
      return false;
    }
    // Some meters write each reading twice, at the start and at the end of its period.
    boolean twice =
        times.length > 3
            && times[2] - times[1] < 0.01 * (times[1] - times[0])
            && values[0] == values[1];
    int step = twice ? 2 : 1;
    double[] gaps =
        IntStream.range(step, times.length).mapToDouble(i -> times[i] - times[i - step]).toArray();
    double own = Percentiles.of(gaps, 51);
    period = period > 0 || Double.isNaN(own) ? period : own;
    if (times.length > 2 * step && Math.abs(own - period) > 0.1 * period) {
      source.warn(
          tr(
              "channel \"{0}\" is logged at another period than the first, and is left out.",
              channel.name()));
      return false;
    }
    double[] angles = track.angles();
    double start = observation.start();
    TrendBuilder.Series magnitudes = logs.series(channel, Trend.Part.MAGNITUDE, order);
    for (int i = 0; i < times.length; i += step) {
      magnitudes.put(start + times[i], values[i]);
    }
    for (int i = 0; i < times.length && angles.length == times.length; i += step) {
      logs.series(channel, Trend.Part.ANGLE, order).put(start + times[i], angles[i]);
    }
    spectrumTimes.add(start);
    return times.length > step;
  }

  private void addThd(Observation observation, Observation.Track track) {
    double[] values = track.magnitudes();
    double[] times = track.times();
    double start = observation.start();
    Channel channel = track.channel();
    // One that is logged far more often than the orders would only swell the trend.
    boolean dense =
        times.length > 2
            && (times[times.length - 1] - times[0]) / (times.length - 1)
                < (period > 0 ? period : 60) / 4;
    if (dense || values.length != times.length || channel.kind() == Channel.Kind.OTHER) {
      return;
    }
    for (int i = 0; i < times.length; i++) {
      logs.series(channel, Trend.Part.THD, 0).put(start + times[i], values[i]);
    }
  }

  private void addSpectrum(Observation observation, Observation.Track track) {
    double[] frequencies = track.frequencies();
    double[] values = track.magnitudes();
    double[] angles = track.angles();
    Channel channel = track.channel();
    double start = observation.start();
    Fundamental fundamental = Fundamental.of(frequencies, observation.nominalFrequency());
    for (int i = 0;
        i < Math.min(frequencies.length, values.length) && channel.kind() != Channel.Kind.OTHER;
        i++) {
      int order = fundamental.order(frequencies[i]);
      if (order > 0) {
        spectrumTimes.add(start);
        spectra.series(channel, Trend.Part.MAGNITUDE, order).put(start, values[i]);
        if (i < angles.length) {
          spectra.series(channel, Trend.Part.ANGLE, order).put(start, angles[i]);
        }
      }
    }
  }

  private void addStatus(Observation observation, Observation.Track track) {
    double[] values = track.statusValues();
    double[] times = track.times();
    double start = observation.start();
    String name = track.name();
    boolean flags = track.isFlag();
    for (int i = 0; i < Math.min(values.length, times.length); i++) {
      if (!flags) {
        logs.state(name, start + times[i], values[i]);
      } else if (values[i] != 0) {
        logs.flag(start + times[i]);
        spectra.flag(start + times[i]);
      }
    }
  }
}
