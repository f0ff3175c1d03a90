package org.harmoshare.core.compliance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmoshare.core.measurements.History;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * The 10-minute values that a recording gives or, if it gives none, its mean as one value that
 * supports no verdict.
 */
public final class TenMinuteValues {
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
    standard =
        logged != null
            && logged.length() > 0
            && Math.abs(logged.period() - Timeline.TEN_MINUTES) < 1;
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

  /**
   * Shorter periods that fill ten minutes are aggregated to it. A value that lacks one of its parts
   * is missing.
   */
  private Trend regroup(Trend logged) {
    SortedMap<Double, List<Integer>> intervals =
        Timeline.of(logged, new int[0]).tenMinuteIntervals();
    if (intervals.isEmpty()) {
      return logged;
    }
    groups = List.copyOf(intervals.values());
    List<SortedMap<Integer, float[]>> magnitudes = new ArrayList<>();
    for (int c = 0; c < logged.channels().size(); c++) {
      magnitudes.add(new TreeMap<>());
      for (int order : logged.orders(c)) {
        magnitudes.get(c).put(order, quadraticMeans(logged.values(Trend.Part.MAGNITUDE, c, order)));
      }
    }
    return new Trend(
        logged.channels(),
        Timeline.TEN_MINUTES,
        intervals.keySet().stream().mapToDouble(time -> time).toArray(),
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
