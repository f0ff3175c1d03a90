package org.harmoshare.core.internal.periods;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * The bus at one order of a superposition, with the admittances that its plants have at each
 * reading. A party's factors are Y/ΣY and −1/ΣY, so they give back the admittances behind them.
 */
final class VaryingCircuit {
  private final TrendReadings readings;
  private final Attributed found;
  private final int order;
  private final int sequence;
  private final PhasorSeries[] voltages;

  /** Of all the plants together, at each reading; none if the method reported none. */
  private final Phasor[] variation;

  VaryingCircuit(TrendReadings readings, Attributed found, int order) {
    this.readings = readings;
    this.found = found;
    this.order = order;
    voltages = byPhase(p -> readings.voltages(p, order));
    sequence = Sequence.of(order).ordinal();
    List<IntFunction<Phasor>> each =
        readings.parties().stream()
            .flatMap(
                party ->
                    Stream.ofNullable(found.variations.get(new Attributed.Place(order, party))))
            .toList();
    variation = new Phasor[each.isEmpty() ? 0 : readings.count()];
    Arrays.fill(variation, Phasor.ZERO);
    for (IntFunction<Phasor> plant : each) {
      Arrays.setAll(variation, i -> variation[i].plus(plant.apply(i)));
    }
  }

  boolean varies() {
    return variation.length > 0;
  }

  /** What the variation adds to a party's part of the voltage, on a phase at a reading. */
  TrendFindings.Part extra(String party) {
    Map<Integer, Attributed.Factors> byCircuit =
        found.linear.getOrDefault(new Attributed.Place(order, party), Map.of());
    IntFunction<Phasor> own = variation(party);
    PhasorSeries[] currents = byPhase(p -> readings.currents(party, p, order));
    return (phase, reading) -> {
      Attributed.Factors factors =
          variation.length == 0 ? null : byCircuit.get(readings.circuit(reading));
      Phasor ofVoltage = factors == null ? null : factors.ofVoltage[sequence];
      Phasor ofCurrent = factors == null ? null : factors.ofCurrent[sequence];
      if (ofVoltage == null || ofCurrent == null) {
        return Phasor.ZERO;
      }
      Phasor change = Phasor.ONE.minus(ofCurrent.times(variation[reading])).inverse();
      Phasor volts = balanced(voltages, phase, reading);
      Phasor steady =
          volts.times(ofVoltage).plus(balanced(currents, phase, reading).times(ofCurrent));
      return steady
          .minus(volts.times(own.apply(reading)).times(ofCurrent))
          .times(change)
          .minus(steady);
    };
  }

  /**
   * The total admittance at a reading, over what it is without the variation; {@code impedance} is
   * the bus's.
   */
  Phasor total(Phasor impedance, int reading) {
    return variation.length == 0
        ? Phasor.ONE
        : Phasor.ONE.plus(impedance.times(variation[reading]));
  }

  /** A party's own, in siemens. */
  IntFunction<Phasor> variation(String party) {
    return found.variations.getOrDefault(
        new Attributed.Place(order, party), reading -> Phasor.ZERO);
  }

  /** What a phase's voltage holds of the sequence of a balanced order. */
  Phasor balancedVoltage(int phase, int reading) {
    return balanced(voltages, phase, reading);
  }

  private Phasor balanced(PhasorSeries[] phases, int phase, int reading) {
    if (!readings.hasSequences()) {
      return phases[phase].at(reading);
    }
    Phasor zero =
        phases[0]
            .at(reading)
            .plus(phases[1].at(reading))
            .plus(phases[2].at(reading))
            .times(1.0 / 3);
    return Sequence.of(order) == Sequence.ZERO ? zero : phases[phase].at(reading).minus(zero);
  }

  private PhasorSeries[] byPhase(IntFunction<PhasorSeries> series) {
    return IntStream.range(0, readings.phases().size())
        .mapToObj(series)
        .toArray(PhasorSeries[]::new);
  }

  /** Whether a party's admittance is all of its current, so that its part is nothing. */
  boolean isPassive(String party) {
    return found.variations.containsKey(new Attributed.Place(order, party))
        && readings.unseenSource(party, order).isPresent();
  }
}
