package org.harmoshare.core.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;

/**
 * What a method is given for one phase.
 *
 * @param roles all that were given, tables of impedances included
 */
record PhaseEvidence(
    List<String> parties,
    SortedSet<Integer> orders,
    Set<String> roles,
    Map<String, PhaseCapture> captures,
    Parameters parameters,
    OptionalDouble nominalFrequency,
    ImpedanceSource impedances)
    implements Evidence {

  @Override
  public boolean has(String role) {
    return roles.contains(role);
  }

  @Override
  public Capture capture(String role) {
    return Objects.requireNonNull(captures.get(role), role);
  }

  @Override
  public Optional<Phasor> impedance(String party, Side side, int order) {
    return impedances.impedance(party, side, order);
  }

  @Override
  public boolean knowsImpedance(String party, Side side) {
    return impedances.knows(party, side);
  }

  PhaseEvidence with(Map<String, PhaseCapture> others) {
    return new PhaseEvidence(
        parties, orders, roles, others, parameters, nominalFrequency, impedances);
  }
}
