package org.harmoshare.core.internal.periods;

import java.util.function.IntFunction;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/** Splits the phases' values into the sequences, each of which meets a circuit of its own. */
final class Sequences {
  private Sequences() {}

  /**
   * a·V + b·I on a phase, with each sequence's own a and b. Readings that tell no sequences apart
   * have only that of the balanced order.
   */
  static Phasor combine(
      Readings readings,
      int order,
      int phase,
      LinearPart ofZero,
      LinearPart ofRotating,
      IntFunction<Phasor> voltages,
      IntFunction<Phasor> currents) {
    Phasor voltage = voltages.apply(phase);
    Phasor current = currents.apply(phase);
    if (!readings.hasSequences()) {
      return (Sequence.of(order) == Sequence.ZERO ? ofZero : ofRotating).at(voltage, current);
    }
    Phasor zeroVoltage = PhaseValues.zeroSequenceOf(voltages);
    Phasor zeroCurrent = PhaseValues.zeroSequenceOf(currents);
    return ofZero
        .at(zeroVoltage, zeroCurrent)
        .plus(ofRotating.at(voltage.minus(zeroVoltage), current.minus(zeroCurrent)));
  }
}
