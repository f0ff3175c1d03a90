package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.network.Bank;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.network.solution.SwitchingPlan;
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
  public static TestPlan of(Case study, BankRating rating, double meterError) {
    Circuit circuit = Circuit.of(study);
    if (circuit.sourceOrders().isEmpty()) {
      throw new BadInputException(tr("the network has no harmonic source."));
    }
    Bank bank = Bank.of(rating, circuit.nominalFrequency());
    Set<String> supplies = Cases.supplies(study);
    Predicate<String> customer = party -> !supplies.contains(party);
    List<SwitchingPlan> orders =
        circuit.sourceOrders().stream()
            .map(h -> SwitchingPlan.of(circuit, h, bank.admittance(h), meterError, customer))
            .filter(plan -> plan.before().abs() > 0)
            .toList();
    return new TestPlan(
        orders, 100 / Phasor.ONE.plus(bank.admittance(1).times(circuit.impedance(1))).abs() - 100);
  }

  /** How to read them. */
  public String note() {
    return tr(
        "The error is the 95 % bound for the least certain customer. The bank raises the fundamental by {0} %.",
        Texts.fixed(rise, 2));
  }
}
