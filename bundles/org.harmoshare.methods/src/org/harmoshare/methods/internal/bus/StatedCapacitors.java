package org.harmoshare.methods.internal.bus;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.network.Bank;

/** The capacitors that each party, and the rest of the bus, is said to have. */
public final class StatedCapacitors {
  private final Map<String, List<Bank>> byOwner = new HashMap<>();

  /** From the analysis or, for those that it does not name, from the case's network. */
  public StatedCapacitors(Evidence evidence, double volts) {
    Stream.concat(evidence.parties().stream(), Stream.of(Share.REST))
        .forEach(owner -> byOwner.put(owner, evidence.capacitors(owner, volts)));
    byOwner.values().removeIf(modelled -> modelled.isEmpty() || !(volts > 0));
    byOwner.putAll(evidence.parameters().banks().plants(evidence.parties(), volts));
  }

  /** At the case's nominal voltage or, if it states none, at that of a capture. */
  public StatedCapacitors(Evidence evidence, BusCapture capture) {
    this(evidence, evidence.nominalVoltage().orElse(Math.sqrt(3) * capture.voltage(1).size()));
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
}
