package org.harmoshare.core.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.Share;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * What a party's starts and stops show where only magnitudes were logged. It needs no impedance.
 */
final class ShutDowns {
  /** A party is shut below this part of its usual highest load. */
  private static final double SHUT = 0.15;

  /**
   * A start or a stop, of the plant or of a large machine, changes its load by this part of that,
   * or more.
   */
  private static final double START = 0.15;

  private static final int FEWEST_READINGS = 24;
  private static final int FEWEST_STARTS = 6;

  /** So many standard errors leave one chance in a hundred. */
  private static final double SURE = 2.3;

  /** The readings on each side of a start or a stop. The one between them may hold some of both. */
  private record Start(int stopped, int running) {}

  private final TrendReadings readings;
  private final String party;
  private final int[] shut;
  private final List<Start> starts = new ArrayList<>();

  private ShutDowns(TrendReadings readings, String party) {
    this.readings = readings;
    this.party = party;
    double[] load = readings.each(i -> readings.load(party, i));
    double highest = Percentiles.of(load, 95);
    shut = readings.where(i -> load[i] < SHUT * highest);
    IntToDoubleFunction change =
        i ->
            readings.follows(i) && readings.follows(i + 1)
                ? Math.abs(load[i + 1] - load[i - 1])
                : 0;
    for (int i = 1; i + 1 < load.length; i++) {
      double here = change.applyAsDouble(i);
      if (here > START * highest
          && here > change.applyAsDouble(i - 1)
          && here >= change.applyAsDouble(i + 1)
          && readings.state(i - 1) == readings.state(i + 1)) {
        starts.add(load[i + 1] > load[i - 1] ? new Start(i - 1, i + 1) : new Start(i + 1, i - 1));
      }
    }
  }

  /** {@code nominal} is the phase voltage that stands in for a fundamental that was not logged. */
  static List<PeriodCauses.ShutDown> of(TrendReadings readings, double nominal) {
    List<PeriodCauses.ShutDown> found = new ArrayList<>();
    for (String party :
        readings.kind() == Readings.Kind.MAGNITUDES ? readings.parties() : List.<String>of()) {
      ShutDowns own = new ShutDowns(readings, party);
      for (int p = 0; p < readings.phases().size() && !readings.isSupply(party); p++) {
        for (int order : readings.orders().shared()) {
          found.add(own.at(p, order, nominal));
        }
      }
    }
    found.removeIf(one -> Double.isNaN(one.levelWhileShut()) && Double.isNaN(one.floor()));
    return found;
  }

  private PeriodCauses.ShutDown at(int phase, int order, double nominal) {
    double[] percents = new double[readings.count()];
    for (int i = 0; i < percents.length; i++) {
      double fundamental = readings.voltage(phase, 1, i).abs();
      percents[i] =
          100 * readings.voltage(phase, order, i).abs() / (fundamental > 0 ? fundamental : nominal);
    }
    return new PeriodCauses.ShutDown(
        new Share.Key(Quantity.VOLTAGE, readings.phases().get(phase), order, party),
        Percentiles.of(percents, 95),
        shut.length < FEWEST_READINGS
            ? Double.NaN
            : Percentiles.of(Arrays.stream(shut).mapToDouble(i -> percents[i]).toArray(), 95),
        readings.unseenSource(party, order).isPresent() ? Double.NaN : floor(phase, order));
  }

  /**
   * 100·Σz·|I||V| / Σ|V|², with z the least by which an ampere of its current raises the voltage.
   */
  private double floor(int phase, int order) {
    PhasorSeries volts = readings.voltages(phase, order);
    PhasorSeries amperes = readings.currents(party, phase, order);
    double part = 0;
    for (int state : readings.states()) {
      int[] own = readings.where(i -> readings.state(i) == state);
      List<Start> some =
          starts.stream().filter(one -> readings.state(one.running()) == state).toList();
      part += ohms(volts, amperes, some) * amperes.dot(volts, own).re();
    }
    return part > 0
        ? Math.min(100, 100 * part / Math.pow(volts.rms(), 2) / readings.count())
        : Double.NaN;
  }

  /** ΣV₁·ΔV / ΣV₁·ΔI, less its error; 0 if that leaves nothing. */
  private static double ohms(PhasorSeries volts, PhasorSeries amperes, List<Start> some) {
    double[] rises = weighted(volts, volts, some);
    double[] causes = weighted(volts, amperes, some);
    double cause = Arrays.stream(causes).sum();
    if (some.size() < FEWEST_STARTS || !(cause > 0)) {
      return 0;
    }
    double ohms = Arrays.stream(rises).sum() / cause;
    double squares =
        IntStream.range(0, rises.length)
            .mapToDouble(n -> Math.pow(rises[n] - ohms * causes[n], 2))
            .sum();
    return Math.max(
        0, ohms - SURE * Math.sqrt(squares * rises.length / (rises.length - 1)) / cause);
  }

  private static double[] weighted(PhasorSeries volts, PhasorSeries values, List<Start> some) {
    return some.stream()
        .mapToDouble(
            one ->
                volts.at(one.running()).re()
                    * (values.at(one.running()).re() - values.at(one.stopped()).re()))
        .toArray();
  }
}
