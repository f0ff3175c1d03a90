package org.harmoshare.core.internal.impedances;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harmoshare.core.Share;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Arrangement;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.InverterPlant;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.RlcLoad;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.network.Bank;
import org.harmoshare.network.Owners;

/** The capacitors that a case's network gives each metered party. */
public final class ModelledCapacitors {
  private ModelledCapacitors() {}

  /**
   * Each is referred to a bus of 1 V, so that its susceptance is its power. Those of no metered
   * party are under {@link Share#REST}.
   */
  public static Map<String, List<Bank>> of(Case study, List<String> metered) {
    Map<String, List<Bank>> byParty = new HashMap<>();
    if (study.getNetwork() == null) {
      return byParty;
    }
    Owners owners = new Owners(study.getNetwork());
    for (Element element : study.getNetwork().getElements()) {
      String owner = owners.of(element).map(Party::getName).orElse("");
      if (element.isInService() && element instanceof Shunt shunt && shunt.getBus() != null) {
        double power = reactivePower(shunt, study.getNominalFrequency());
        if (power > 0) {
          double order = shunt instanceof Filter filter ? filter.getTuningOrder() : 0;
          byParty
              .computeIfAbsent(
                  metered.contains(owner) ? owner : Share.REST, unused -> new ArrayList<>())
              .add(Bank.rated(power, 1, order > 1 ? Math.pow(order, -2) : 0));
        }
      }
    }
    return byParty;
  }

  private static double reactivePower(Shunt shunt, double frequency) {
    double volts = shunt.getBus().getNominalVoltage();
    if (shunt instanceof CapacitorBank bank) {
      return bank.getReactivePower() * Math.pow(volts / Cases.lineVoltage(bank), 2);
    }
    if (shunt instanceof RlcLoad load && load.getArrangement() == Arrangement.PARALLEL) {
      return 2 * Math.PI * frequency * load.getCapacitance() * volts * volts;
    }
    if (shunt instanceof InverterPlant plant) {
      return plant.getFilterReactivePower();
    }
    return shunt instanceof Filter filter ? filter.getReactivePower() : 0;
  }
}
