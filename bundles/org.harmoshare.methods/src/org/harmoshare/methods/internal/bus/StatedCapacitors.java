package org.harmoshare.methods.internal.bus;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.PlantBanks;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.PlantCapacitor;

/** The capacitors that each party, and the rest of the bus, is said to have. */
public final class StatedCapacitors {
  public static final String PARAMETER = "capacitors";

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
    PlantBanks stated = PlantBanks.parse(evidence.parameters().text(PARAMETER), PARAMETER);
    if (stated.noneAnywhere()) {
      owners.forEach(owner -> byOwner.put(owner, List.of()));
    }
    stated
        .byOwner()
        .forEach(
            (name, banks) -> byOwner.put(owner(name, evidence.parties()), banks(banks, volts)));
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
    if (name.equalsIgnoreCase(PlantBanks.REST)) {
      return Share.REST;
    }
    throw new BadInputException(
        PARAMETER,
        tr(
            "\"{0}\" is not one of {1}.",
            name, Stream.concat(parties.stream(), Stream.of(PlantBanks.REST)).toList()));
  }

  private static List<Bank> banks(List<PlantBanks.Bank> stated, double volts) {
    if (!stated.isEmpty() && !(volts > 0)) {
      throw new BadInputException(
          PARAMETER, tr("a rating needs the nominal voltage, which the case does not state."));
    }
    return stated.stream()
        .map(one -> new Bank(one.reactivePower() / volts / volts, one.detuning()))
        .toList();
  }
}
