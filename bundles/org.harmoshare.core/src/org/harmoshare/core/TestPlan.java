package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.network.Circuit;
import org.harmoshare.network.SwitchingPlan;
import org.harmoshare.signal.Phasor;

/**
 * Whether a switching test would work on a modelled network.
 *
 * @param rise of the fundamental, in percent
 */
public record TestPlan(List<SwitchingPlan> orders, double rise) {
  /**
   * For a bank on the PCC, and a meter that repeats a phasor to that fraction.
   *
   * @throws BadInputException if the network is wrong, or has no harmonic source
   */
  public static TestPlan of(Case study, Capacitor bank, double meterError) {
    Circuit circuit = Circuit.of(study);
    if (circuit.sourceOrders().isEmpty()) {
      throw new BadInputException(tr("the network has no harmonic source."));
    }
    double nominal = circuit.nominalFrequency();
    Set<String> supplies = Cases.supplies(study);
    List<SwitchingPlan> orders =
        circuit.sourceOrders().stream()
            .map(
                order ->
                    SwitchingPlan.of(
                        circuit,
                        order,
                        bank.admittance(order * nominal, nominal),
                        meterError,
                        party -> !supplies.contains(party)))
            .filter(plan -> plan.before().abs() > 0)
            .toList();
    return new TestPlan(
        orders,
        100 / Phasor.ONE.plus(bank.admittance(nominal, nominal).times(circuit.impedance(1))).abs()
            - 100);
  }

  /**
   * As text, headings first.
   *
   * @deprecated kept for programs that call it; a report lays results out from their numbers
   */
  @Deprecated
  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            tr("Order"),
            tr("Before, V"),
            tr("After, V"),
            tr("Change, %"),
            tr("Resolved"),
            tr("Share error, points")));
    for (SwitchingPlan plan : orders) {
      rows.add(
          List.of(
              String.valueOf(plan.order()),
              Texts.fixed(plan.before().abs(), 2),
              Texts.fixed(plan.after().abs(), 2),
              Texts.fixed(plan.changePercent(), 2),
              plan.resolvable() ? tr("yes") : tr("no"),
              "±" + Texts.fixed(plan.shareError(), 1)));
    }
    return rows;
  }

  /** How to read them. */
  public String note() {
    return tr(
        "The error is the 95 % bound for the least certain customer. The bank raises the fundamental by {0} %.",
        Texts.fixed(rise, 2));
  }
}
