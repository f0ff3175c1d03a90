package org.harmoshare.model.settings;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PlantBank;
import org.harmoshare.model.pcc.ShortCircuit;

/** Banks and short-circuit powers as the command line spells them, whatever the language. */
public final class BankText {
  /** The owner of what is behind no probe, in any case of letters. */
  public static final String REST = "rest";

  private static final String NONE = "none";

  /** In percent. A reactor of this size tunes its bank to order 1.8. */
  private static final double LARGEST_REACTOR = 30;

  private static final Pattern PLANT_BANK = Pattern.compile("(?i)([^@]*var)\\s*(?:@(.*%))?");

  private BankText() {}

  /**
   * Reads {@code 300kvar@13.8kV}, {@code 300 kvar at 13.8 kV} or {@code 4.18uF}, blaming {@code
   * place} for a fault. Any of them may end in a reactor, such as {@code @7%}.
   */
  public static BankRating rating(String text, String place) {
    String[] parts = text.toLowerCase(Locale.ROOT).split("@|\\s(?:at|em|a)\\s", -1);
    int count = parts.length;
    BankRating rating = PccFactory.eINSTANCE.createBankRating();
    if (count > 1 && parts[count - 1].strip().endsWith("%")) {
      rating.setReactorPercent(
          reactor(parts[--count])
              .orElseThrow(
                  () ->
                      new BadInputException(
                          place,
                          tr("the reactor in \"{0}\" is not a percentage from 0 to 30.", text))));
    }
    // A bare number could be kvar as well as µF, so the unit is required.
    if (count == 1 && parts[0].strip().endsWith("f")) {
      rating.setCapacitance(Quantities.positive(text.split("@")[0], "F", place));
    } else if (count == 2 && parts[0].strip().endsWith("var") && parts[1].strip().endsWith("v")) {
      rating.setReactivePower(Quantities.positive(parts[0], "var", place));
      rating.setRatedVoltage(Quantities.positive(parts[1], "V", place));
    } else if (count == 1 && parts[0].strip().endsWith("var")) {
      throw new BadInputException(
          place, tr("the bank of {0} lacks its rated voltage, as in 300kvar@13.8kV.", text));
    } else {
      throw new BadInputException(
          place,
          tr(
              "\"{0}\" is neither a rating such as 300kvar@13.8kV nor a capacitance such as 4.18uF.",
              text));
    }
    return rating;
  }

  /**
   * Reads {@code Mill:600kvar+400kvar@7%; rest:none}, by the owners' names as they are written. The
   * text {@code none} alone says that neither the rest nor any of {@code parties} has a bank.
   */
  public static Map<String, List<PlantBank>> plants(
      String text, List<String> parties, String place) {
    Map<String, List<PlantBank>> byOwner = new LinkedHashMap<>();
    if (isNone(text)) {
      Stream.concat(parties.stream(), Stream.of(REST))
          .forEach(owner -> byOwner.put(owner, List.of()));
    } else if (!text.isBlank()) {
      for (String item : text.strip().split(";")) {
        int colon = item.lastIndexOf(':');
        String banks = item.substring(colon + 1);
        byOwner.put(
            item.substring(0, Math.max(0, colon)).strip(),
            isNone(banks)
                ? List.of()
                : Stream.of(banks.split("\\+", -1))
                    .map(one -> plantBank(one.strip(), place))
                    .toList());
      }
    }
    return byOwner;
  }

  /** Reads {@code 170MVA@85deg}. */
  public static ShortCircuit shortCircuit(String text, String place) {
    String[] parts = text.split("[@∠]", -1);
    double degrees =
        parts.length == 2 && parts[0].matches("(?i).*va\\s*")
            ? Quantities.parse(parts[1], "°").orElse(0)
            : 0;
    if (degrees <= 0 || degrees > 90) {
      throw new BadInputException(
          place, tr("\"{0}\" is not a power and an angle such as 170MVA@85deg.", text));
    }
    ShortCircuit supply = PccFactory.eINSTANCE.createShortCircuit();
    supply.setPower(Quantities.positive(parts[0], "VA", place));
    supply.setAngle(degrees);
    return supply;
  }

  /** Empty while it has neither a power nor a capacitance. With both, it cannot be read back. */
  public static String of(BankRating rating) {
    List<String> parts = new ArrayList<>();
    if (rating.isSetReactivePower()) {

      parts.add(Quantities.stored(rating.getReactivePower(), "var"));
      if (rating.isSetRatedVoltage()) {
        parts.add(Quantities.stored(rating.getRatedVoltage(), "V"));
      }
    }
    if (rating.isSetCapacitance()) {
      parts.add(Quantities.stored(rating.getCapacitance(), "F").replace('µ', 'u'));
    }
    if (rating.isSetReactorPercent() && !parts.isEmpty()) {
      parts.add(Quantities.stored(rating.getReactorPercent(), "%"));
    }
    return String.join("@", parts);
  }

  /** Under the parties' present names. A row whose power is not filled in states nothing. */
  static String of(List<PlantBank> banks) {
    Map<String, StringJoiner> byOwner = new LinkedHashMap<>();
    for (PlantBank bank : banks.stream().filter(PlantBank::isSetReactivePower).toList()) {
      StringJoiner own =
          byOwner.computeIfAbsent(
              bank.getParty() == null ? REST : bank.getParty().getName(),
              owner -> new StringJoiner("+").setEmptyValue(NONE));
      if (bank.getReactivePower() != 0) {
        String reactor = "@" + Quantities.stored(bank.getReactorPercent(), "%");
        own.add(
            Quantities.stored(bank.getReactivePower(), "var")
                + (bank.getReactorPercent() == 0 ? "" : reactor));
      }
    }
    return byOwner.entrySet().stream()
        .map(own -> own.getKey() + ":" + own.getValue())
        .collect(Collectors.joining("; "));
  }

  static String of(ShortCircuit supply) {
    return supply.isSetPower()
        ? Quantities.stored(supply.getPower(), "VA")
            + "@"
            + Quantities.stored(supply.getAngle(), "")
            + "deg"
        : "";
  }

  static boolean isNone(String text) {
    return text.strip().equalsIgnoreCase(NONE);
  }

  private static PlantBank plantBank(String text, String place) {
    Matcher parts = PLANT_BANK.matcher(text);
    if (!parts.matches() || (parts.group(2) != null && reactor(parts.group(2)).isEmpty())) {
      throw new BadInputException(
          place,
          tr(
              "\"{0}\" is neither none nor a rating such as 600kvar, or 600kvar@7% with its reactor.",
              text));
    }
    PlantBank bank = PccFactory.eINSTANCE.createPlantBank();
    bank.setReactivePower(Quantities.positive(parts.group(1), "var", place));
    if (parts.group(2) != null) {
      reactor(parts.group(2)).ifPresent(bank::setReactorPercent);
    }
    return bank;
  }

  private static OptionalDouble reactor(String text) {
    return Quantities.parse(text, "%").stream()
        .filter(percent -> percent >= 0 && percent <= LARGEST_REACTOR)
        .findFirst();
  }
}
