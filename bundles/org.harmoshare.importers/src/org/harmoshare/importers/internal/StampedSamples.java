package org.harmoshare.importers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;

/**
 * Samples held in memory with their own times, made into a waveform: as they are if even, else
 * resampled.
 */
public final class StampedSamples {
  /** The most values that a format which cannot stream may hold. */
  public static final int MOST_VALUES = 8_000_000;

  private static final int LEARNED = 3000;

  private StampedSamples() {}

  /** Refuses more values than fit. */
  public static void requireRoom(Source source, double values) {
    if (values > MOST_VALUES) {
      throw source.fault(
          tr(
              "data of this kind are held in memory, and may have at most {0} values. Export it with a fixed step, as CSV or COMTRADE.",
              MOST_VALUES));
    }
  }

  /** The option {@code sample-rate}, if it is set, replaces the times. */
  public static Waveform waveform(
      Source source, List<Channel> channels, double[] times, double[][] values) {
    if (source.options().has("sample-rate")) {
      return new Waveform(
          channels, List.of(Segment.of(0, source.options().quantity("sample-rate"), values)));
    }
    for (int n = 1; n < times.length; n++) {
      if (!(times[n] >= times[n - 1]) || !Double.isFinite(times[n] + times[n - 1])) {
        throw source.fault(tr("the time goes back at sample {0}.", n + 1));
      }
    }
    if (times.length < 4 || times[times.length - 1] <= times[0]) {
      throw source.fault(tr("the record is too short: it has {0} rows.", times.length));
    }
    double[] head = Arrays.copyOf(times, Math.min(times.length, LEARNED));
    Timing timing = new Timing(head, new double[head.length]);
    for (int n = 0; n < times.length; n++) {
      timing.add(times[n], n + 1L, () -> 0);
    }
    Optional<List<Timing.Run>> runs = timing.advances() ? timing.finish() : Optional.empty();
    return runs.map(
            even -> Timing.waveform(source, channels, even, 0, Segment.of(0, 1, values).samples()))
        .orElseGet(() -> resampled(source, channels, times, values));
  }

  /**
   * Cubic interpolation of {@code values} at other times, which rise. It is exact where the times
   * coincide.
   */
  public static double[] interpolate(double[] times, double[] values, double[] wanted) {
    double[] found = new double[wanted.length];
    int first = 0;
    for (int n = 0; n < wanted.length; n++) {
      while (first + 4 < times.length && times[first + 2] <= wanted[n]) {
        first++;
      }
      for (int i = first; i < first + 4; i++) {
        double weight = 1;
        for (int j = first; j < first + 4; j++) {
          weight *= i == j ? 1 : (wanted[n] - times[j]) / (times[i] - times[j]);
        }
        found[n] += weight * values[i];
      }
    }
    return found;
  }

  private static Waveform resampled(
      Source source, List<Channel> channels, double[] times, double[][] values) {
    double span = times[times.length - 1] - times[0];
    // A solver crowds points around each switching, where a cubic through them would swing wildly.
    IntStream.Builder spaced = IntStream.builder();
    double widest = 0;
    for (int n = 0, last = -1; n < times.length; n++) {
      if (last < 0 || times[n] - times[last] > 0.2 * span / times.length) {
        widest = last < 0 ? 0 : Math.max(widest, times[n] - times[last]);
        spaced.add(n);
        last = n;
      }
    }
    int[] kept = spaced.build().toArray();
    if (kept.length < 4 || widest > 100 * span / kept.length) {
      throw source.fault(
          tr(
              "the time steps are uneven. If the samples are evenly spaced all the same, state the rate with {0}.",
              SettingName.option("sample-rate")));
    }
    double rate = (times.length - 1) / span;
    double[] known = Arrays.stream(kept).mapToDouble(n -> times[n]).toArray();
    double[] wanted =
        IntStream.range(0, times.length).mapToDouble(n -> times[0] + n / rate).toArray();
    double[][] even = new double[values.length][];
    Arrays.setAll(
        even,
        c ->
            interpolate(
                known, Arrays.stream(kept).mapToDouble(n -> values[c][n]).toArray(), wanted));
    source.warn(
        tr(
            "the time steps are uneven, up to {0}, so the record was resampled at {1} samples a second. Above {2} Hz it may be more than 1 % off.",
            Quantities.format(widest, "s", 3), rate, Texts.number(0.12 / widest, 3)));
    return new Waveform(channels, List.of(Segment.of(times[0], rate, even)));
  }
}
