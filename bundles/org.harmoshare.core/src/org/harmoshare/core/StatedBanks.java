package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.model.pcc.BankConnection;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.pcc.PlantBank;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.model.settings.Settings;
import org.harmoshare.network.Bank;

/**
 * What an analysis states of the bank that is switched, and of the plants' banks. Its method
 * declares these facts with {@code siteFacts} in its plugin.xml.
 */
public record StatedBanks(Parameters parameters) {
  public static final String RATING = Settings.name(Literals.SITE_FACTS__BANK_RATING);
  public static final String HOLDER = Settings.name(Literals.SITE_FACTS__BANK_HOLDER);
  public static final String CONNECTION = Settings.name(Literals.SITE_FACTS__BANK_CONNECTION);
  public static final String PLANTS = Settings.name(Literals.SITE_FACTS__PLANT_BANKS);

  /** Those that a result was worked out with. */
  public static StatedBanks of(Allocation result) {
    List<Parameter> facts =
        result.method().parameters().stream().filter(one -> one.fact().isPresent()).toList();
    Map<String, String> values = new HashMap<>(result.parameters());
    values.keySet().retainAll(facts.stream().map(Parameter::name).toList());
    return new Parameters(facts, values).banks();
  }

  /** Of one step of the switched bank, as it was stated or metered. */
  public Optional<BankRating> rating() {
    return parameters.has(RATING)
        ? Optional.of(BankText.rating(parameters.text(RATING), RATING))
        : Optional.empty();
  }

  /** One step of a bank that has a {@link #rating}; see {@link Parameters#bank}. */
  public Bank step(double nominalFrequency) {
    return parameters.bank(RATING, nominalFrequency);
  }

  /** The one of {@code parties} whose probe the switched bank is behind, if any is. */
  public Optional<String> holder(List<String> parties) {
    return parameters.party(HOLDER, parties);
  }

  /** Whether the switched bank carries zero sequence; nothing if that is not stated. */
  public Optional<Boolean> isEarthed() {
    return Optional.ofNullable(BankConnection.get(parameters.text(CONNECTION)))
        .map(BankConnection.EARTHED_STAR::equals);
  }

  /**
   * The plants' banks on a bus of so many volts, by their owner, which may be {@link Share#REST}.
   * The list is empty for an owner that is said to have none.
   *
   * @throws BadInputException if an owner is none of {@code parties}, or the voltage is not known
   */
  public Map<String, List<Bank>> plants(List<String> parties, double volts) {
    Map<String, List<Bank>> byOwner = new LinkedHashMap<>();
    Map<String, List<PlantBank>> stated = BankText.plants(parameters.text(PLANTS), parties, PLANTS);
    stated.forEach(
        (name, banks) -> {
          if (!parties.contains(name) && !name.equalsIgnoreCase(BankText.REST)) {
            List<String> known = Stream.concat(parties.stream(), Stream.of(BankText.REST)).toList();
            throw new BadInputException(PLANTS, tr("\"{0}\" is not one of {1}.", name, known));
          }
          if (!banks.isEmpty() && !(volts > 0)) {
            throw new BadInputException(
                PLANTS, tr("a rating needs the nominal voltage, which the case does not state."));
          }
          byOwner.put(
              parties.contains(name) ? name : Share.REST,
              banks.stream().map(one -> rated(one, volts)).toList());
        });
    return byOwner;
  }

  private static Bank rated(PlantBank bank, double volts) {
    return Bank.rated(bank.getReactivePower(), volts, bank.getReactorPercent() / 100);
  }
}
