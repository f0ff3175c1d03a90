package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.circuit.ExpectedImpedance;
import org.harmoshare.methods.internal.circuit.FittedCircuit.Estimate;
import org.harmoshare.methods.internal.steps.BankResponse;
import org.harmoshare.methods.internal.steps.BankSwitching;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.methods.internal.steps.SwitchedBank;
import org.harmoshare.signal.Phasor;

/**
 * Superposition over a trend in which a bank of known rating is switched. Its switchings measure
 * the network's impedance, which is then the prior of the fit. That serves where no load steps.
 */
public final class DailySwitchings {
  /**
   * The part by which the impedance at the switchings may differ from that of the whole period,
   * with the bank's tolerance. Our own judgement.
   */
  private static final double VARIATION = 0.1;

  private DailySwitchings() {}

  public static FittedShares prepare(Readings readings, Evidence evidence, TrendFindings findings) {
    LoggedModes modes = new LoggedModes(readings);
    modes.requireSteadyAngles(evidence.orders());
    List<BankSwitching> switchings = BankSwitching.in(readings);
    if (switchings.size() < BankSwitching.FEWEST) {
      throw new BadInputException(
          readings.source(),
          tr(
              "the bank is switched {0} times between whole readings, which is too few. This method needs {1}; with no bank, use load steps.",
              switchings.size(), BankSwitching.FEWEST));
    }
    findings.note(
        tr(
            "The impedances rest on {0} of the bank's own switchings, and on the feeders' load steps.",
            switchings.size()));
    SwitchedBank bank = new SwitchedBank(modes, evidence, findings);
    IntToDoubleFunction susceptance = bank.susceptance(evidence);
    StepCheck check = new StepCheck(modes, bank, evidence, findings);
    List<String> feeders = modes.feeders(evidence, true);
    Map<SequenceOrder, ExpectedImpedance> measured = new HashMap<>();
    for (int order : evidence.orders()) {
      for (SequenceOrder mode : modes.of(order)) {
        BankResponse response = new BankResponse(modes, mode, switchings);
        if (bank.carries(mode) && response.isClear()) {
          Phasor step = bank.admittance(susceptance, mode, 1);
          Estimate rest =
              response.ofRest(feeders, feeders.contains(bank.holder) ? Phasor.ZERO : step);
          double error = Math.hypot(rest.error(), VARIATION * rest.value().abs());
          measured.put(
              mode,
              new ExpectedImpedance(
                  state -> rest.value().plus(step.times(state)).inverse(),
                  error / rest.value().abs()));
          if (mode.equals(SequenceOrder.of(order))) {
            check.compare(order, Share.REST, Side.PARTY, rest.value(), error);
          }
        }
      }
    }
    return FittedShares.superposition(readings, evidence, findings, measured);
  }
}
