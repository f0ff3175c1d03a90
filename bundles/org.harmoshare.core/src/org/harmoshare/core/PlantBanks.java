package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;

/**
 * A value of {@link Parameter.Type#PLANT_BANKS}: the capacitors that are said to be in service, as
 * in {@code Mill:600kvar+400kvar@7%; rest:none}.
 *
 * @param noneAnywhere whether the value is just {@code none}
 * @param byOwner by the name as it was written; an empty list for one that is said to have none
 */
public record PlantBanks(boolean noneAnywhere, Map<String, List<Bank>> byOwner) {
  /** The owner of what is not metered, in any case of letters. */
  public static final String REST = "rest";

  private static final String NONE = "none";
  private static final Pattern BANK = Pattern.compile("(?i)([^@]*var)\\s*(?:@(.*%))?");

  /**
   * One bank or filter.
   *
   * @param reactivePower of three phases at the nominal voltage, in var
   * @param detuning its reactor's reactance over its capacitor's; 0 if it has none
   */
  public record Bank(double reactivePower, double detuning) {
    private String text() {
      return Quantities.stored(reactivePower, "var")
          + (detuning > 0 ? "@" + Quantities.stored(100 * detuning, "%") : "");
    }
  }

  /** Copies the map, in its order. */
  public PlantBanks {
    byOwner = Collections.unmodifiableMap(new LinkedHashMap<>(byOwner));
  }

  /** Blames {@code place} for a fault. An empty text states nothing. */
  public static PlantBanks parse(String text, String place) {
    if (text.isBlank() || text.strip().equalsIgnoreCase(NONE)) {
      return new PlantBanks(!text.isBlank(), Map.of());
    }
    Map<String, List<Bank>> byOwner = new LinkedHashMap<>();
    for (String item : text.strip().split(";")) {
      int colon = item.lastIndexOf(':');
      String banks = item.substring(colon + 1).strip();
      byOwner.put(
          item.substring(0, Math.max(0, colon)).strip(),
          banks.equalsIgnoreCase(NONE)
              ? List.of()
              : Stream.of(banks.split("\\+", -1)).map(one -> bank(one.strip(), place)).toList());
    }
    return new PlantBanks(false, byOwner);
  }

  /** As {@link #parse} reads it, whatever the language. */
  public String text() {
    if (noneAnywhere) {
      return NONE;
    }
    StringJoiner all = new StringJoiner("; ");
    for (Map.Entry<String, List<Bank>> owned : byOwner.entrySet()) {
      String banks = owned.getValue().stream().map(Bank::text).collect(Collectors.joining("+"));
      all.add(owned.getKey() + ":" + (banks.isEmpty() ? NONE : banks));
    }
    return all.toString();
  }

  private static Bank bank(String text, String place) {
    Matcher parts = BANK.matcher(text);
    double detuning =
        !parts.matches()
            ? -1
            : parts.group(2) == null ? 0 : Quantities.parse(parts.group(2), "%").orElse(-1) / 100;
    if (detuning < 0 || detuning > 0.3) {
      throw new BadInputException(
          place,
          tr(
              "\"{0}\" is neither none nor a rating such as 600kvar, or 600kvar@7% with its reactor.",
              text));
    }
    return new Bank(Quantities.positive(parts.group(1), "var", place), detuning);
  }
}
