package org.harmoshare.importers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Trend;

/** Gathers harmonic readings that come in any order. */
public final class TrendBuilder {
  /** A year of ten-minute readings of eight channels to order 50 is two thirds of this. */
  private static final long MOST_VALUES = 32_000_000;

  private final Source source;
  private final Map<Double, Integer> slots = new HashMap<>();
  private final Map<Channel, SortedMap<Integer, float[]>> series = new LinkedHashMap<>();
  private long allocated;
  private double period;

  public TrendBuilder(Source source) {
    this.source = source;
  }

  public boolean isEmpty() {
    return series.isEmpty();
  }

  /** A trend has one period, which the first channel sets. */
  public boolean takesPeriod(double seconds) {
    period = period > 0 ? period : seconds;
    return Math.abs(seconds - period) <= 0.1 * period;
  }

  public void put(Channel channel, int order, double time, double value) {
    int slot = slots.computeIfAbsent(time, unused -> slots.size());
    SortedMap<Integer, float[]> orders = series.computeIfAbsent(channel, unused -> new TreeMap<>());
    float[] values = orders.getOrDefault(order, new float[0]);
    if (slot >= values.length) {
      int known = values.length;
      values = Arrays.copyOf(values, Math.max(64, slot + slot / 4 + 1));
      Arrays.fill(values, known, values.length, Float.NaN);
      orders.put(order, values);
      requireRoom(allocated += values.length - known);
    }
    values[slot] = value >= 0 ? (float) value : Float.NaN;
  }

  /** A channel logged both in percent and in volts or amperes becomes one. */
  public Trend build() {
    double[] times = slots.keySet().stream().mapToDouble(time -> time).sorted().toArray();
    int[] order = Arrays.stream(times).mapToInt(time -> slots.getOrDefault(time, 0)).toArray();
    requireRoom(series.values().stream().mapToLong(Map::size).sum() * times.length);
    Map<String, Channel> channels = new LinkedHashMap<>();
    Map<String, SortedMap<Integer, float[]>> merged = new LinkedHashMap<>();
    series.forEach(
        (channel, orders) -> {
          orders.replaceAll((h, values) -> sorted(values, order));
          SortedMap<Integer, float[]> other = merged.putIfAbsent(channel.name(), orders);
          boolean relative = channel.unit().equals("%");
          if (other == null || !relative) {
            channels.put(channel.name(), channel);
          }
          if (other != null) {
            merged.put(channel.name(), relative ? combine(orders, other) : combine(other, orders));
          }
        });
    channels.values().stream()
        .filter(channel -> channel.unit().equals("%"))
        .forEach(
            channel -> {
              float[] hundred = new float[times.length];
              Arrays.fill(hundred, 100);
              Objects.requireNonNull(merged.get(channel.name())).put(1, hundred);
            });
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .sorted()
            .toArray();
    return new Trend(
        List.copyOf(channels.values()),
        steps.length == 0 ? 0 : steps[steps.length / 2],
        times,
        List.copyOf(merged.values()));
  }

  /**
   * The percentages are what the meter judged by, so they stay exact and only take the
   * fundamental's scale.
   */
  private static SortedMap<Integer, float[]> combine(
      SortedMap<Integer, float[]> percent, SortedMap<Integer, float[]> absolute) {
    float[] fundamental = absolute.get(1);
    if (fundamental != null) {
      percent
          .tailMap(2)
          .forEach(
              (order, values) -> {
                for (int i = 0; i < values.length; i++) {
                  values[i] *= fundamental[i] / 100;
                }
                absolute.put(order, values);
              });
    }
    return absolute;
  }

  private static float[] sorted(float[] values, int[] order) {
    float[] sorted = new float[order.length];
    for (int i = 0; i < order.length; i++) {
      sorted[i] = order[i] < values.length ? values[order[i]] : Float.NaN;
    }
    return sorted;
  }

  private void requireRoom(long values) {
    if (values > MOST_VALUES) {
      throw source.fault(tr("a trend may have at most {0} values.", MOST_VALUES));
    }
  }
}
