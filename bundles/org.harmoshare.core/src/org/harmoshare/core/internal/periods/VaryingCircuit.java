package org.harmoshare.core.internal.periods;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.signal.Phasor;

/**
 * The bus at one order of a superposition, with the admittances that its plants have at each
 * reading. A party's factors are Y/ΣY and −1/ΣY, so they give back the admittances behind them.
 */
final class VaryingCircuit {
  private final TrendReadings readings;
  private final Attributed found;
  private final int order;
  private final int sequence;

  /** Of all the plants together, at each reading; none if the method reported none. */
  private final Phasor[] variation;

  VaryingCircuit(TrendReadings readings, Attributed found, int order) {
    this.readings = readings;
    this.found = found;
    this.order = order;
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

  /** What the variation adds to a party's part of the voltage, on a phase at a reading. */
  TrendFindings.Part extra(String party) {
    Map<Integer, Attributed.Factors> byCircuit =
        found.linear.getOrDefault(new Attributed.Place(order, party), Map.of());
    IntFunction<Phasor> own = variation(party);
    return (phase, reading) -> {
      Attributed.Factors factors =
          variation.length == 0 ? null : byCircuit.get(readings.circuit(reading));
      Phasor ofVoltage = factors == null ? null : factors.ofVoltage[sequence];
      Phasor ofCurrent = factors == null ? null : factors.ofCurrent[sequence];
      if (ofVoltage == null || ofCurrent == null) {
        return Phasor.ZERO;
      }
      Phasor change = Phasor.ONE.minus(ofCurrent.times(variation[reading])).inverse();
      Phasor volts = balanced(phase, p -> readings.voltage(p, order, reading));
      Phasor steady =
          volts
              .times(ofVoltage)
              .plus(
                  balanced(phase, p -> readings.current(party, p, order, reading))
                      .times(ofCurrent));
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

  /** What a phase holds of the sequence of a balanced order. */
  Phasor balanced(int phase, IntFunction<Phasor> values) {
    if (!readings.hasSequences()) {
      return values.apply(phase);
    }
    Phasor zero = values.apply(0).plus(values.apply(1)).plus(values.apply(2)).times(1.0 / 3);
    return Sequence.of(order) == Sequence.ZERO ? zero : values.apply(phase).minus(zero);
  }

  /** Whether a party's admittance is all of its current, so that its part is nothing. */
  boolean isPassive(String party) {
    return found.variations.containsKey(new Attributed.Place(order, party))
        && readings.unseenSource(party, order).isPresent();
  }
}
