package org.harmoshare.core.internal.remedies;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.harmoshare.core.internal.bus.BusVoltages;
import org.harmoshare.core.internal.bus.Gauge;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.signal.Percentiles;

/** What a design must keep to. Each figure is a ratio, and 1 is just enough. */
final class Requirements {
  static final double MOST_RISE = 0.05;

  /**
   * A capacitor that must be rated for more than this factor of the bus's voltage is overloaded,
   * whatever it costs.
   */
  private static final double HIGHEST_RATING = 2;

  /** In var, of all the branches. */
  final double mostPower;

  private final Site site;

  /** In percent, by state and index: the level that the rule allows a state to be judged by. */
  private final double[][] levels;

  Requirements(Site site) {
    this.site = site;
    double cap = site.terms().value("max-reactive-power");
    mostPower =
        cap > 0
            ? cap
            : MOST_RISE
                / (1 + MOST_RISE)
                * site.volts()
                * site.volts()
                / site.impedance().curve().apply(1).abs();
    BusVoltages bus = site.bus();
    levels = new double[site.impedance().nominal().length][bus.orders().length];
    for (int state = 0; state < levels.length; state++) {
      int[] own = readingsIn(bus, state);
      double percentile = 100 - (100 - site.gauge().percentile) * bus.readings() / own.length;
      for (int o = 0; o < bus.orders().length && percentile > 0; o++) {
        for (int p = 0; p < bus.phases().size(); p++) {
          double[] volts = bus.volts()[p][o];
          double[] fundamental = bus.fundamental()[p];
          levels[state][o] =
              Math.max(
                  levels[state][o],
                  Percentiles.of(
                      Arrays.stream(own)
                          .mapToDouble(i -> 100 * volts[i] / fundamental[i])
                          .toArray(),
                      percentile));
        }
      }
    }
  }

  /** The worst indicator over its limit, from all the readings. */
  double limits(WorstCase.Outcome outcome) {
    return site.gauge()
        .worst(
            (phase, index, reading) ->
                outcome.gains()[site.bus().states()[reading]][index]
                    * outcome.sources()
                    / outcome.rise());
  }

  /** Each indicator over its limit, from one level for each state: quick enough to search with. */
  double[] roughLimits(WorstCase.Outcome outcome) {
    return rough(outcome.gains(), outcome.sources() / outcome.rise());
  }

  /** The worst of those, with no error and no tolerance. */
  double likelyLimits(WorstCase.Outcome outcome) {
    return Arrays.stream(rough(outcome.likely(), 1 / outcome.rise())).max().orElse(0);
  }

  private double[] rough(double[][] gains, double factor) {
    Gauge gauge = site.gauge();
    double[] ratios = new double[gauge.limits.size()];
    for (int l = 0; l < ratios.length; l++) {
      for (int state = 0; state < levels.length; state++) {
        double sum = 0;
        for (int o : gauge.covered[l]) {
          double percent = levels[state][o] * gains[state][o];
          sum += percent * percent;
        }
        ratios[l] = Math.max(ratios[l], Math.sqrt(sum) * factor / gauge.limits.get(l).percent());
      }
    }
    return ratios;
  }

  double resonance(WorstCase.Outcome outcome) {
    return outcome.resonance() / WorstCase.MOST_GAIN;
  }

  double duty(WorstCase.Outcome outcome) {
    return outcome.branches().stream().mapToDouble(Prediction.Branch::ratedVoltage).max().orElse(0)
        / site.volts()
        / HIGHEST_RATING;
  }

  boolean areMet(WorstCase.Outcome outcome) {
    return limits(outcome) <= 1 && resonance(outcome) <= 1 && duty(outcome) <= 1;
  }

  private static int[] readingsIn(BusVoltages bus, int state) {
    return IntStream.range(0, bus.readings()).filter(i -> bus.states()[i] == state).toArray();
  }
}
