package org.harmoshare.core.extensions;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.Parameters;
import org.harmoshare.model.pcc.BankConnection;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.model.settings.Settings;

/**
 * A method's parameter or an importer's option, as its plug-in declares it. Help and forms are made
 * from this.
 *
 * @param unit of a quantity, without a prefix
 * @param choices of a choice
 * @param fallback the default; empty if there is none
 */
public record Parameter(
    String name,
    String label,
    String description,
    Type type,
    String unit,
    List<String> choices,
    String fallback,
    boolean required) {

  /** How a value is written. */
  public enum Type {
    /** Any text. */
    TEXT,
    /** A number above zero, with an optional prefix and unit. */
    QUANTITY,
    /** A percentage from 0 to 50. */
    TOLERANCE,
    /** A short-circuit power with its angle, such as {@code 170MVA@85deg}. */
    SHORT_CIRCUIT,
    /** One of the choices. */
    CHOICE,
    /** Harmonic orders, such as {@code 1,3,5} or {@code 2-25}. */
    ORDERS,
    /**
     * A rating such as {@code 300kvar@13.8kV}, or a capacitance such as {@code 4.18uF}, with any
     * reactor such as {@code @7%}.
     */
    CAPACITOR,
    /** A party's name, {@code true} for the only party, or {@code false} for none. */
    PARTY,
    /** A time from 0 to 1 ms, such as {@code 50us}. */
    DELAY,
    /** A status column of a trend, the times at which a bank is on, or {@code none}. */
    BANK_STATE,
    /** A number with no unit, which may be 0. */
    AMOUNT,
    /** The capacitors that each party has in service, such as {@code Mill:600kvar; rest:none}. */
    PLANT_BANKS
  }

  /**
   * The typed feature in which an analysis keeps this, if it is a fact about the site. It is one if
   * it has a fact's name and type, and no other choices.
   */
  public Optional<EStructuralFeature> fact() {
    EStructuralFeature ofType =
        switch (type) {
          case CAPACITOR -> Literals.SITE_FACTS__BANK_RATING;
          case PARTY -> Literals.SITE_FACTS__BANK_HOLDER;
          case CHOICE -> Literals.SITE_FACTS__BANK_CONNECTION;
          case PLANT_BANKS -> Literals.SITE_FACTS__PLANT_BANKS;
          case SHORT_CIRCUIT -> Literals.SITE_FACTS__SHORT_CIRCUIT;
          default -> null;
        };
    return Optional.ofNullable(ofType)
        .filter(fact -> Settings.name(fact).equals(name))
        .filter(fact -> choices.stream().allMatch(choice -> BankConnection.get(choice) != null));
  }

  /** The form of a value, for help. */
  public String syntax() {
    return switch (type) {
      case TEXT -> "TEXT";
      case QUANTITY -> "NUMBER" + (unit.isEmpty() ? "" : "[" + unit + "]");
      case AMOUNT -> "NUMBER";
      case PLANT_BANKS -> "Mill:600kvar+400kvar@7%;rest:none";
      case TOLERANCE -> "PERCENT";
      case SHORT_CIRCUIT -> "170MVA@85deg";
      case CHOICE -> String.join("|", choices);
      case ORDERS -> "1,3,5";
      case CAPACITOR -> "300kvar@13.8kV[@7%]|4.18uF";
      case PARTY -> "true|false|PARTY";
      case DELAY -> "50us";
      case BANK_STATE -> "COLUMN|07:00-22:00|none|unknown";
    };
  }

  /**
   * Checks that a value has this parameter's form.
   *
   * @throws BadInputException if it does not
   */
  public void check(String value) {
    switch (type) {
      case QUANTITY -> Quantities.positive(value, unit, name);
      case SHORT_CIRCUIT -> BankText.shortCircuit(value, name);
      case TOLERANCE -> {
        double percent = Quantities.parse(value, "%").orElse(-1);
        if (percent < 0 || percent > 50) {
          throw new BadInputException(name, tr("\"{0}\" is not a percentage from 0 to 50.", value));
        }
      }
      case DELAY -> {
        double seconds = Quantities.parse(value, "s").orElse(-1);
        if (seconds < 0 || seconds > 1e-3) {
          throw new BadInputException(
              name, tr("\"{0}\" is not a time from 0 to 1 ms, such as 50us.", value));
        }
      }
      case AMOUNT -> {
        if (Quantities.parse(value, "").orElse(-1) < 0) {
          throw new BadInputException(name, tr("\"{0}\" is not a number of 0 or more.", value));
        }
      }

      case PLANT_BANKS -> BankText.plants(value, List.of(), name);
      case ORDERS -> Parameters.parseOrders(value, name);
      case CAPACITOR -> BankText.rating(value, name);
      case CHOICE -> {
        if (choices.stream().noneMatch(value.strip()::equalsIgnoreCase)) {
          throw new BadInputException(name, tr("\"{0}\" is not one of {1}.", value, choices));
        }
      }
      case TEXT, PARTY, BANK_STATE -> {}
    }
  }
}
