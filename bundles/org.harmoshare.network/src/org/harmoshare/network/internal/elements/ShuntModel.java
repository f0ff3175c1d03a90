package org.harmoshare.network.internal.elements;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Harmonic;
import org.harmoshare.model.pcc.Rotation;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Sequence;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** Equal branches between the nodes of one bus, each an admittance beside a current source. */
public abstract class ShuntModel<S extends Shunt> implements Model {
  /** Below this part of a source, what is left of it without its zero sequence is rounding. */
  private static final double ROUNDING = 1e-12;

  protected final S shunt;
  protected final int branches;
  protected final Models models;

  /** The sources of its first branch, by order. */
  protected final Map<Double, Phasor> spectrum = new HashMap<>();

  private final Role role;
  private final List<Terminal> terminals;

  protected ShuntModel(S shunt, Models models, Role role) {
    this.shunt = shunt;
    this.models = models;
    this.role = role;
    terminals = Nodes.ofBranches(shunt.getBus(), shunt.getConnection());
    branches = terminals.size() / 2;
  }

  /** The admittance of one branch. */
  protected abstract Phasor ofBranch(Tone tone);

  /** The same, for a voltage that all its branches have in common. */
  protected Phasor ofZeroSequence(Tone tone) {
    return ofBranch(tone);
  }

  /** What each branch injects at its first end, given the fundamental voltage across each. */
  protected Phasor[] sources(Tone tone, Phasor[] across) {
    return rotated(spectrum.getOrDefault(tone.order(), Phasor.ZERO), tone);
  }

  protected Rotation rotation() {
    return Rotation.NATURAL;
  }

  /**
   * What its capacitors supply on three phases at the voltage of its bus, in var; 0 if it has none.
   */
  public double capacitivePower() {
    return 0;
  }

  /** The order to which it is tuned; 0 if it states none. */
  public double tuningOrder() {
    return 0;
  }

  @Override
  public final Role role() {
    return role;
  }

  @Override
  public boolean isBalanced() {
    return shunt.getConnection().isBlank() && rotation() == Rotation.NATURAL;
  }

  @Override
  public final Set<Double> orders() {
    return spectrum.keySet();
  }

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
    Phasor[] across = eachBranch(b -> fundamental[2 * b].minus(fundamental[2 * b + 1]));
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
  protected final boolean isDelta() {
    return terminals.subList(0, 2).stream().allMatch(end -> end.node() >= 1 && end.node() <= 3);
  }

  /** The voltage across one branch: the rated one or, for 0, that of the bus. */
  protected final double volts(double rated) {
    boolean balanced = shunt.getConnection().isBlank();
    if (rated > 0) {
      return balanced ? rated / Math.sqrt(3) : rated;
    }
    return shunt.getBus().getNominalVoltage() / (isDelta() ? 1 : Math.sqrt(3));
  }

  /** The line voltage of the star whose branches would each take as much power. */
  protected final double starVolts() {
    return volts(0) * Math.sqrt(branches);
  }

  /** Adds harmonics to its spectrum, with their magnitudes divided by {@code base}. */
  protected final void addSources(List<Harmonic> harmonics, double base) {
    for (Harmonic one : harmonics) {
      if (one.getMagnitude() > 0) {
        spectrum.put(
            one.getOrder() + one.getFraction(),
            Phasor.polarDegrees(one.getMagnitude() / base, one.getAngle()));
      }
    }
  }

  /** The source of each branch, from that of the first. */
  protected final Phasor[] rotated(Phasor first, Tone tone) {
    IntFunction<Phasor> turn =
        switch (tone.order() == 1 ? Rotation.NATURAL : rotation()) {
          case NATURAL -> tone::on;
          case POSITIVE -> Sequence.POSITIVE::on;
          case ZERO -> Sequence.ZERO::on;
        };
    return eachBranch(b -> first.times(turn.apply(b)));
  }

  protected final Phasor[] eachBranch(IntFunction<Phasor> value) {
    return IntStream.range(0, branches).mapToObj(value).toArray(Phasor[]::new);
  }

  protected static Phasor mean(Phasor[] values) {
    return Arrays.stream(values).reduce(Phasor.ZERO, Phasor::plus).times(1.0 / values.length);
  }
}
