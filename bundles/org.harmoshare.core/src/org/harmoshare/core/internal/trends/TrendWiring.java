package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.WiringFault;
import org.harmoshare.core.internal.metering.WiringChecks;
import org.harmoshare.core.method.Readings;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * Finds a reversed probe where the fundamental has no angle to show it. When a plant's own load
 * steps, the voltage answers through the rest of the network, whose impedance is passive.
 */
public final class TrendWiring {
  /** The part of the changes that a plant's load must explain before they say anything. */
  private static final double CLEAR = 0.4;

  private TrendWiring() {}

  /** One for each party whose probes are in doubt. */
  public static List<WiringFault> faults(TrendReadings readings, Case study) {
    if (readings.hasPowerFactor()) {
      return WiringChecks.of(readings.means(), study);
    }
    List<WiringFault> faults = new ArrayList<>();
    for (String party : readings.parties()) {
      if (readings.kind() == Readings.Kind.PHASORS
          && !readings.isSupply(party)
          && seemsReversed(readings, party, readings.largestOrders(1).get(0))) {
        faults.add(
            new WiringFault(
                party,
                tr(
                    "{0}: when the load of {1} changes, the voltage changes the wrong way, so its probe may be reversed. If it is, turn it round with {2}.",
                    readings.source(), party, SettingName.ofCase("reversed")),
                List.of(WiringFault.Rewiring.turning(readings.phases()))));
      }
    }
    return faults;
  }

  private static boolean seemsReversed(TrendReadings readings, String party, int order) {
    double[] steps =
        IntStream.range(0, readings.count())
            .mapToDouble(
                i ->
                    readings.follows(i) && readings.state(i) == readings.state(i - 1)
                        ? readings.load(party, i) - readings.load(party, i - 1)
                        : 0)
            .toArray();
    double large = Percentiles.of(Arrays.stream(steps).map(Math::abs).toArray(), 90);
    Arrays.setAll(steps, i -> Math.abs(steps[i]) > large ? steps[i] : 0);
    Phasor impedance =
        perLoad(readings.voltages(0, order), steps)
            .over(perLoad(readings.currents(party, 0, order), steps))
            .negate();
    // A plant that only answers to the voltage shows its own impedance, negated, which is mostly
    // resistive.
    return impedance.re() < 0 && impedance.im() < 1.5 * impedance.re();
  }

  /** The change that goes with a step of load; not finite unless the steps explain much of it. */
  private static Phasor perLoad(PhasorSeries values, double[] steps) {
    Phasor both = Phasor.ZERO;
    double changes = 0;
    double loads = 0;
    for (int i = 1; i < steps.length; i++) {
      Phasor change = steps[i] == 0 ? Phasor.ZERO : values.at(i).minus(values.at(i - 1));
      both = both.plus(change.times(steps[i]));
      changes += change.absSquared();
      loads += steps[i] * steps[i];
    }
    return both.times(both.absSquared() > CLEAR * changes * loads ? 1 / loads : Double.NaN);
  }
}
