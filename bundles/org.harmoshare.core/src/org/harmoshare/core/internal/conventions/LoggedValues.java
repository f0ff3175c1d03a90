package org.harmoshare.core.internal.conventions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.conventions.MeterLog;

/** A trend, or a table of phasors as if it were a trend of one reading. */
record LoggedValues(Recording recording) implements MeterLog {
  /** So many readings tell a convention as well as any more would. */
  private static final int SAMPLE = 2000;

  /** In seconds. Loads step within the standard interval, and other things change little. */
  private static final double STEP = 600;

  private int length() {
    return recording instanceof Trend trend ? (int) trend.length() : 1;
  }

  @Override
  public int[] sample() {
    return IntStream.iterate(0, i -> i < length(), i -> i + stride()).toArray();
  }

  @Override
  public int[] pairs() {
    if (!(recording instanceof Trend trend)) {
      return new int[0];
    }
    int apart = (int) Math.max(1, Math.min(stride(), STEP / trend.period()));
    return IntStream.of(sample())
        .filter(i -> i >= apart)
        .filter(i -> trend.time(i) - trend.time(i - apart) < (apart + 0.5) * trend.period())
        .flatMap(i -> IntStream.of(i - apart, i))
        .toArray();
  }

  @Override
  public int[] unbroken() {
    return recording instanceof Trend trend
        ? IntStream.of(sample())
            .filter(i -> i > 1 && i + 1 < length())
            .filter(i -> trend.time(i + 1) - trend.time(i - 2) < 3.5 * trend.period())
            .toArray()
        : new int[0];
  }

  private int stride() {
    return 1 + length() / SAMPLE;
  }

  /** The orders at which each of some channels has that part. */
  SortedSet<Integer> orders(Trend.Part part, Collection<Integer> channels) {
    SortedSet<Integer> orders = new TreeSet<>(orders(part, channels.iterator().next()));
    channels.forEach(channel -> orders.retainAll(orders(part, channel)));
    return orders;
  }

  Set<Integer> orders(Trend.Part part, int channel) {
    if (recording instanceof Trend trend) {
      return trend.orders(part, channel);
    }
    return part == Trend.Part.MAGNITUDE || part == Trend.Part.ANGLE
        ? ((PhasorTable) recording).spectra().get(channel).harmonics().keySet()
        : Set.of();
  }

  /** NaN if it is missing. */
  double value(Trend.Part part, int channel, int order, int reading) {
    if (recording instanceof Trend trend) {
      return trend.value(part, channel, order, reading);
    }
    Phasor phasor = ((PhasorTable) recording).spectra().get(channel).phasor(order);
    double value = part == Trend.Part.MAGNITUDE ? phasor.abs() : phasor.degrees();
    return phasor.abs() == 0 ? Double.NaN : value;
  }

  @Override
  public SortedSet<Integer> ordersWithAngles(Collection<Integer> channels) {
    return orders(Trend.Part.ANGLE, channels);
  }

  @Override
  public double magnitude(int channel, int order, int reading) {
    return value(Trend.Part.MAGNITUDE, channel, order, reading);
  }

  @Override
  public double angle(int channel, int order, int reading) {
    return value(Trend.Part.ANGLE, channel, order, reading);
  }

  @Override
  public Phasor power(int channel, int order, int reading) {
    return new Phasor(
        value(Trend.Part.ACTIVE_POWER, channel, order, reading),
        value(Trend.Part.REACTIVE_POWER, channel, order, reading));
  }

  /** The log with other values of one part in some channels. */
  LoggedValues with(Trend.Part part, Collection<Integer> channels, Trend.Values values) {
    if (recording instanceof Trend trend) {
      return new LoggedValues(trend.with(part, channels, values));
    }
    List<Spectrum> spectra = new ArrayList<>(((PhasorTable) recording).spectra());
    for (int channel : channels) {
      SortedMap<Integer, Harmonic> turned = new TreeMap<>(spectra.get(channel).harmonics());
      turned.replaceAll(
          (order, harmonic) -> {
            double turn = values.at(channel, order, 0) - harmonic.phasor().degrees();
            return Double.isNaN(turn) ? harmonic : harmonic.times(Phasor.polarDegrees(1, turn));
          });
      spectra.set(channel, new Spectrum(turned, 0, 0));
    }
    return new LoggedValues(new PhasorTable(recording.channels(), spectra));
  }
}
