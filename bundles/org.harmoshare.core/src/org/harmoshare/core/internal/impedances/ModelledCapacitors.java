package org.harmoshare.core.internal.impedances;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harmoshare.core.Share;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.network.Bank;
import org.harmoshare.network.solution.Owners;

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
        String key = metered.contains(owner) ? owner : Share.REST;
        Bank.in(shunt, study.getNominalFrequency())
            .ifPresent(bank -> byParty.computeIfAbsent(key, unused -> new ArrayList<>()).add(bank));
      }
    }
    return byParty;
  }
}
