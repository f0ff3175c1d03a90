package org.harmoshare.core.recording;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * Harmonics over consecutive periods: what a power-quality analyser logs. See {@link TrendBuilder}.
 */
public final class Trend implements Recording {
  /** What a meter may log of a channel. */
  public enum Part {
    /** RMS, in the channel's unit. */
    MAGNITUDE,
    /** In degrees, as the meter gives it. */
    ANGLE,
    /** P of a current and its voltage, in watts. */
    ACTIVE_POWER,
    /** Q of a current and its voltage, in var. */
    REACTIVE_POWER,
    /** The RMS of the whole channel, in volts or amperes, under order 0. */
    RMS,
    /** The meter's own THD, in percent, under order 0. */
    THD
  }

  /** Why a channel's reading was set aside. Its magnitudes are then NaN. */
  public enum Rejection {
    /** It repeats the reading before, as those of a stuck meter do. */
    FROZEN,
    /** It holds an overflow marker, or a value that no supply has. */
    OUT_OF_RANGE
  }

  private final List<Channel> channels;
  private final double period;
  private final double[] times;
  private final List<SortedMap<Integer, float[]>> magnitudes;
  private final Map<Part, List<SortedMap<Integer, float[]>>> others;
  private final BitSet flags;

  /** For each channel, by reading. */
  private final List<NavigableMap<Integer, Rejection>> rejections;

  private final Map<String, float[]> states;

  /**
   * Takes over the arrays.
   *
   * @param channels with the unit {@code %} where magnitudes are relative to the fundamental
   * @param period of each reading, in seconds
   * @param times rising, in seconds from 1970
   * @param magnitudes for each channel, by order, one for each time; NaN where missing or flagged
   */
  public Trend(
      List<Channel> channels,
      double period,
      double[] times,
      List<SortedMap<Integer, float[]>> magnitudes) {
    this(
        channels,
        period,
        times,
        Map.of(Part.MAGNITUDE, magnitudes),
        new BitSet(),
        Map.of(),
        List.of());
  }

  Trend(
      List<Channel> channels,
      double period,
      double[] times,
      Map<Part, List<SortedMap<Integer, float[]>>> parts,
      BitSet flags,
      Map<String, float[]> states,
      List<NavigableMap<Integer, Rejection>> rejections) {
    this.channels = List.copyOf(channels);
    this.period = period;
    this.times = times;
    magnitudes = List.copyOf(parts.getOrDefault(Part.MAGNITUDE, List.of()));
    others = parts;
    this.flags = flags;
    this.rejections = rejections;
    this.states = states;
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public long length() {
    return times.length;
  }

  /** The length of each reading, in seconds. */
  public double period() {
    return period;
  }

  /** The time of one reading, in seconds. */
  public double time(int reading) {
    return times[reading];
  }

  /** The orders that a channel has. */
  public SortedSet<Integer> orders(int channel) {
    return new TreeSet<>(magnitudes.get(channel).keySet());
  }

  /** The orders at which a channel has that part. */
  public SortedSet<Integer> orders(Part part, int channel) {
    return new TreeSet<>(series(part, channel).keySet());
  }

  /** NaN if it is missing, or if it is a flagged magnitude. */
  public double value(Part part, int channel, int order, int reading) {
    float[] values = series(part, channel).get(order);
    return values == null ? Double.NaN : values[reading];
  }

  /** Whether any channel has that part. */
  public boolean has(Part part) {
    return IntStream.range(0, channels.size()).anyMatch(c -> !series(part, c).isEmpty());
  }

  /** Whether the meter marked a reading as holding a dip, a swell or an interruption. */
  public boolean isFlagged(int reading) {
    return flags.get(reading);
  }

  /** The readings of a channel that were set aside, and why. */
  public SortedMap<Integer, Rejection> rejections(int channel) {
    return rejections.isEmpty()
        ? Collections.emptySortedMap()
        : Collections.unmodifiableSortedMap(rejections.get(channel));
  }

  /** The names of the status columns, such as a bank's. */
  public List<String> states() {
    return List.copyOf(states.keySet());
  }

  /** 1 for on and 0 for off, or the number of a step; NaN if it is not known. */
  public double state(String name, int reading) {
    float[] values = states.get(name);
    return values == null ? Double.NaN : values[reading];
  }

  /** A time as the meter's own clock showed it, to the minute: 2026-03-14 09:30. */
  public static String clock(double time) {
    return LocalDateTime.ofEpochSecond(
            Math.round(Math.max(-1e13, Math.min(1e13, time))), 0, ZoneOffset.UTC)
        .truncatedTo(ChronoUnit.MINUTES)
        .toString()
        .replace('T', ' ');
  }

  /** RMS, in the channel's unit; NaN if it is missing or flagged. */
  public double magnitude(int channel, int order, int reading) {
    float[] values = magnitudes.get(channel).get(order);
    return values == null ? Double.NaN : values[reading];
  }

  /** The quadratic mean of a channel's readings. Its angles mean nothing. */
  public Spectrum mean(int channel) {
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
    for (Map.Entry<Integer, float[]> order : magnitudes.get(channel).entrySet()) {
      double sum = 0;
      int count = 0;
      for (float value : order.getValue()) {
        if (Float.isFinite(value)) {
          sum += (double) value * value;
          count++;
        }
      }
      if (count > 0) {
        harmonics.put(order.getKey(), Harmonic.of(new Phasor(Math.sqrt(sum / count), 0)));
      }
    }
    return new Spectrum(harmonics, 0, 0);
  }

  private SortedMap<Integer, float[]> series(Part part, int channel) {
    List<SortedMap<Integer, float[]>> all = others.get(part);
    return all == null ? Collections.emptySortedMap() : all.get(channel);
  }

  /** A copy of one part of one order, with a value for each reading, as {@link #value} gives it. */
  public float[] values(Part part, int channel, int order) {
    float[] values = series(part, channel).get(order);
    if (values != null) {
      return values.clone();
    }
    float[] missing = new float[times.length];
    Arrays.fill(missing, Float.NaN);
    return missing;
  }

  /** A part's value in a channel, at an order and a reading. */
  @FunctionalInterface
  public interface Values {
    /** NaN if it is missing. */
    double at(int channel, int order, int reading);
  }

  /** A trend with other angles or powers in some channels. It shares the unchanged series. */
  public Trend with(Part part, Collection<Integer> some, Values values) {
    List<SortedMap<Integer, float[]>> byChannel = copy(part);
    for (int c : some) {
      for (int order : orders(part, c)) {
        float[] changed = new float[times.length];
        for (int i = 0; i < changed.length; i++) {
          changed[i] = (float) values.at(c, order, i);
        }
        byChannel.get(c).merge(order, changed, (old, now) -> Arrays.equals(old, now) ? old : now);
      }
    }
    Map<Part, List<SortedMap<Integer, float[]>>> parts = new EnumMap<>(others);
    parts.put(part, byChannel);
    return new Trend(channels, period, times, parts, flags, states, rejections);
  }

  /** The root sum of squares of some orders; NaN if the reading lacks them all. */
  public double magnitude(int channel, Set<Integer> orders, int reading) {
    double sum = Double.NaN;
    for (int order : orders) {
      double value = magnitude(channel, order, reading);
      sum = Double.isNaN(value) ? sum : (Double.isNaN(sum) ? 0 : sum) + value * value;
    }
    return Math.sqrt(sum);
  }

  /** The same for every reading, and much faster than one by one. */
  public double[] magnitudes(int channel, Set<Integer> orders) {
    double[] sums = new double[times.length];
    Arrays.fill(sums, Double.NaN);
    for (int order : orders) {
      float[] values = magnitudes.get(channel).getOrDefault(order, new float[0]);
      for (int i = 0; i < values.length; i++) {
        if (!Float.isNaN(values[i])) {
          sums[i] = (Double.isNaN(sums[i]) ? 0 : sums[i]) + (double) values[i] * values[i];
        }
      }
    }
    Arrays.setAll(sums, i -> Math.sqrt(sums[i]));
    return sums;
  }

  /** Whether a time is a date. Earlier ones count from the start of a record. */
  public static boolean isDated(double time) {
    return time > 3e8;
  }

  /** The readings from one time up to another, both in seconds from the first reading. */
  public Trend slice(double from, double to) {
    int first = firstFrom(times, times[0] + from);
    int end = Math.max(first, firstFrom(times, times[0] + to));
    UnaryOperator<float[]> cut = values -> Arrays.copyOfRange(values, first, end);
    Map<Part, List<SortedMap<Integer, float[]>>> parts = new EnumMap<>(Part.class);
    for (Part part : others.keySet()) {
      List<SortedMap<Integer, float[]>> byChannel = copy(part);
      byChannel.forEach(byOrder -> byOrder.replaceAll((order, values) -> cut.apply(values)));
      parts.put(part, byChannel);
    }
    Map<String, float[]> held = new LinkedHashMap<>(states);
    held.replaceAll((name, values) -> cut.apply(values));
    List<NavigableMap<Integer, Rejection>> rejected = new ArrayList<>();
    for (NavigableMap<Integer, Rejection> whole : rejections) {
      NavigableMap<Integer, Rejection> own = new TreeMap<>();
      whole.subMap(first, end).forEach((reading, why) -> own.put(reading - first, why));
      rejected.add(own);
    }
    return new Trend(
        channels,
        period,
        Arrays.copyOfRange(times, first, end),
        parts,
        flags.get(first, end),
        held,
        rejected);
  }

  /** New maps, which share the arrays. */
  private List<SortedMap<Integer, float[]>> copy(Part part) {
    return IntStream.range(0, channels.size())
        .<SortedMap<Integer, float[]>>mapToObj(c -> new TreeMap<>(series(part, c)))
        .toList();
  }

  /** The index of the first of some rising times that is no earlier, to a millisecond. */
  static int firstFrom(double[] times, double time) {
    int found = Arrays.binarySearch(times, time - 1e-3);
    return found >= 0 ? found : -found - 1;
  }
}
