package org.harmoshare.methods.internal.fluctuation;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * How far the metered neighbours' loads move with a party's. Their harmonics then move with its
 * own, and pass for an impedance. With y, yₙ and v for the party's load, a neighbour's load and the
 * fundamental voltage, each over its own mean, the neighbour follows the party by
 *
 * <pre>
 * |slope of Δyₙ on Δy| − 2·√(Σ|Δyₙ|² / Σ|Δy|²)·√(lag / steps) − 2·|slope of Δv on Δy|
 * </pre>
 *
 * <p>The second term is twice the slope that unrelated loads show by chance, which the impedance's
 * standard error already allows for. The thresholds are our own judgement.
 */
public final class NeighbourCorrelation {
  /**
   * Beyond this part of the party's relative change, the regression no longer measures the rest.
   */
  private static final double TOO_CLOSE = 0.15;

  /**
   * A neighbour that holds its power follows the voltage by up to this many times its relative
   * change.
   */
  private static final double VOLTAGE_DEPENDENCE = 2;

  private final Map<Integer, Double> byLag = new HashMap<>();

  public NeighbourCorrelation(List<BusCapture> steps, String party, List<String> parties) {
    List<PhaseValues> own = series(steps, step -> step.load(party));
    List<PhaseValues> level = series(steps, step -> new Phasor(step.voltage(1).size(), 0));
    for (String other : parties) {
      List<PhaseValues> theirs = series(steps, step -> step.load(other));
      if (!other.equals(party) && !feeds(theirs, own)) {
        for (int lag : lags(steps.size()).toArray()) {
          ComplexRegression fit = perUnitFit(theirs, own, lag);
          double byChance =
              2 * Math.sqrt(fit.responseSquares() / fit.regressorSquares() * lag / steps.size());
          double byVoltage = VOLTAGE_DEPENDENCE * perUnitFit(level, own, lag).coefficient(0).abs();
          double following = fit.coefficient(0).abs() - byChance - byVoltage;
          byLag.merge(lag, following > 0 ? following : 0, Math::max);
        }
      }
    }
  }

  /** The distances, in steps, over which changes are taken. */
  static IntStream lags(int steps) {
    return IntStream.iterate(1, lag -> lag == 1 || 10 * lag <= steps, lag -> 3 * lag);
  }

  public boolean isMetered() {
    return !byLag.isEmpty();
  }

  /** Whether there is no distance over which the party moves alone. */
  public boolean movesTogether() {
    return isMetered() && Collections.min(byLag.values()) > TOO_CLOSE;
  }

  double following(int lag) {
    return byLag.getOrDefault(lag, 0.0);
  }

  /** The supply's feeder is no neighbour: it delivers whatever the party draws. */
  private static boolean feeds(List<PhaseValues> feeder, List<PhaseValues> party) {
    Phasor slope = ComplexRegression.ofChanges(feeder, party, 1).coefficient(0);
    double delivered = -mean(feeder).re();
    return slope.plus(Phasor.ONE).abs() < 0.3
        || (delivered > Math.max(0, 0.9 * mean(party).re()) && slope.re() < -0.7);
  }

  private static ComplexRegression perUnitFit(List<PhaseValues> y, List<PhaseValues> x, int lag) {
    return ComplexRegression.ofChanges(perUnit(y), perUnit(x), lag);
  }

  private static List<PhaseValues> perUnit(List<PhaseValues> series) {
    Phasor scale = mean(series).inverse();
    return series.stream().map(value -> value.times(scale)).toList();
  }

  private static Phasor mean(List<PhaseValues> series) {
    return PhaseValues.mean(series).get(0);
  }

  private static List<PhaseValues> series(List<BusCapture> steps, Function<BusCapture, Phasor> of) {
    return steps.stream().map(of).map(PhaseValues::of).toList();
  }
}
