package org.harmoshare.core.recording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.signal.Percentiles;

/**
 * Finds the readings of one channel that its meter did not measure. The thresholds are our own
 * judgement.
 */
final class MeterFaults {
  /**
   * The digits of the largest values of 16 and 32 bits, and rows of nines, wherever the decimal
   * mark stands.
   */
  private static final Pattern MARKER = Pattern.compile("3276[78]|6553[56]|9{4,}|214748|429497");

  /**
   * A marker is at least so many times a column's usual peak, and no supply's voltage rises so far.
   */
  private static final double BEYOND = 2;

  /** No column of harmonics holds this throughout, in any unit, unless it is a marker. */
  private static final double LARGE = 300;

  /**
   * So many readings in a row, which all differ, are those of a working meter. A frozen stretch is
   * no shorter.
   */
  private static final int RUN = 6;

  /**
   * A stretch is frozen if rounding would make one of half its length in fewer than this part of
   * all logs.
   */
  private static final double CHANCE = 1e-4;

  /** Below this part of its usual level a channel is off, and may well repeat itself. */
  private static final double OFF = 0.2;

  /** Consecutive readings. */
  private record Run(int first, int length) {}

  private final List<float[]> all;
  private final List<float[]> harmonics;
  private final float[] level;
  private final boolean voltage;
  private final NavigableMap<Integer, Trend.Rejection> found = new TreeMap<>();

  /**
   * {@code levels} are the fundamental and the RMS, as far as they were logged, with any in volts
   * or amperes first.
   */
  MeterFaults(List<float[]> levels, List<float[]> harmonics, boolean voltage) {
    all = Stream.concat(levels.stream(), harmonics.stream()).toList();
    this.harmonics = harmonics;
    this.voltage = voltage && !levels.isEmpty();
    level = all.isEmpty() ? new float[0] : all.get(0);
  }

  NavigableMap<Integer, Trend.Rejection> find() {
    all.forEach(this::findMarkers);
    BitSet repeats = repeats();
    if (voltage) {
      findSurges(repeats);
    }
    findFrozen(repeats);
    return found;
  }

  private void findMarkers(float[] values) {
    float highest = 0;
    for (float value : values) {
      highest = value > highest ? value : highest;
    }
    String digits =
        Float.isFinite(highest)
            ? new BigDecimal(highest)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .unscaledValue()
                .toString()
            : "9999";
    if (!MARKER.matcher(digits).matches()) {
      return;
    }
    float marker = highest;
    double others =
        Percentiles.of(
            readings().mapToDouble(i -> values[i]).filter(value -> value < marker).toArray(), 95);
    boolean throughout =
        Double.isNaN(others)
            && harmonics.contains(values)
            && marker > LARGE
            && !(marker < usual(level) / BEYOND);
    if ((marker > BEYOND * others && (others > 0 || marker > LARGE)) || throughout) {
      readings()
          .filter(i -> values[i] == marker)
          .forEach(i -> found.put(i, Trend.Rejection.OUT_OF_RANGE));
    }
  }

  /**
   * A higher level that lasts, with harmonics that a supply may have, is the supply's own, and the
   * usual one is an outage's.
   */
  private void findSurges(BitSet repeats) {
    double bound = BEYOND * usual(level);
    BitSet high = new BitSet();
    readings().filter(i -> level[i] > bound && !found.containsKey(i)).forEach(high::set);
    BitSet varying = (BitSet) high.clone();
    varying.andNot(repeats);
    boolean lasting = longestRun(varying) >= RUN || high.cardinality() >= level.length / 20;
    for (int i : high.stream().toArray()) {
      if (!lasting || harmonics.stream().anyMatch(values -> values[i] > level[i] / BEYOND)) {
        found.put(i, Trend.Rejection.OUT_OF_RANGE);
      }
    }
  }

  /**
   * A log that never varies from one reading to the next was made up, and has nothing to be
   * compared with.
   */
  private void findFrozen(BitSet repeats) {
    BitSet changes = new BitSet();
    readings().filter(i -> i > 0 && !repeats.get(i) && level[i] > 0).forEach(changes::set);
    if (repeats.isEmpty() || longestRun(changes) < RUN) {
      return;
    }
    int brief = runs(repeats).stream().mapToInt(run -> Math.min(run.length(), RUN)).sum();
    double repeating = (brief + 1.0) / (brief + changes.cardinality() + 2);
    double shortest = Math.max(RUN, 2 * Math.log(CHANCE / level.length) / Math.log(repeating));
    double off = OFF * Percentiles.of(changes.stream().mapToDouble(i -> level[i]).toArray(), 50);
    for (Run run : runs(repeats)) {
      int first = run.first();
      if (run.length() >= shortest
          && level[first] > off
          && (harmonics.isEmpty() || harmonics.stream().anyMatch(values -> values[first] > 0))) {
        IntStream.range(first, first + run.length())
            .forEach(i -> found.putIfAbsent(i, Trend.Rejection.FROZEN));
      }
    }
  }

  /** The readings whose every value is that of the one before. */
  private BitSet repeats() {
    BitSet repeats = new BitSet();
    repeats.set(Math.min(1, level.length), level.length);
    for (float[] values : all) {
      for (int i = repeats.nextSetBit(0); i >= 0; i = repeats.nextSetBit(i + 1)) {
        repeats.set(i, Float.compare(values[i], values[i - 1]) == 0);
      }
    }
    return repeats;
  }

  private double usual(float[] values) {
    return Percentiles.of(
        readings()
            .filter(i -> values[i] > 0 && !found.containsKey(i))
            .mapToDouble(i -> values[i])
            .toArray(),
        50);
  }

  private IntStream readings() {
    return IntStream.range(0, level.length);
  }

  private static int longestRun(BitSet bits) {
    return runs(bits).stream().mapToInt(Run::length).max().orElse(0);
  }

  private static List<Run> runs(BitSet bits) {
    return IntStream.iterate(
            bits.nextSetBit(0), i -> i >= 0, i -> bits.nextSetBit(bits.nextClearBit(i)))
        .mapToObj(i -> new Run(i, bits.nextClearBit(i) - i))
        .toList();
  }
}
