package org.harmoshare.core.internal.compliance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.History;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Spectrum;

/**
 * The 10-minute values that a recording gives or, if it gives none, its mean as one value that
 * supports no verdict.
 */
final class TenMinuteValues {
  private static final double PERIOD = 600;
  private static final int WEEK = 1008;
  private static final int DAY = 144;

  /** A week that has lost more than this part of its readings supports no verdict. */
  private static final double MOST_LOST = 0.1;

  private final Trend trend;
  private final boolean standard;

  TenMinuteValues(Imported imported, Spectra spectra) {
    History history = spectra.history();
    Trend logged =
        imported.recording() instanceof Trend own
            ? regroup(own)
            : history == null ? null : history.tenMinutes();
    standard = logged != null && logged.length() > 0 && Math.abs(logged.period() - PERIOD) < 1;
    trend = logged != null && logged.length() > 0 ? logged : single(spectra);
  }

  Trend trend() {
    return trend;
  }

  boolean isStandard() {
    return standard;
  }

  /** Those at which every one of the channels has a fundamental. */
  int[] valid(List<Integer> channels) {
    return IntStream.range(0, (int) trend.length())
        .filter(i -> channels.stream().allMatch(c -> trend.magnitude(c, 1, i) > 0))
        .toArray();
  }

  /**
   * The complete blocks of valid readings that a rule takes its percentile of; none if the record
   * is too short for it.
   */
  List<int[]> blocks(LimitSet.Values values, int[] valid) {
    if (!standard || valid.length == 0) {
      return List.of();
    }
    if (values == LimitSet.Values.READINGS) {
      return IntStream.range(0, valid.length / WEEK)
          .mapToObj(block -> Arrays.copyOfRange(valid, block * WEEK, (block + 1) * WEEK))
          .toList();
    }
    int size = values == LimitSet.Values.WEEK ? WEEK : DAY;
    int count = (slot((int) trend.length() - 1) + 1) / size;
    List<int[]> blocks =
        IntStream.range(0, count)
            .mapToObj(block -> Arrays.stream(valid).filter(i -> slot(i) / size == block).toArray())
            .filter(block -> block.length >= (1 - MOST_LOST) * size)
            .toList();
    return blocks.size() * size >= WEEK ? blocks : List.of();
  }

  /** The root sum of squares of some orders; NaN if the reading lacks them all. */
  double magnitude(int channel, Set<Integer> orders, int reading) {
    double sum = Double.NaN;
    for (int order : orders) {
      double value = trend.magnitude(channel, order, reading);
      sum = Double.isNaN(value) ? sum : (Double.isNaN(sum) ? 0 : sum) + value * value;
    }
    return Math.sqrt(sum);
  }

  private int slot(int reading) {
    return (int) Math.round((trend.time(reading) - trend.time(0)) / PERIOD);
  }

  /**
   * Shorter periods that fill ten minutes are aggregated to it. A value that lacks one of its parts
   * is missing.
   */
  private static Trend regroup(Trend logged) {
    double parts = PERIOD / logged.period();
    if (parts < 1.5 || !(Math.abs(parts - Math.rint(parts)) < 0.01)) {
      return logged;
    }
    Map<Double, List<Integer>> groups =
        IntStream.range(0, (int) logged.length())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> PERIOD * Math.floor((logged.time(i) + 0.5) / PERIOD),
                    TreeMap::new,
                    Collectors.toList()));
    groups.values().removeIf(group -> group.size() < Math.rint(parts));
    List<SortedMap<Integer, float[]>> magnitudes = new ArrayList<>();
    for (int c = 0; c < logged.channels().size(); c++) {
      int channel = c;
      magnitudes.add(new TreeMap<>());
      for (int order : logged.orders(c)) {
        float[] values = new float[groups.size()];
        int next = 0;
        for (List<Integer> group : groups.values()) {
          values[next++] =
              (float)
                  Math.sqrt(
                      group.stream()
                          .mapToDouble(i -> Math.pow(logged.magnitude(channel, order, i), 2))
                          .average()
                          .orElseThrow());
        }
        magnitudes.get(c).put(order, values);
      }
    }
    return groups.isEmpty()
        ? logged
        : new Trend(
            logged.channels(),
            PERIOD,
            groups.keySet().stream().mapToDouble(time -> time).toArray(),
            magnitudes);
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
