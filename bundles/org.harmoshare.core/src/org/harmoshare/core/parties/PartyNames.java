package org.harmoshare.core.parties;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Share;
import org.harmoshare.core.StatedBanks;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.model.Cases;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PlantBank;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.model.settings.Settings;

/**
 * People and methods know a party by its name. A stored parameter knows it by its alias, which
 * outlasts a change of name. This turns the one into the other.
 */
public final class PartyNames {
  /** Stands in a bill for the part that falls to nobody, so no party may bear this name. */
  public static final String UNALLOCATED = "Unallocated";

  private PartyNames() {}

  /** A stored value, with each party under the name that it has now. */
  public static String shown(Parameter parameter, String stored, Case study) {
    Map<String, String> names = new HashMap<>();
    Identities.aliases(study).forEach((name, alias) -> names.put(alias, name));
    return replaced(parameter, stored, names);
  }

  /** A value that names parties as they are called now, as it is to be stored. */
  public static String stored(Parameter parameter, String shown, Case study) {
    return replaced(parameter, shown, Identities.aliases(study));
  }

  /** The typed facts and the parameters that an analysis states, as its method is to see them. */
  public static Map<String, String> parameters(Analysis analysis, List<Parameter> declared) {
    Case study = Cases.owner(analysis);
    for (PlantBank bank : analysis.getPlantBanks()) {
      Party owner = bank.getParty();
      String name = owner == null ? BankText.REST : owner.getName();
      if (name.contains(";") || (owner == null && Identities.aliases(study).containsKey(name))) {
        throw cannotBeListed(StatedBanks.PLANTS, name);
      }
    }
    Map<String, String> values = Cases.values(analysis.getParameters());
    for (Parameter parameter : declared) {
      values.computeIfPresent(parameter.name(), (name, stored) -> shown(parameter, stored, study));
    }
    Settings.typed(analysis).forEach(values::putIfAbsent);
    return values;
  }

  /**
   * A result lists each party under its name, beside what belongs to no party.
   *
   * @throws BadInputException if two of those could not be told apart
   */
  public static void requireDistinct(Case study) {
    Set<String> taken = new HashSet<>(Set.of(Share.REST, UNALLOCATED));
    for (Party party : study.getParties()) {
      if (!taken.add(party.getName())) {
        throw new BadInputException(
            tr(
                "the party name \"{0}\" is taken. Each party needs a name of its own.",
                party.getName()));
      }
    }
  }

  private static String replaced(Parameter parameter, String value, Map<String, String> spellings) {
    return switch (parameter.type()) {
      case PARTY -> spellings.getOrDefault(value.strip(), value);
      case PLANT_BANKS -> withOwners(parameter, value, spellings);
      default -> value;
    };
  }

  /** All else stays as it was written, a fault included. */
  private static String withOwners(
      Parameter parameter, String banks, Map<String, String> spellings) {
    StringJoiner all = new StringJoiner(";");
    for (String item : banks.split(";", -1)) {
      String owner = item.substring(0, Math.max(0, item.lastIndexOf(':'))).strip();
      String spelled = owner.isEmpty() ? owner : spellings.getOrDefault(owner, owner);
      boolean takenForRest = !spelled.equals(owner) && spelled.equals(BankText.REST);
      if (spelled.contains(";") || takenForRest) {
        throw cannotBeListed(parameter.name(), spelled);
      }
      all.add(item.replaceFirst(Pattern.quote(owner), Matcher.quoteReplacement(spelled)));
    }
    return all.toString();
  }

  private static BadInputException cannotBeListed(String parameter, String party) {
    return new BadInputException(
        parameter,
        tr(
            "a list of capacitors cannot name a party \"{0}\". Give that party another name.",
            party));
  }
}
