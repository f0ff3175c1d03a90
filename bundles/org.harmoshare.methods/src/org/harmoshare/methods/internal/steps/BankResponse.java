package org.harmoshare.methods.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.harmoshare.core.method.Readings;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.circuit.FittedCircuit.Estimate;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;

/** How the bus responds, in one mode, when the bank is switched: ΔI/ΔV over all the switchings. */
public final class BankResponse {
  /** The voltage's step must be known to this part of itself. */
  private static final double CLEAR = 0.35;

  private final LoggedModes modes;
  private final SequenceOrder mode;
  private final List<BankSwitching> switchings;
  private final ComplexRegression step;

  public BankResponse(LoggedModes modes, SequenceOrder mode, List<BankSwitching> switchings) {
    this.modes = modes;
    this.mode = mode;
    this.switchings = switchings;
    step = slope(this::change, this::bankVoltage);
  }

  public boolean isClear() {
    return relativeError() < CLEAR;
  }

  double relativeError() {
    return error(step) / step.coefficient(0).abs();
  }

  /** By how much the whole bus's admittance changes with that of a step of the bank. */
  public Phasor busOverBank() {
    return step.coefficient(0).inverse().negate();
  }

  /** The admittance of all but some parties, in which their sources cancel, less the bank's. */
  public Estimate ofRest(List<String> parties, Phasor bank) {
    Function<BankSwitching, PhaseValues> current =
        one ->
            parties.stream()
                .map(party -> change(party, one))
                .reduce(bankVoltage(one).times(bank.negate()), PhaseValues::minus);
    ComplexRegression found = slope(current, this::change);
    return new Estimate(found.coefficient(0), error(found));
  }

  /**
   * The same time of day brings the same change of load, which shows only as a difference between
   * on and off.
   */
  private double error(ComplexRegression found) {
    Phasor apart =
        found
            .coefficientOf(s -> switchings.get(s).steps() > 0)
            .minus(found.coefficientOf(s -> switchings.get(s).steps() < 0));
    return Math.hypot(found.jackknifeErrors()[0], apart.isFinite() ? apart.abs() / 2 : 0);
  }

  /** The instrument is the voltage itself, since a source that moves is in both ΔV and ΔI. */
  private ComplexRegression slope(
      Function<BankSwitching, PhaseValues> y, Function<BankSwitching, PhaseValues> x) {
    List<ComplexRegression.Row> rows = new ArrayList<>();
    for (int s = 0; s < switchings.size(); s++) {
      BankSwitching one = switchings.get(s);

      PhaseValues instrument =
          modes
              .voltage(mode, one.after())
              .plus(modes.voltage(mode, one.before()))
              .times(one.steps());
      rows.add(new ComplexRegression.Row(y.apply(one), x.apply(one), instrument, s));
    }
    return ComplexRegression.robust(rows);
  }

  private PhaseValues change(BankSwitching one) {
    return modes.voltage(mode, one.after()).minus(modes.voltage(mode, one.before()));
  }

  private PhaseValues change(String party, BankSwitching one) {
    return modes.current(party, mode, one.after()).minus(modes.current(party, mode, one.before()));
  }

  /** Times a step's admittance, this is the change in the bank's current. */
  private PhaseValues bankVoltage(BankSwitching one) {
    Readings readings = modes.readings();
    return modes
        .voltage(mode, one.after())
        .times(readings.state(one.after()))
        .minus(modes.voltage(mode, one.before()).times(readings.state(one.before())));
  }
}
