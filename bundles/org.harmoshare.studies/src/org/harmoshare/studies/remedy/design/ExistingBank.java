package org.harmoshare.studies.remedy.design;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.remedy.FilterSpec;

/**
 * Capacitors that are on the bus already.
 *
 * @param steps how many are on, by the state of the bus
 * @param susceptance of one step's capacitors at the fundamental, in a draw of its error; −1 for
 *     none
 * @param detuning of the reactor that it has; 0 for none
 * @param ratedVoltage from line to line
 * @param switched whether it is the bank whose state a trend logs
 */
record ExistingBank(
    String owner,
    IntUnaryOperator steps,
    IntToDoubleFunction susceptance,
    double detuning,
    double ratedVoltage,
    boolean switched) {
  /** Of a reactor at its tuning order. */
  private static final double QUALITY = 80;

  /** So many of its steps, with a reactor. */
  FilterSpec with(double reactor, int count, double volts) {
    return new FilterSpec(
        FilterKind.TUNED,
        1 / Math.sqrt(reactor),
        count * susceptance.applyAsDouble(-1) * volts * volts / (1 - reactor),
        QUALITY);
  }

  /** Of one step as it is, at a multiple of the fundamental. */
  Phasor admittance(double multiple) {
    return new Phasor(
        0, susceptance.applyAsDouble(-1) * multiple / (1 - detuning * multiple * multiple));
  }
}
