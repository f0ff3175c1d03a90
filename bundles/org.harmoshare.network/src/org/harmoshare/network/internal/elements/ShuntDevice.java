package org.harmoshare.network.internal.elements;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Sequence;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** Equal branches between the nodes of one bus, each an admittance beside a current source. */
abstract class ShuntDevice implements Model {
  /** Below this part of a source, what is left of it without its zero sequence is rounding. */
  private static final double ROUNDING = 1e-12;

  final int branches;
  private final Shunt shunt;
  private final List<Terminal> terminals;

  ShuntDevice(Shunt shunt) {
    this.shunt = shunt;
    terminals = Nodes.ofBranches(shunt.getBus(), shunt.getConnection());
    branches = terminals.size() / 2;
  }

  /** Of one branch. */
  abstract Phasor ofBranch(Tone tone);

  /** The same, for a voltage that all its branches have in common. */
  Phasor ofZeroSequence(Tone tone) {
    return ofBranch(tone);
  }

  /** What each branch injects at its first end, given the fundamental voltage across each. */
  abstract Phasor[] sources(Tone tone, Phasor[] across);

  @Override
  public final List<Terminal> terminals() {
    return terminals;
  }

  @Override
  public final ZMatrixRMaj admittance(Tone tone) {
    Phasor own = ofBranch(tone);
    Phasor mutual =
        (shunt.isGrounded() ? ofZeroSequence(tone) : Phasor.ZERO).minus(own).times(1.0 / branches);
    return Matrices.ofEnds(branches, (r, c) -> r == c ? own.plus(mutual) : mutual);
  }

  @Override
  public final Phasor[] injection(Tone tone, Phasor[] fundamental) {
    Phasor[] across = new Phasor[branches];
    Arrays.setAll(across, b -> fundamental[2 * b].minus(fundamental[2 * b + 1]));
    Phasor[] sources = sources(tone, across);
    Phasor common = shunt.isGrounded() ? Phasor.ZERO : mean(sources);
    Phasor[] ends = new Phasor[2 * branches];
    for (int b = 0; b < branches; b++) {
      Phasor left = sources[b].minus(common);
      ends[2 * b] =
          left.absSquared() > ROUNDING * ROUNDING * common.absSquared() ? left : Phasor.ZERO;
      ends[2 * b + 1] = ends[2 * b].negate();
    }
    return ends;
  }

  @Override
  public final boolean returns(Bus bus, Sequence sequence) {
    return ofBranch(Tone.passive(2)).abs() > 0
        && (sequence != Sequence.ZERO
            || (shunt.isGrounded()
                && terminals.stream().anyMatch(end -> end.node() == 0 || end.node() > 3)));
  }

  /** Whether its first branch lies between two phases. */
  final boolean isDelta() {
    return terminals.subList(0, 2).stream().allMatch(end -> end.node() >= 1 && end.node() <= 3);
  }

  /** The voltage across one branch: the rated one or, for 0, that of the bus. */
  final double volts(double rated) {
    boolean balanced = shunt.getConnection().isBlank();
    if (rated > 0) {
      return balanced ? rated / Math.sqrt(3) : rated;
    }
    return shunt.getBus().getNominalVoltage() / (isDelta() ? 1 : Math.sqrt(3));
  }

  static Phasor mean(Phasor[] values) {
    return Arrays.stream(values).reduce(Phasor.ZERO, Phasor::plus).times(1.0 / values.length);
  }
}
