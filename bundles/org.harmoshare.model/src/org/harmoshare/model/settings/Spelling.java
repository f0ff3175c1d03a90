package org.harmoshare.model.settings;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Owner;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PlantBank;
import org.harmoshare.model.pcc.ShortCircuit;
import org.jspecify.annotations.Nullable;

/** Turns the value of one typed feature of an analysis or a remedy into text, and back. */
record Spelling(EObject part, EStructuralFeature feature) {
  private static final List<String> NO_YES = List.of("no", "yes");

  /** Empty if there is no value. A party goes by its present name. */
  String text() {
    Object value = part.eGet(feature);
    if (value instanceof BankRating rating) {
      return BankText.of(rating);
    } else if (value instanceof ShortCircuit supply) {
      return BankText.of(supply);
    } else if (value instanceof List<?>) {
      return BankText.of(((Analysis) part).getPlantBanks());
    } else if (value instanceof Owner owner) {
      return owner.getParty() == null ? Settings.rest(feature) : owner.getParty().getName();
    } else if (value instanceof Boolean yes) {
      return NO_YES.get(yes ? 1 : 0);
    } else if (value instanceof Double number) {
      return Features.isMoney(feature)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : Quantities.stored(number, Features.unit(feature));
    }
    return Objects.toString(value, "");
  }

  /**
   * The value that a text spells. A party goes by its alias, or else by its name.
   *
   * @throws BadInputException if it spells none
   */
  Object value(String text) {
    String name = Settings.name(feature);
    if (feature.getEType() instanceof EEnum choices) {
      return choice(text, choices.getELiterals().stream().map(EEnumLiteral::getInstance).toList());
    }
    return switch (feature.getEType().getName()) {
      case "BankRating" -> BankText.rating(text, name);
      case "ShortCircuit" -> BankText.shortCircuit(text, name);
      case "PlantBank" -> plantBanks(text);
      case "Owner" -> Cases.ownedBy(party(text));
      case "EBoolean" -> choice(text, NO_YES).equals("yes");
      case "EDouble" -> number(text);
      case "EInt" -> (int) Math.floor(number(text) + 0.5);
      default -> text;
    };
  }

  private double number(String text) {
    double value =
        Features.isMoney(feature)
            ? Quantities.money(text)
            : Quantities.parse(text, Features.unit(feature)).orElse(Double.NaN);
    return inRange(value, text);
  }

  double inRange(double value, String text) {
    try {
      return Features.inRange((EAttribute) feature, value, text);
    } catch (BadInputException e) {
      throw new BadInputException(Settings.name(feature), Texts.describe(e));
    }
  }

  private <T> T choice(String text, List<T> choices) {
    return choices.stream()
        .filter(one -> one.toString().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> notOneOf(text, choices));
  }

  private List<PlantBank> plantBanks(String text) {
    List<String> metered = metered().stream().map(this::alias).toList();
    if (BankText.isNone(text) && metered.isEmpty()) {
      // The parties are known only once the channels have been guessed.
      throw notOneOf(text, metered);
    }
    List<PlantBank> rows = new ArrayList<>();
    BankText.plants(text, metered, Settings.name(feature))
        .forEach(
            (owner, banks) -> {
              Party party = party(owner);
              PlantBank none = PccFactory.eINSTANCE.createPlantBank();
              none.setReactivePower(0);
              // An owner that is named twice has the later banks alone.
              rows.removeIf(row -> Objects.equals(row.getParty(), party));
              for (PlantBank bank : banks.isEmpty() ? List.of(none) : banks) {
                bank.setParty(party);
                rows.add(bank);
              }
            });
    return rows;
  }

  /** Null for the rest of the network. As the holder of a bank, {@code true} is the only party. */
  private @Nullable Party party(String text) {
    Case study = Cases.owner(part);
    List<Party> parties = study.getParties();
    Optional<Party> named =
        parties.stream()
            .filter(one -> alias(one).equals(text))
            .findFirst()
            .or(() -> parties.stream().filter(one -> one.getName().equals(text)).findFirst());
    if (named.isPresent() || text.equalsIgnoreCase(Settings.rest(feature))) {
      return named.orElse(null);
    }
    List<Party> metered = feature.isMany() ? List.of() : metered();
    if (text.equalsIgnoreCase("true")
        && metered.size() == 1
        && metered.equals(Cases.customers(study))) {
      return metered.get(0);
    }
    throw notOneOf(
        text,
        Stream.concat(parties.stream().map(Party::getName), Stream.of(Settings.rest(feature)))
            .toList());
  }

  private String alias(Party party) {
    return Identities.aliases(Cases.owner(part)).getOrDefault(party.getName(), party.getName());
  }

  private List<Party> metered() {
    return part instanceof Analysis analysis
        ? Cases.measurements(analysis).stream()
            .flatMap(measurement -> measurement.getFeeders().stream())
            .map(Feeder::getParty)
            .filter(Objects::nonNull)
            .distinct()
            .toList()
        : List.of();
  }

  private BadInputException notOneOf(String text, List<?> choices) {
    return new BadInputException(
        Settings.name(feature), tr("\"{0}\" is not one of {1}.", text, choices));
  }
}
