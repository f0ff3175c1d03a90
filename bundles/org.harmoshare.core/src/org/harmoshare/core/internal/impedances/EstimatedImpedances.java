package org.harmoshare.core.internal.impedances;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Harmonic;

/** The impedances that another analysis found, on one phase. */
public record EstimatedImpedances(Allocation origin, String phase) implements ImpedanceSource {
  @Override
  public boolean knows(String party, Side side) {
    return of(origin.impedances(), party, side).findAny().isPresent();
  }

  @Override
  public Optional<Harmonic> impedance(String party, Side side, int order, Sequence sequence) {
    if (!knows(party, side)) {
      throw new BadInputException(
          tr(
              "the analysis \"{0}\" does not give the impedances that this needs for {1}.",
              origin.name(), party));
    }
    List<Allocation.Impedance> estimates =
        sequence == Sequence.of(order)
            ? origin.impedances()
            : sequence == Sequence.ZERO ? origin.zeroSequenceImpedances() : List.of();
    return of(estimates, party, side)
        .filter(found -> found.order() == order)
        .findFirst()
        .map(found -> Harmonic.of(found.value()));
  }

  private Stream<Allocation.Impedance> of(
      List<Allocation.Impedance> estimates, String party, Side side) {
    return estimates.stream()
        .filter(
            found ->
                found.party().equals(party) && found.side() == side && found.phase().equals(phase));
  }
}
