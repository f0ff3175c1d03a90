package org.harmoshare.core.internal.impedances;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** Impedances from the case's network, which is solved only if a method asks. */
public final class ModelledImpedances implements ImpedanceSource {
  private record Mode(int order, Sequence sequence) {}

  private final Case study;
  private final double frequency;
  private final Map<Mode, Map<String, Solution.Norton>> solved = new HashMap<>();
  private @Nullable Circuit circuit;

  /** At a measured fundamental, or at the nominal one for 0. */
  public ModelledImpedances(Case study, double frequency) {
    this.study = study;
    this.frequency = frequency > 0 ? frequency : study.getNominalFrequency();
  }

  @Override
  public boolean knows(String party, Side side) {
    return feeders(new Mode(1, Sequence.ROTATING)).containsKey(party);
  }

  @Override
  public Optional<Harmonic> impedance(String party, Side side, int order, Sequence sequence) {
    Solution.Norton norton = feeders(new Mode(order, sequence)).get(party);
    if (norton == null) {
      throw new BadInputException(
          tr("in the network, no element in service on the PCC belongs to {0}.", party));
    }
    Phasor admittance = side == Side.PARTY ? norton.admittance() : norton.restAdmittance();
    // An open circuit, as behind a delta in zero sequence, is a very large impedance.
    return Optional.of(admittance.abs() < 1e-12 ? new Phasor(1e12, 0) : admittance.inverse())
        .filter(Phasor::isFinite)
        .map(Harmonic::of);
  }

  private synchronized Map<String, Solution.Norton> feeders(Mode mode) {
    if (circuit == null) {
      circuit = Circuit.of(study);
    }
    Circuit ready = circuit;
    return solved.computeIfAbsent(
        mode,
        unused -> ready.solve(mode.order(), frequency, mode.sequence() == Sequence.ZERO).feeders());
  }
}
