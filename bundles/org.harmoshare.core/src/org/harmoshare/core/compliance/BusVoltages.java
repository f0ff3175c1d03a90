package org.harmoshare.core.compliance;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Share;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Sampled;

/**
 * The voltages of a bus and each party's part of them: at one moment, or at each reading of a
 * trend.
 *
 * @param volts to neutral, by phase, by the index of an order, and by reading
 * @param fundamental by phase and by reading
 * @param states of the bank and the supply at each reading
 * @param timeline whose valid readings these are
 */
@SuppressWarnings("ArrayRecordComponent")
public record BusVoltages(
    Allocation result,
    List<String> phases,
    int[] orders,
    double[][][] volts,
    double[][] fundamental,
    int[] states,
    Timeline timeline) {
  /** Below this part of the fundamental, an order is noise. */
  private static final double FLOOR = 2e-4;

  /**
   * Of an analysis, whose first measurement was read as given.
   *
   * @param nominal the phase voltage that stands in for a fundamental that was not recorded
   */
  public static BusVoltages of(Allocation result, OpenedMeasurement opened, double nominal) {
    return result.period() != null
        ? ofTrend(result)
        : of(
            result, (phase, order) -> new double[] {steady(result, opened, phase, order, nominal)});
  }

  /** Of an analysis that shared out a trend. */
  public static BusVoltages ofTrend(Allocation result) {
    return of(result, Objects.requireNonNull(result.period()).course()::voltages);
  }

  private static BusVoltages of(Allocation result, BiFunction<String, Integer, double[]> values) {
    List<String> phases =
        result.shares().stream().map(share -> share.key().phase()).distinct().toList();
    PeriodShares period = result.period();
    double[][] fundamental =
        phases.stream().map(phase -> values.apply(phase, 1)).toArray(double[][]::new);
    IntPredicate present =
        order ->
            phases.stream()
                .anyMatch(phase -> mean(values.apply(phase, order)) > FLOOR * mean(fundamental[0]));
    int[] orders = IntStream.rangeClosed(2, Engine.MAX_ORDER).filter(present).toArray();
    double[][][] volts = new double[phases.size()][orders.length][];
    for (int p = 0; p < volts.length; p++) {
      for (int o = 0; o < orders.length; o++) {
        volts[p][o] = values.apply(phases.get(p), orders[o]);
      }
    }
    return new BusVoltages(
        result,
        phases,
        orders,
        volts,
        fundamental,
        period == null ? new int[1] : period.course().circuits(),
        period == null ? Timeline.STEADY : period.course().timeline());
  }

  /** The voltages of some readings alone, which have no parts. */
  BusVoltages over(int[] chosen) {
    UnaryOperator<double[]> some = all -> Arrays.stream(chosen).mapToDouble(i -> all[i]).toArray();
    return new BusVoltages(
        result,
        phases,
        orders,
        Arrays.stream(volts)
            .map(phase -> Arrays.stream(phase).map(some).toArray(double[][]::new))
            .toArray(double[][][]::new),
        Arrays.stream(fundamental).map(some).toArray(double[][]::new),
        Arrays.stream(chosen).map(i -> states[i]).toArray(),
        timeline.only(chosen));
  }

  public int readings() {
    return states.length;
  }

  /** Those that have any share of the voltage. */
  public List<String> parties() {
    return result.shares().stream()
        .filter(
            share -> share.key().quantity() == Quantity.VOLTAGE && share.signedPercent() != null)
        .map(share -> share.key().party())
        .filter(party -> !party.equals(Share.REST))
        .distinct()
        .toList();
  }

  /** A party's part of one order; nothing if it is undetermined. */
  public Optional<Part> part(String party, int phase, int index) {
    Share.Key key = new Share.Key(Quantity.VOLTAGE, phases.get(phase), orders[index], party);
    Share share =
        result.shares().stream().filter(one -> one.key().equals(key)).findFirst().orElse(null);
    Share.Projection projection = share == null ? null : share.projection();
    if (share == null || projection == null) {
      return Optional.empty();
    }
    Sampled<Double> shift =
        share.sampled().map(percent -> Double.isNaN(percent) ? 0 : (percent - share.orNaN()) / 100);
    PeriodShares period = result.period();
    if (period == null) {
      Phasor relative = projection.contribution().over(projection.total());
      return Optional.of(new Part(new Phasor[] {relative}, shift));
    }
    Phasor[] parts = period.course().parts(key);
    double[] own = volts[phase][index];
    Arrays.setAll(parts, i -> own[i] > 0 ? parts[i].times(Math.pow(own[i], -2)) : Phasor.ZERO);
    return Optional.of(new Part(parts, shift));
  }

  /**
   * A party's part over the voltage, at each reading.
   *
   * @param shift of its real part, in each sample of the share's errors
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Part(Phasor[] relative, Sampled<Double> shift) {
    /** By reading. */
    public IntFunction<Phasor> in(Sample sample) {
      Phasor error = new Phasor(shift.in(sample), 0);
      return reading -> relative[reading].plus(error);
    }
  }

  /**
   * What was shared out, since a recording may hold both states of a test; and else what was
   * recorded.
   */
  private static double steady(
      Allocation result, OpenedMeasurement opened, String phase, int order, double nominal) {
    for (Share share : result.shares()) {
      Share.Key wanted = new Share.Key(Quantity.VOLTAGE, phase, order, share.key().party());
      Share.Projection projection = share.projection();
      if (share.key().equals(wanted) && projection != null) {
        return projection.total().abs();
      }
    }
    return recorded(opened, phase, order).orElse(order == 1 ? nominal : 0);
  }

  private static Optional<Double> recorded(OpenedMeasurement opened, String phase, int order) {
    Imported imported = Objects.requireNonNull(opened.imported());
    Optional<String> channel =
        opened.measurement().getVoltages().stream()
            .filter(probe -> probe.getPhase().getName().equals(phase))
            .map(Probe::getChannel)
            .findFirst();
    Optional<Spectrum> spectrum = channel.flatMap(opened::spectrum);
    if (spectrum.isEmpty() || !spectrum.get().isSignificant(order)) {
      return Optional.empty();
    }
    boolean line = imported.channels().get(imported.channel(channel.get())).linePair().isPresent();
    return Optional.of(spectrum.get().harmonic(order).rms() / (line ? Math.sqrt(3) : 1));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }
}
