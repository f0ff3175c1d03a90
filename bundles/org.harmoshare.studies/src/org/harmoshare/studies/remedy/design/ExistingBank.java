package org.harmoshare.studies.remedy.design;

import java.util.function.IntUnaryOperator;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.estimation.Sampled;
import org.harmoshare.studies.remedy.FilterSpec;

/**
 * Capacitors that are on the bus already.
 *
 * @param steps how many are on, by the state of the bus
 * @param step one step, as it is rated or was measured
 * @param error the factor by which its size is off
 * @param ratedVoltage from line to line
 * @param switched whether it is the bank whose state a trend logs
 */
record ExistingBank(
    String owner,
    IntUnaryOperator steps,
    Bank step,
    Sampled<Double> error,
    double ratedVoltage,
    boolean switched) {
  /** Of a reactor at its tuning order. */
  private static final double QUALITY = 80;

  /** So many of its steps, with a reactor. */
  FilterSpec with(double reactor, int count, double volts) {
    return new FilterSpec(
        FilterKind.TUNED,
        1 / Math.sqrt(reactor),
        Bank.ofCapacitors(count * step.capacitors(), reactor).susceptance() * volts * volts,
        QUALITY);
  }
}
