package org.harmoshare.methods.internal.bus;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.PlantCapacitor;

/** The capacitors that each party, and the rest of the bus, is said to have. */
public final class StatedCapacitors {
  public static final String PARAMETER = "capacitors";

  private static final Pattern BANK = Pattern.compile("(?i)([^@]*var)\\s*(?:@(.*%))?");

  /**
   * One bank or filter.
   *
   * @param susceptance of each phase at the fundamental, in siemens
   * @param detuning its reactor's reactance over its capacitor's
   */
  public record Bank(double susceptance, double detuning) {}

  private final Map<String, List<Bank>> byOwner = new HashMap<>();

  /** From the parameter or, for those that it does not name, from the case's network. */
  public StatedCapacitors(Evidence evidence, double volts) {
    List<String> owners =
        Stream.concat(evidence.parties().stream(), Stream.of(Share.REST)).toList();
    for (String owner : owners) {
      List<PlantCapacitor> modelled = evidence.capacitors(owner);
      if (!modelled.isEmpty() && volts > 0) {
        byOwner.put(
            owner,
            modelled.stream()
                .map(
                    one ->
                        new Bank(
                            one.reactivePower() / volts / volts,
                            one.tuningOrder() > 1 ? Math.pow(one.tuningOrder(), -2) : 0))
                .toList());
      }
    }
    String stated = evidence.parameters().text(PARAMETER);
    if (stated.equalsIgnoreCase("none")) {
      owners.forEach(owner -> byOwner.put(owner, List.of()));
    } else if (!stated.isEmpty()) {
      for (String item : stated.split(";")) {
        int colon = item.lastIndexOf(':');
        byOwner.put(
            owner(item.substring(0, Math.max(0, colon)).strip(), evidence.parties()),
            banks(item.substring(colon + 1).strip(), volts));
      }
    }
  }

  /** Nothing if it is not stated; an empty list if there are said to be none. */
  public Optional<List<Bank>> of(String owner) {
    return Optional.ofNullable(byOwner.get(owner));
  }

  /** Whether any has a reactor that tunes it near a harmonic. */
  public boolean hasFilter() {
    return byOwner.values().stream()
        .flatMap(List::stream)
        .anyMatch(bank -> bank.detuning() > 0 && bank.detuning() < 0.07);
  }

  private static String owner(String name, List<String> parties) {
    if (parties.contains(name)) {
      return name;
    }
    if (name.equalsIgnoreCase("rest")) {
      return Share.REST;
    }
    throw new BadInputException(
        PARAMETER,
        tr(
            "\"{0}\" is not one of {1}.",
            name, Stream.concat(parties.stream(), Stream.of("rest")).toList()));
  }

  private static List<Bank> banks(String text, double volts) {
    List<Bank> banks = new ArrayList<>();
    for (String one : text.equalsIgnoreCase("none") ? new String[0] : text.split("\\+")) {
      Matcher parts = BANK.matcher(one.strip());
      double detuning =
          !parts.matches()
              ? -1
              : parts.group(2) == null ? 0 : Quantities.parse(parts.group(2), "%").orElse(-1) / 100;
      if (detuning < 0 || detuning > 0.3) {
        throw new BadInputException(
            PARAMETER,
            tr(
                "\"{0}\" is neither none nor a rating such as 600kvar, or 600kvar@7% with its reactor.",
                one.strip()));
      }
      if (!(volts > 0)) {
        throw new BadInputException(
            PARAMETER, tr("a rating needs the nominal voltage, which the case does not state."));
      }
      banks.add(
          new Bank(
              Quantities.positive(parts.group(1), "var", PARAMETER) / volts / volts, detuning));
    }
    return banks;
  }
}
