package org.harmoshare.core.compliance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.signal.Percentiles;

/**
 * Applies one rule of a set of limits to a record. The verdict, the readings over a limit and the
 * remedies all use it.
 *
 * <p>The valid <em>readings</em> are aggregated to the rule's 10-minute or 3 s <em>values</em>, by
 * their RMS. The <em>indicator</em> is the rule's percentile of those values in the worst
 * <em>run</em>, which is a week or a day. It must stay within the rule's factor times the limit.
 * Every array of readings holds only the valid ones.
 */
public final class LimitEvaluator {
  /** Single precision may leave a figure that meets its bound this part above it. */
  public static final double ROUNDING = 1e-6;

  private static final double BRIEF_PERIOD = 3;
  private static final double DAY = 86_400;
  private static final int VALUES_A_DAY = 144;
  private static final int VALUES_A_WEEK = 7 * VALUES_A_DAY;

  /**
   * A run that has lost more than this part of its values supports no verdict. This is our own
   * judgement.
   */
  private static final double MOST_LOST = 0.1;

  private final LimitSet.Rule rule;
  private final Timeline values;

  /** The readings that make up each value; none if each reading is a value. */
  private final List<int[]> parts;

  /** The values of each run; one run of them all if the record is too short for the rule. */
  private final List<int[]> runs;

  private final boolean longEnough;

  private LimitEvaluator(LimitSet.Rule rule, Timeline values, List<int[]> parts, List<int[]> runs) {
    this.rule = rule;
    this.values = values;
    this.parts = parts;
    longEnough = !runs.isEmpty();
    this.runs = longEnough ? runs : List.of(range(0, values.valid().length));
  }

  /**
   * Nothing for a rule on 3 s values, unless the readings' period is 3 s or a whole part of that.
   */
  public static Optional<LimitEvaluator> of(LimitSet.Rule rule, Timeline readings) {
    return rule.values() == LimitSet.Values.DAY_OF_3S
        ? ofBriefValues(rule, readings)
        : Optional.of(ofTenMinutes(rule, readings));
  }

  /**
   * One for each rule on a quantity that the readings have values for. Where there is none, the
   * usual weekly 95 % stands in.
   */
  public static List<LimitEvaluator> of(LimitSet set, Quantity quantity, Timeline readings) {
    List<LimitEvaluator> all =
        set.rules(quantity).stream().flatMap(rule -> of(rule, readings).stream()).toList();
    return all.isEmpty() ? List.of(weekly(quantity, readings)) : all;
  }

  /** The 95th percentile of each week's 10-minute values. */
  public static LimitEvaluator weekly(Quantity quantity, Timeline readings) {
    return ofTenMinutes(new LimitSet.Rule(quantity, LimitSet.Values.WEEK, 95, 1, "", ""), readings);
  }

  /** Whether a figure keeps to its bound. */
  public static boolean isWithin(double value, double bound) {
    return value <= bound * (1 + ROUNDING);
  }

  /**
   * Shares the excess e of a total out among its orders by their squares: e_h = e·V_h² / ΣV_k².
   *
   * @param squares by order; those that the limit does not cover are passed over
   */
  public static Map<Integer, Double> excessByOrder(
      LimitSet.Limit limit, double excess, Map<Integer, Double> squares) {
    Map<Integer, Double> shared = new TreeMap<>(squares);
    shared.keySet().retainAll(limit.orders());
    double sum = shared.values().stream().mapToDouble(square -> square).sum();
    shared.replaceAll((order, square) -> excess * square / sum);
    return shared;
  }

  public LimitSet.Rule rule() {
    return rule;
  }

  /** If it is not, the indicator is taken of all the values that there are. */
  public boolean isLongEnough() {
    return longEnough;
  }

  /** How many values the readings make. */
  public int values() {
    return values.valid().length;
  }

  /** The readings that make up a value. */
  public int[] readingsOf(int value) {
    return parts.isEmpty() ? new int[] {value} : parts.get(value);
  }

  /** The mean of each value's readings. It is the same array if each reading is a value. */
  public double[] means(double[] readings) {
    if (parts.isEmpty()) {
      return readings;
    }
    double[] means = new double[parts.size()];
    for (int v = 0; v < means.length; v++) {
      for (int i : parts.get(v)) {
        means[v] += readings[i] / parts.get(v).length;
      }
    }
    return means;
  }

  /** The square of each value, in percent of its base: 100²·mean(x²) / mean(base²). */
  public double[] squaredPercents(double[] magnitudes, double[] bases) {
    double[] squares = means(squares(magnitudes));
    double[] baseSquares = means(squares(bases));
    for (int v = 0; v < squares.length; v++) {
      squares[v] *= 1e4 / baseSquares[v];
    }
    return squares;
  }

  /**
   * The rule's percentile of the values in the worst run, or {@code floor} if that is higher.
   * Counting is far quicker than selecting, so a high floor saves most of the work.
   */
  public double percentile(double[] byValue, double floor) {
    double worst = floor;
    for (int[] run : runs) {
      int known = 0;
      int below = 0;
      for (int v : run) {
        known += Double.isFinite(byValue[v]) ? 1 : 0;
        below += byValue[v] <= worst ? 1 : 0;
      }
      if (known > 0 && below < Percentiles.rank(known, rule.percentile())) {
        worst = Percentiles.of(finite(byValue, run), rule.percentile());
      }
    }
    return worst;
  }

  /** The indicator of the values, which are in percent; nothing if none is known. */
  public Optional<Compliance.Indicator> indicator(
      String channel, LimitSet.Limit limit, double[] percents) {
    return runs.stream()
        .flatMap(run -> indicator(channel, limit, percents, run).stream())
        .max(
            Comparator.comparingDouble(Compliance.Indicator::value)
                .thenComparingDouble(one -> one.run() == null ? 0 : one.run().percentOver()));
  }

  /** The same of some values, as if they were a run. */
  public Optional<Compliance.Indicator> indicator(
      String channel, LimitSet.Limit limit, double[] percents, int[] run) {
    double[] known = finite(percents, run);
    if (known.length == 0) {
      return Optional.empty();
    }
    double over = Arrays.stream(known).filter(value -> !isWithin(value, rule.bound(limit))).count();
    Compliance.Run span =
        values.period() > 0
            ? new Compliance.Run(
                values.time(run[0]),
                values.time(run[run.length - 1]) + values.period(),
                100 * over / known.length)
            : null;
    return Optional.of(
        Compliance.Indicator.of(
            rule, channel, limit, Percentiles.of(known, rule.percentile()), span));
  }

  /** The values that lie in no run which is complete enough. */
  public int[] outsideRuns() {
    BitSet covered = new BitSet();
    runs.forEach(run -> Arrays.stream(run).forEach(covered::set));
    return IntStream.range(0, values()).filter(v -> !covered.get(v)).toArray();
  }

  /**
   * A value that lacks one of its readings is missing. Readings that make no 10-minute value are
   * judged as they are.
   */
  private static LimitEvaluator ofTenMinutes(LimitSet.Rule rule, Timeline readings) {
    SortedMap<Double, List<Integer>> intervals = readings.tenMinuteIntervals();
    ToIntFunction<Integer> position = i -> Arrays.binarySearch(readings.valid(), i);
    List<int[]> all =
        intervals.values().stream()
            .map(group -> group.stream().mapToInt(position).toArray())
            .toList();
    int[] valid =
        IntStream.range(0, all.size())
            .filter(v -> Arrays.stream(all.get(v)).allMatch(found -> found >= 0))
            .toArray();
    double[] starts = intervals.keySet().stream().mapToDouble(start -> start).toArray();
    Timeline values =
        valid.length == 0 ? readings : new Timeline(starts, Timeline.TEN_MINUTES, valid);
    return new LimitEvaluator(
        rule,
        values,
        Arrays.stream(valid).mapToObj(all::get).toList(),
        runs(rule.values(), values));
  }

  /** Each run starts a day after the last, and one more ends with the record. */
  private static List<int[]> runs(LimitSet.Values kind, Timeline values) {
    int count = values.valid().length;
    if (count == 0 || Math.abs(values.period() - Timeline.TEN_MINUTES) >= 1) {
      return List.of();
    }
    if (kind == LimitSet.Values.READINGS) {
      return starts(count, VALUES_A_WEEK)
          .mapToObj(first -> range(first, first + VALUES_A_WEEK))
          .toList();
    }
    int size = kind == LimitSet.Values.WEEK ? VALUES_A_WEEK : VALUES_A_DAY;
    double[] times = values.times();
    // A stray date centuries away must not make millions of runs.
    IntUnaryOperator slot =
        i -> (int) Math.min(1e7, Math.rint((times[i] - times[0]) / Timeline.TEN_MINUTES + 1e-3));
    NavigableMap<Integer, Integer> firstFrom = new TreeMap<>(Map.of(Integer.MAX_VALUE, count));
    IntStream.range(0, count)
        .forEach(v -> firstFrom.putIfAbsent(slot.applyAsInt(values.valid()[v]), v));
    Map<Integer, int[]> runs = new TreeMap<>();
    for (int first : starts(slot.applyAsInt(times.length - 1) + 1, size).toArray()) {
      int[] run =
          range(
              firstFrom.ceilingEntry(first).getValue(),
              firstFrom.ceilingEntry(first + size).getValue());
      if (run.length >= (1 - MOST_LOST) * size) {
        runs.put(first, run);
      }
    }
    long wholeDays = runs.keySet().stream().filter(first -> first % VALUES_A_DAY == 0).count();
    return kind == LimitSet.Values.WEEK || wholeDays >= 7 ? List.copyOf(runs.values()) : List.of();
  }

  /** The runs are the complete days or, if there is none, each part of a day. */
  private static Optional<LimitEvaluator> ofBriefValues(LimitSet.Rule rule, Timeline readings) {
    int size = readings.readingsIn(BRIEF_PERIOD);
    if (size == 0 || readings.valid().length < size) {
      return Optional.empty();
    }
    int[] all = range(0, readings.valid().length / size);
    double[] starts = Arrays.stream(all).mapToDouble(v -> readings.time(v * size)).toArray();
    Map<Double, List<Integer>> byDay = new TreeMap<>();
    for (int v : all) {
      double day = Math.floor((starts[v] - readings.times()[0]) / DAY + 1e-7);
      byDay.computeIfAbsent(day, unused -> new ArrayList<>()).add(v);
    }
    List<int[]> days =
        byDay.values().stream().map(day -> day.stream().mapToInt(v -> v).toArray()).toList();
    List<int[]> complete =
        days.stream().filter(day -> day.length * BRIEF_PERIOD >= (1 - MOST_LOST) * DAY).toList();
    List<int[]> parts =
        size == 1
            ? List.of()
            : Arrays.stream(all).mapToObj(v -> range(v * size, (v + 1) * size)).toList();
    return Optional.of(
        new LimitEvaluator(
            rule,
            new Timeline(starts, size * readings.period(), all),
            parts,
            complete.isEmpty() ? days : complete));
  }

  private static IntStream starts(int length, int size) {
    return length < size
        ? IntStream.empty()
        : IntStream.concat(
            IntStream.iterate(0, first -> first < length - size, first -> first + VALUES_A_DAY),
            IntStream.of(length - size));
  }

  private static double[] finite(double[] byValue, int[] run) {
    double[] finite = new double[run.length];
    int count = 0;
    for (int v : run) {
      if (Double.isFinite(byValue[v])) {
        finite[count++] = byValue[v];
      }
    }
    return Arrays.copyOf(finite, count);
  }

  private static double[] squares(double[] numbers) {
    double[] squares = new double[numbers.length];
    Arrays.setAll(squares, i -> numbers[i] * numbers[i]);
    return squares;
  }

  private static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }
}
