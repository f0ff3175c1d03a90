package org.harmoshare.core.recording;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.signal.Percentiles;
import org.jspecify.annotations.Nullable;

/** All that was logged of one channel, with its magnitudes brought to one unit. */
final class LoggedChannel {
  private static final String PERCENT = "%";

  /** A fundamental above this many percent is in volts or amperes, whatever its column says. */
  private static final double HIGHEST_PERCENT = 115;

  private final Channel channel;
  private final Map<String, SortedMap<Integer, float[]>> byUnit = new LinkedHashMap<>();
  private final Map<Trend.Part, SortedMap<Integer, float[]>> parts =
      new EnumMap<>(Trend.Part.class);
  private String unit;

  LoggedChannel(Channel channel) {
    this.channel = channel;
    unit =
        switch (channel.kind()) {
          case VOLTAGE -> "V";
          case CURRENT -> "A";
          case OTHER -> channel.unit();
        };
  }

  /** The channel itself or else the only one on its phase, of its kind where it has one. */
  static Optional<LoggedChannel> owner(List<LoggedChannel> logged, Channel of) {
    Optional<LoggedChannel> named = logged.stream().filter(one -> one.is(of)).findFirst();
    if (named.isPresent()) {
      return named;
    }
    List<LoggedChannel> alike =
        logged.stream()
            .filter(one -> one.channel.phase().equals(of.phase()))
            .filter(one -> of.kind() == Channel.Kind.OTHER || one.channel.kind() == of.kind())
            .toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  boolean is(Channel other) {
    return channel.name().equals(other.name())
        && channel.kind() == other.kind()
        && channel.phase().equals(other.phase());
  }

  void add(Channel as, Trend.Part part, int order, float[] values) {
    if (part == Trend.Part.MAGNITUDE) {
      in(as.unit()).put(order, values);
    } else if (is(as)) {
      part(part).put(order, values);
    } else {
      part(part).putIfAbsent(order, values);
    }
  }

  SortedMap<Integer, float[]> part(Trend.Part part) {
    return parts.computeIfAbsent(part, unused -> new TreeMap<>());
  }

  /** Faults are looked for before the units are settled, in the values as they were written. */
  MeterFaults faults() {
    List<float[]> harmonics =
        byUnit.values().stream().flatMap(orders -> orders.tailMap(2).values().stream()).toList();
    List<float[]> levels =
        Stream.of(in(unit).get(1), part(Trend.Part.RMS).get(0), in("").get(1), in(PERCENT).get(1))
            .filter(Objects::nonNull)
            .toList();
    return new MeterFaults(
        levels, harmonics, channel.kind() == Channel.Kind.VOLTAGE && !channel.isNeutral());
  }

  /** Takes all that was logged out of some readings. */
  void blank(Set<Integer> readings) {
    for (SortedMap<Integer, float[]> orders :
        Stream.concat(byUnit.values().stream(), parts.values().stream()).toList()) {
      for (float[] values : orders.values()) {
        readings.forEach(reading -> values[reading] = Float.NaN);
      }
    }
  }

  /** Some meters give all their phases one name, or a phase's voltage and current. */
  Channel among(List<LoggedChannel> all) {
    List<Channel> namesakes =
        all.stream()
            .map(one -> one.channel)
            .filter(one -> one.name().equals(channel.name()))
            .toList();
    String symbol = channel.kind() == Channel.Kind.CURRENT ? "I" : "V";
    String letter = namesakes.stream().allMatch(one -> one.kind() == channel.kind()) ? "" : symbol;
    boolean onePhase = namesakes.stream().allMatch(one -> one.phase().equals(channel.phase()));
    String name = channel.name() + " " + letter + (onePhase ? "" : channel.phase());
    name = name.replaceAll("\\p{Cc}", " ").strip();
    return new Channel(name, unit, channel.kind(), channel.phase(), channel.skew());
  }

  /**
   * A column with no value is as if it had not been logged. A channel with none at all stays, so
   * that it is missed.
   */
  void dropEmpty() {
    if (byUnit.values().stream()
        .flatMap(orders -> orders.values().stream())
        .allMatch(values -> count(values) == 0)) {
      return;
    }
    Stream.concat(byUnit.values().stream(), parts.values().stream())
        .forEach(orders -> orders.values().removeIf(values -> count(values) == 0));
  }

  private SortedMap<Integer, float[]> in(String written) {
    return byUnit.computeIfAbsent(written, unused -> new TreeMap<>());
  }

  /** Gives a fundamental with no unit its own, and returns the orders that still have none. */
  Optional<BareOrders> bareOrders() {
    if (unit.isEmpty() || in("").isEmpty()) {
      return Optional.empty();
    }
    SortedMap<Integer, float[]> bare = in("");
    double level =
        Stream.of(bare.get(1), in(unit).get(1), part(Trend.Part.RMS).get(0))
            .filter(Objects::nonNull)
            .mapToDouble(LoggedChannel::median)
            .findFirst()
            .orElse(Double.NaN);
    boolean hundred = Math.abs(level - 100) < 0.005;
    if (bare.containsKey(1)) {
      in(hundred ? PERCENT : unit).putIfAbsent(1, bare.remove(1));
    }
    float[] thd = part(Trend.Part.THD).get(0);
    if (bare.isEmpty()) {
      return Optional.empty();
    }
    double rootSum = Math.sqrt(median(squares(bare.values())));
    double ownThd = thd == null ? Double.NaN : median(thd);
    boolean relative = hundred || in(PERCENT).containsKey(1);
    return Optional.of(new BareOrders(this, channel, level, rootSum, ownThd, relative));
  }

  void takeBareOrders(boolean percent) {
    in("").forEach(in(percent ? PERCENT : unit)::putIfAbsent);
    in("").clear();
    if (!percent && in(PERCENT).keySet().equals(Set.of(1))) {
      // That fundamental was 100 V or 100 A after all.
      in(unit).putIfAbsent(1, in(PERCENT).remove(1));
    }
  }

  /**
   * The percentages are what the meter judged by, so they stay exact and only take the
   * fundamental's scale.
   */
  void merge() {
    SortedMap<Integer, float[]> absolute = in(unit);
    SortedMap<Integer, float[]> percent = in(PERCENT);
    if (unit.equals(PERCENT) || percent.isEmpty()) {
      parts.put(Trend.Part.MAGNITUDE, absolute);
      return;
    }
    float[] hundred = fundamentalInPercent(percent);
    float[] fundamental = absolute.containsKey(1) ? absolute.get(1) : currentFromRms(percent);
    boolean scalable = fundamental != null && count(fundamental) >= 0.9 * count(hundred);
    if (scalable || (channel.kind() == Channel.Kind.CURRENT && !absolute.tailMap(2).isEmpty())) {
      if (fundamental != null) {
        absolute.put(1, fundamental);
        for (int order : percent.tailMap(2).keySet()) {
          float[] values = scaled(Objects.requireNonNull(percent.get(order)), fundamental, hundred);
          absolute.put(order, filled(values, absolute.get(order)));
        }
      }
      parts.put(Trend.Part.MAGNITUDE, absolute);
      return;
    }
    if (fundamental != null) {
      float[] whole = new float[hundred.length];
      Arrays.fill(whole, 100);
      absolute
          .tailMap(2)
          .forEach(
              (order, values) ->
                  percent.merge(order, scaled(values, whole, fundamental), LoggedChannel::filled));
      filled(hundred, scaled(fundamental.clone(), whole, fundamental));
      part(Trend.Part.RMS).putIfAbsent(0, fundamental);
    }
    unit = PERCENT;
    parts.put(Trend.Part.MAGNITUDE, percent);
  }

  /** A logged fundamental is kept, since it shows a dead input, or another base than 100 %. */
  private static float[] fundamentalInPercent(SortedMap<Integer, float[]> percent) {
    float[] logged = percent.get(1);
    if (logged != null && median(logged) <= HIGHEST_PERCENT) {
      return logged;
    }
    float[] hundred = new float[percent.values().iterator().next().length];
    Arrays.fill(hundred, Float.NaN);
    for (float[] values : percent.values()) {
      for (int i = 0; i < hundred.length; i++) {
        hundred[i] = Float.isNaN(values[i]) ? hundred[i] : 100;
      }
    }
    for (int i = 0; logged != null && i < hundred.length; i++) {
      hundred[i] = logged[i] < HIGHEST_PERCENT / 2 ? 0 : hundred[i];
    }
    percent.put(1, hundred);
    return hundred;
  }

  /** Limits on current need amperes, which the RMS and the percentages give. */
  private float @Nullable [] currentFromRms(SortedMap<Integer, float[]> percent) {
    float[] rms = part(Trend.Part.RMS).get(0);
    if (rms == null || channel.kind() != Channel.Kind.CURRENT) {
      return null;
    }
    float[] whole = squares(percent.values());
    for (int i = 0; i < whole.length; i++) {
      whole[i] = (float) Math.sqrt(whole[i]);
    }
    return scaled(rms.clone(), Objects.requireNonNull(percent.get(1)), whole);
  }

  private static float[] scaled(float[] values, float[] times, float[] over) {
    for (int i = 0; i < values.length; i++) {
      values[i] = over[i] == 0 ? 0 : (float) ((double) values[i] * times[i] / over[i]);
    }
    return values;
  }

  private static float[] filled(float[] values, float @Nullable [] others) {
    for (int i = 0; others != null && i < values.length; i++) {
      values[i] = Float.isNaN(values[i]) ? others[i] : values[i];
    }
    return values;
  }

  private static float[] squares(Collection<float[]> orders) {
    float[] sums = new float[orders.iterator().next().length];
    for (float[] values : orders) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += Float.isNaN(values[i]) ? 0 : values[i] * values[i];
      }
    }
    return sums;
  }

  /** The median of the values above zero, since an outage says nothing of a unit; 0 if none is. */
  private static double median(float[] values) {
    double[] live =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i])
            .filter(value -> value > 0)
            .toArray();
    return live.length == 0 ? 0 : Percentiles.of(live, 50);
  }

  private static long count(float[] values) {
    return IntStream.range(0, values.length).filter(i -> !Float.isNaN(values[i])).count();
  }
}
