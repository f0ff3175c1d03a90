package org.harmoshare.core.internal.impedances;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;

/** The impedances that another analysis found on one phase, with their errors. */
public final class EstimatedImpedances implements ImpedanceSource {
  private record Place(String party, Side side, int order, Sequence sequence) {}

  private final Allocation origin;
  private final String phase;
  private final Map<Place, Allocation.Impedance> found = new HashMap<>();
  private final Set<List<?>> known = new HashSet<>();

  /** A test on one phase stands for all three. */
  public EstimatedImpedances(Allocation origin, String wanted) {
    origin.requireAngles();
    this.origin = origin;
    List<String> phases =
        origin.impedances().stream().map(Allocation.Impedance::phase).distinct().toList();
    phase = phases.size() == 1 ? phases.get(0) : wanted;
    origin
        .equivalent()
        .zeroSequenceImpedances()
        .forEach(impedance -> add(impedance, Sequence.ZERO));
    origin.impedances().forEach(impedance -> add(impedance, Sequence.of(impedance.order())));
  }

  @Override
  public boolean knows(String party, Side side) {
    return known.contains(List.of(party, side));
  }

  @Override
  public Optional<Harmonic> impedance(String party, Side side, int order, Sequence sequence) {
    if (!knows(party, side)) {
      throw new BadInputException(
          tr(
              "the analysis \"{0}\" does not give the impedances that this needs for {1}.",
              origin.name(), party));
    }
    return Optional.ofNullable(found.get(new Place(party, side, order, sequence)))
        .map(one -> Harmonic.of(one.value()));
  }

  @Override
  public List<Phasor> samples(String party, Side side, int order, Sequence sequence) {
    Allocation.Impedance impedance = found.get(new Place(party, side, order, sequence));
    return impedance == null ? List.of() : impedance.ohms().samples();
  }

  @Override
  public Optional<String> doubt(String party, int order) {
    Share.Key key = new Share.Key(Quantity.VOLTAGE, phase, order, party);
    boolean doubtful =
        origin.shares().stream()
            .filter(share -> share.key().equals(key))
            .anyMatch(share -> share.signedPercent() == null || share.hasFailedCheck());
    return doubtful
        ? Optional.of(
            tr(
                "Its impedances come from \"{0}\", which is uncertain at this order.",
                origin.name()))
        : Optional.empty();
  }

  private void add(Allocation.Impedance impedance, Sequence sequence) {
    if (impedance.phase().equals(phase)) {
      found.put(
          new Place(impedance.party(), impedance.side(), impedance.order(), sequence), impedance);
      known.add(List.of(impedance.party(), impedance.side()));
    }
  }
}
