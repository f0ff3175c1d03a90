package org.harmoshare.core.internal.periods;

import java.util.function.IntFunction;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * A part a·V + b·I on each phase, where the zero sequence has an a₀ and a b₀ of its own. That adds
 * (a₀ − a)·V₀ + (b₀ − b)·I₀, which all the phases have in common.
 */
record PhaseParts(LinearPart own, Phasor common) {
  /** Readings that tell no sequences apart have only that of the balanced order. */
  static PhaseParts of(
      Readings readings,
      int order,
      LinearPart ofZero,
      LinearPart ofRotating,
      IntFunction<Phasor> voltages,
      IntFunction<Phasor> currents) {
    if (!readings.hasSequences()) {
      return new PhaseParts(Sequence.of(order) == Sequence.ZERO ? ofZero : ofRotating, Phasor.ZERO);
    }
    Phasor voltage = PhaseValues.zeroSequenceOf(voltages);
    Phasor current = PhaseValues.zeroSequenceOf(currents);
    return new PhaseParts(
        ofRotating, ofZero.at(voltage, current).minus(ofRotating.at(voltage, current)));
  }

  /** From one phase's voltage and current. */
  Phasor at(Phasor voltage, Phasor current) {
    return own.at(voltage, current).plus(common);
  }
}
