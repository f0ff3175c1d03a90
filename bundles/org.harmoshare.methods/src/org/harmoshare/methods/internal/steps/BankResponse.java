package org.harmoshare.methods.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.harmoshare.core.method.Readings;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;

/** How the bus responds, in one mode, when the bank is switched: ΔI/ΔV over all the switchings. */
public final class BankResponse {
  /** The voltage's step must be known to this part of itself. */
  private static final double CLEAR = 0.35;

  /** Of a branch, with the bank as it is stated. */
  public record Branch(Phasor admittance, double error) {}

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

  /** That of all that is not metered, in which the parties' sources cancel. */
  public Branch ofRest(List<String> parties, Phasor bank) {
    return branch(
        one -> parties.stream().map(party -> change(party, one)).reduce(none(), PhaseValues::minus),
        bank);
  }

  private Branch branch(Function<BankSwitching, PhaseValues> current, Phasor bank) {
    ComplexRegression found =
        slope(one -> current.apply(one).minus(bankVoltage(one).times(bank)), this::change);
    return new Branch(found.coefficient(0), error(found));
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

  private PhaseValues none() {
    return PhaseValues.of(modes.phases(), p -> Phasor.ZERO);
  }
}
