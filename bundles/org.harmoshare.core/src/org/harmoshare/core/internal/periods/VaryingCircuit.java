package org.harmoshare.core.internal.periods;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * The bus at one order of a trend, with the admittances that its plants have at each reading. If a
 * plant's admittance then differs by δ from its mean Y, its part of the voltage is ((Y + δ)·V − I)
 * / (ΣY + Σδ). This applies to the sequence of a balanced order, and the other keeps the means.
 */
final class VaryingCircuit {
  private final TrendReadings readings;
  private final Attributed found;
  private final int order;

  /** Σδ at each reading; none if the method reported no variation. */
  private final Phasor[] total;

  VaryingCircuit(TrendReadings readings, Attributed found, int order) {
    this.readings = readings;
    this.found = found;
    this.order = order;
    List<IntFunction<Phasor>> plants =
        readings.parties().stream()
            .flatMap(party -> Stream.ofNullable(found.of(party, order).variation))
            .toList();
    total = new Phasor[plants.isEmpty() ? 0 : readings.count()];
    Arrays.fill(total, Phasor.ZERO);
    plants.forEach(plant -> Arrays.setAll(total, i -> total[i].plus(plant.apply(i))));
  }

  /** An owner's part at a reading, from its part by the mean admittances. */
  LinearPart varied(LinearPart mean, Attributed.Report owner, int reading) {
    Phasor own = owner.variation == null ? Phasor.ZERO : owner.variation.apply(reading);
    return total.length == 0 ? mean : mean.varied(own, total[reading]);
  }

  /** What the variation adds to a party's part of the voltage, on a phase at a reading. */
  TrendFindings.Part extra(String party) {
    Attributed.Report report = found.of(party, order);
    if (total.length == 0 || report.general != null) {
      return (phase, reading) -> Phasor.ZERO;
    }
    Sequence balanced = Sequence.of(order);
    PhasorSeries[] currents = new PhasorSeries[readings.phases().size()];
    Arrays.setAll(currents, p -> readings.currents(party, p, order));
    return (phase, reading) -> {
      LinearPart mean = report.linear(readings.circuit(reading), balanced);
      Phasor volts = balancedVoltage(phase, reading);
      Phasor amperes = component(balanced, p -> currents[p].at(reading), phase);
      return varied(mean, report, reading).at(volts, amperes).minus(mean.at(volts, amperes));
    };
  }

  /** What a phase's voltage holds of the sequence of a balanced order. */
  Phasor balancedVoltage(int phase, int reading) {
    return component(Sequence.of(order), p -> readings.voltage(p, order, reading), phase);
  }

  /** What a phase holds of a sequence; all of its value if the readings tell no sequences apart. */
  Phasor component(Sequence sequence, IntFunction<Phasor> phases, int phase) {
    if (!readings.hasSequences()) {
      return phases.apply(phase);
    }
    Phasor zero = PhaseValues.zeroSequenceOf(phases);
    return sequence == Sequence.ZERO ? zero : phases.apply(phase).minus(zero);
  }

  /** Whether a party's admittance explains all of its current, so that its part is nothing. */
  boolean isPassive(String party) {
    return found.of(party, order).variation != null
        && readings.unseenSource(party, order).isPresent();
  }
}
