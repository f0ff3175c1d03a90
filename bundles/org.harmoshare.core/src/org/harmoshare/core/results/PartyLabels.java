package org.harmoshare.core.results;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.harmoshare.base.Noun;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.Share;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;

/**
 * What the parties of a case are called, wherever a result is shown. A case with one party, which
 * is not the supply, speaks of "the customer" and "the network". JSON and spreadsheets keep the
 * names.
 *
 * @param customers the names of the parties that are not the supply
 * @param oneCustomer whether the case has one of those, and no other party
 */
public record PartyLabels(List<String> customers, boolean oneCustomer) {
  /** For a list of several cases, in which only a name tells one customer from another. */
  public static final PartyLabels BY_NAME = new PartyLabels(List.of(), false);

  /** Those of a case. */
  public static PartyLabels of(Case study) {
    return of(study, List.of());
  }

  /** The same with the metered parties, which go by their channels where the case lists none. */
  public static PartyLabels of(Case study, List<String> metered) {
    Set<String> supplies = Cases.supplies(study);
    List<String> customers =
        Stream.concat(study.getParties().stream().map(Party::getName), metered.stream())
            .distinct()
            .filter(party -> !supplies.contains(party))
            .toList();
    return new PartyLabels(customers, customers.size() == 1 && supplies.isEmpty());
  }

  /** A party or {@link Share#REST}, within a sentence. */
  public Noun noun(String party) {
    if (party.equals(Share.REST)) {
      return new Noun(oneCustomer ? tr("the network") : tr("the rest of the network"), false);
    }
    return isTheCustomer(party) ? new Noun(tr("the customer"), false) : new Noun(party, true);
  }

  /** Some parties, within a sentence. */
  public Noun noun(List<String> parties) {
    return parties.size() == 1 ? noun(parties.get(0)) : new Noun(String.join(", ", parties), true);
  }

  /** In a table or a chart. The one customer has its name beside it, if that says any more. */
  public String label(String party) {
    if (!oneCustomer && party.equals(Share.REST)) {
      return tr("Rest of the network");
    }
    String label = noun(party).capitalised();
    return isTheCustomer(party) && !isPlain(party) ? label + " (" + party + ")" : label;
  }

  /** Who the customer and the network are; empty where the parties go by their names. */
  public String definition() {
    if (!oneCustomer) {
      return "";
    }
    String network =
        tr(
            "The network is all that lies beyond the customer's meter: the utility's supply, and its other customers.");
    String name = customers.get(0);
    return isPlain(name) ? network : tr("The customer is \"{0}\".", name) + " " + network;
  }

  private boolean isTheCustomer(String party) {
    return oneCustomer && customers.contains(party);
  }

  /** A case keeps the name that it was given in one language when it is shown in another. */
  private static boolean isPlain(String name) {
    return name.equalsIgnoreCase("Customer")
        || name.equalsIgnoreCase(Language.in(Language.PORTUGUESE, () -> tr("Customer")));
  }
}
