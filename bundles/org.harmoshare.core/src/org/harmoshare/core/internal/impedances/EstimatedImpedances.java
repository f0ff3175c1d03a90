package org.harmoshare.core.internal.impedances;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Harmonic;

/** The impedances that another analysis found, on one phase. */
public record EstimatedImpedances(Allocation origin, String phase) implements ImpedanceSource {
  @Override
  public boolean knows(String party, Side side) {
    return of(party, side).findAny().isPresent();
  }

  @Override
  public Optional<Harmonic> impedance(String party, Side side, int order) {
    if (!knows(party, side)) {
      throw new BadInputException(
          tr(
              "the analysis \"{0}\" does not give the impedances that this needs for {1}.",
              origin.name(), party));
    }
    return of(party, side)
        .filter(found -> found.order() == order)
        .findFirst()
        .map(found -> Harmonic.of(found.value()));
  }

  private Stream<Allocation.Impedance> of(String party, Side side) {
    return origin.impedances().stream()
        .filter(
            found ->
                found.party().equals(party) && found.side() == side && found.phase().equals(phase));
  }
}
