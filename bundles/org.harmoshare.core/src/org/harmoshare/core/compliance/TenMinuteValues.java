package org.harmoshare.core.compliance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmoshare.core.History;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * The 10-minute values that a recording gives or, if it gives none, its mean as one value that
 * supports no verdict.
 */
public final class TenMinuteValues {
  private static final double PERIOD = 600;
  private static final int WEEK = 1008;
  private static final int DAY = 144;

  /** A week that has lost more than this part of its readings supports no verdict. */
  private static final double MOST_LOST = 0.1;

  private final Trend trend;
  private final boolean standard;

  /**
   * The log that these were made from, and which of its readings are in each if they were
   * aggregated.
   */
  private final @Nullable Trend source;

  private List<List<Integer>> groups = List.of();

  /** A log's own readings, whatever their period. */
  public TenMinuteValues(Trend logged) {
    source = logged;
    trend = logged;
    standard = false;
  }

  public TenMinuteValues(Imported imported, Spectra spectra) {
    History history = spectra.history();
    source = imported.recording() instanceof Trend own ? own : null;
    Trend logged = source != null ? regroup(source) : history == null ? null : history.tenMinutes();
    standard = logged != null && logged.length() > 0 && Math.abs(logged.period() - PERIOD) < 1;
    trend = logged != null && logged.length() > 0 ? logged : single(spectra);
  }

  public Trend trend() {
    return trend;
  }

  public boolean isStandard() {
    return standard;
  }

  /** Whether these come from a meter's log, and not from a waveform or a table. */
  public boolean isLogged() {
    return source != null && source.length() > 1;
  }

  /** By the meter or, in a waveform, by the analysis, which then gives no value. */
  boolean isFlagged(int reading) {
    Trend logged = source;
    if (logged == null) {
      return trend.period() > 0 && Double.isNaN(trend.magnitude(0, 1, reading));
    }
    return parts(reading).stream().anyMatch(logged::isFlagged);
  }

  /**
   * The lowest level within each reading: of the RMS where the orders are in percent, and else of
   * the fundamental.
   */
  public double[] levels(int channel) {
    IntStream readings = IntStream.range(0, (int) trend.length());
    Trend logged = source;
    if (logged == null) {
      return readings.mapToDouble(i -> trend.magnitude(channel, 1, i)).toArray();
    }
    float[] levels = Outages.levels(logged, channel);
    return readings
        .mapToDouble(
            i -> parts(i).stream().mapToDouble(part -> levels[part]).min().orElse(Double.NaN))
        .toArray();
  }

  /** The meter's own THD; NaN if it has none. */
  public double ownThd(int channel, int reading) {
    Trend logged = source;
    return logged == null
        ? Double.NaN
        : Math.sqrt(
            parts(reading).stream()
                .mapToDouble(i -> Math.pow(logged.value(Trend.Part.THD, channel, 0, i), 2))
                .average()
                .orElse(Double.NaN));
  }

  /**
   * Every run of valid readings that a rule takes its percentile of, each a day after the last, and
   * one that ends with the record. None if the record is too short for the rule.
   */
  List<int[]> runs(LimitSet.Values values, int[] valid) {
    if (!standard || valid.length == 0) {
      return List.of();
    }
    if (values == LimitSet.Values.READINGS) {
      return starts(valid.length, WEEK)
          .mapToObj(first -> Arrays.copyOfRange(valid, first, first + WEEK))
          .toList();
    }
    int size = values == LimitSet.Values.WEEK ? WEEK : DAY;
    Map<Integer, int[]> runs = new TreeMap<>();
    int[] slots = Arrays.stream(valid).map(this::slot).toArray();
    for (int first : starts(slot((int) trend.length() - 1) + 1, size).toArray()) {
      int[] run =
          Arrays.copyOfRange(valid, firstFrom(slots, first), firstFrom(slots, first + size));
      if (run.length >= (1 - MOST_LOST) * size) {
        runs.put(first, run);
      }
    }
    boolean aWeek =
        size == WEEK
            || runs.keySet().stream().filter(first -> first % DAY == 0).count() >= WEEK / DAY;
    return aWeek ? List.copyOf(runs.values()) : List.of();
  }

  private static IntStream starts(int length, int size) {
    return length < size
        ? IntStream.empty()
        : IntStream.concat(
            IntStream.iterate(0, first -> first < length - size, first -> first + DAY),
            IntStream.of(length - size));
  }

  private static int firstFrom(int[] rising, int value) {
    int low = 0;
    for (int high = rising.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (rising[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private float[] quadraticMeans(float[] logged) {
    float[] means = new float[groups.size()];
    for (int g = 0; g < means.length; g++) {
      double sum = 0;
      for (int i : groups.get(g)) {
        sum += (double) logged[i] * logged[i];
      }
      means[g] = (float) Math.sqrt(sum / groups.get(g).size());
    }
    return means;
  }

  /** The meter's own log, if there is one. */
  public Optional<Trend> source() {
    return Optional.ofNullable(source).filter(unused -> isLogged());
  }

  /** The readings of that log which make up one of these. */
  public List<Integer> parts(int reading) {
    return groups.isEmpty() ? List.of(reading) : groups.get(reading);
  }

  private int slot(int reading) {
    // A stray date centuries away must not make millions of runs.
    return (int) Math.min(1e7, Math.rint((trend.time(reading) - trend.time(0)) / PERIOD + 1e-3));
  }

  /**
   * Shorter periods that fill ten minutes are aggregated to it. A value that lacks one of its parts
   * is missing.
   */
  private Trend regroup(Trend logged) {
    double parts = PERIOD / logged.period();
    if (parts < 1.5 || !(Math.abs(parts - Math.rint(parts)) < 0.01)) {
      return logged;
    }
    // A meter stamps a reading at its start or at its end. The way that fills more intervals is its
    // way.
    SortedMap<Double, List<Integer>> atStart = intervals(logged, 0);
    SortedMap<Double, List<Integer>> atEnd = intervals(logged, logged.period());
    SortedMap<Double, List<Integer>> intervals = atEnd.size() > atStart.size() ? atEnd : atStart;
    groups = List.copyOf(intervals.values());
    List<SortedMap<Integer, float[]>> magnitudes = new ArrayList<>();
    for (int c = 0; c < logged.channels().size(); c++) {
      magnitudes.add(new TreeMap<>());
      for (int order : logged.orders(c)) {
        magnitudes.get(c).put(order, quadraticMeans(logged.values(Trend.Part.MAGNITUDE, c, order)));
      }
    }
    return groups.isEmpty()
        ? logged
        : new Trend(
            logged.channels(),
            PERIOD,
            intervals.keySet().stream().mapToDouble(time -> time).toArray(),
            magnitudes);
  }

  /**
   * The complete ones, by their start, if the stamps are {@code late} seconds after their readings'
   * starts.
   */
  private static SortedMap<Double, List<Integer>> intervals(Trend logged, double late) {
    SortedMap<Double, List<Integer>> intervals = new TreeMap<>();
    for (int i = 0; i < logged.length(); i++) {
      intervals
          .computeIfAbsent(
              PERIOD
                  * Math.floor(
                      (logged.time(i) - late + Math.min(0.5, logged.period() / 2)) / PERIOD),
              unused -> new ArrayList<>())
          .add(i);
    }
    intervals.values().removeIf(group -> group.size() < Math.rint(PERIOD / logged.period()));
    return intervals;
  }

  private static Trend single(Spectra spectra) {
    List<SortedMap<Integer, float[]>> magnitudes = new ArrayList<>();
    History history = spectra.history();
    for (int c = 0; c < spectra.spectra().size(); c++) {
      Spectrum spectrum = spectra.spectra().get(c);
      SortedMap<Integer, float[]> byOrder = new TreeMap<>();
      for (int order : spectrum.harmonics().keySet()) {
        double rms = history == null ? spectrum.harmonic(order).rms() : history.subgroup(c, order);
        byOrder.put(order, new float[] {(float) rms});
      }
      magnitudes.add(byOrder);
    }
    return new Trend(spectra.channels(), 0, new double[1], magnitudes);
  }
}
