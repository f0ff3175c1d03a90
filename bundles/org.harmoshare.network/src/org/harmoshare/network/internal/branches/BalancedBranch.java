package org.harmoshare.network.internal.branches;

import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.network.internal.elements.Model;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Sequence;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** A line or a transformer whose phases are alike, from its two-port in each sequence. */
abstract class BalancedBranch implements Model {
  /**
   * The current into the first bus is {@code ff·Vf + ft·Vt}, and into the second {@code tf·Vf +
   * tt·Vt}. It is {@code earthed} if it is a path to neutral.
   */
  record TwoPort(Phasor ff, Phasor ft, Phasor tf, Phasor tt, boolean earthed) {}

  private final Branch branch;

  private final List<Terminal> terminals;

  BalancedBranch(Branch branch) {
    this.branch = branch;

    terminals =
        Stream.of(branch.getFrom(), branch.getTo())
            .flatMap(bus -> Terminal.phases(bus).stream())
            .toList();
  }

  @Override
  public List<Terminal> terminals() {
    return terminals;
  }

  @Override
  public ZMatrixRMaj admittance(Tone tone) {
    ZMatrixRMaj phases = new ZMatrixRMaj(6, 6);
    for (Sequence sequence : Sequence.values()) {
      TwoPort port = port(new Tone(0, tone.multiple(), sequence));
      for (int r = 0; r < 3; r++) {
        for (int c = 0; c < 3; c++) {
          Phasor turn = sequence.on(r + 3 - c).times(1.0 / 3);
          Matrices.add(phases, r, c, port.ff().times(turn));
          Matrices.add(phases, r, c + 3, port.ft().times(turn));
          Matrices.add(phases, r + 3, c, port.tf().times(turn));
          Matrices.add(phases, r + 3, c + 3, port.tt().times(turn));
        }
      }
    }
    return phases;
  }

  @Override
  public boolean passes(Sequence sequence) {
    return port(new Tone(0, 1, sequence)).ft().abs() > 0;
  }

  @Override
  public boolean returns(Bus bus, Sequence sequence) {
    TwoPort port = port(new Tone(0, 1, sequence));
    return port.earthed() && (bus.equals(branch.getFrom()) ? port.ff() : port.tt()).abs() > 0;
  }

  abstract TwoPort port(Tone tone);

  @Override
  public boolean isBalanced() {
    return true;
  }
}
