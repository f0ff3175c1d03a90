package org.harmoshare.network.internal.elements;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Line;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Sequence;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.network.internal.nodal.VectorGroup;
import org.harmoshare.signal.Phasor;

/** A line or a transformer whose phases are alike, from its two-port in each sequence. */
final class BalancedBranch implements Model {
  /**
   * The current into the first bus is {@code ff·Vf + ft·Vt}, and into the second {@code tf·Vf +
   * tt·Vt}. It is {@code earthed} if it is a path to neutral.
   */
  private record TwoPort(Phasor ff, Phasor ft, Phasor tf, Phasor tt, boolean earthed) {}

  private final Branch branch;
  private final double omega;
  private final List<Terminal> terminals;

  /** {@code omega} is the nominal angular frequency. */
  BalancedBranch(Branch branch, double omega) {
    this.branch = branch;
    this.omega = omega;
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

  private TwoPort port(Tone tone) {
    return branch instanceof Transformer transformer
        ? transformer(transformer, tone)
        : line((Line) branch, tone, omega);
  }

  private static TwoPort transformer(Transformer transformer, Tone tone) {
    VectorGroup group = VectorGroup.parse(transformer.getVectorGroup()).orElseThrow();
    double base = Math.pow(transformer.getPrimaryVoltage(), 2) / transformer.getRatedPower();
    Phasor y =
        new Phasor(
                transformer.getResistancePercent(),
                tone.multiple() * transformer.getReactancePercent())
            .times(base / 100)
            .inverse();
    Phasor ratio =
        Phasor.polar(
            transformer.getPrimaryVoltage() / transformer.getSecondaryVoltage(),
            group.lead(tone.sequence()));
    Phasor secondary = y.times(ratio.absSquared());
    if (tone.sequence() != Sequence.ZERO || group.passesZeroSequence()) {
      return new TwoPort(
          y, y.times(ratio).negate(), y.times(ratio.conjugate()).negate(), secondary, false);
    }
    return new TwoPort(
        VectorGroup.sinksZeroSequence(group.primary(), group.secondary()) ? y : Phasor.ZERO,
        Phasor.ZERO,
        Phasor.ZERO,
        VectorGroup.sinksZeroSequence(group.secondary(), group.primary()) ? secondary : Phasor.ZERO,
        true);
  }

  /** The exact π of a uniform line, since a lumped one misplaces a long cable's resonances. */
  private static TwoPort line(Line line, Tone tone, double omega) {
    double km = line.getLength() / 1000;
    double w = tone.multiple() * omega;
    Phasor z =
        new Phasor(line.getResistancePerKm(), w * line.getInductancePerKm())
            .times(km * (tone.sequence() == Sequence.ZERO ? line.getZeroSequenceRatio() : 1));
    Phasor product = z.times(new Phasor(0, w * line.getCapacitancePerKm() * km));
    Phasor series = z.inverse();
    Phasor own = series;
    if (product.abs() > 0) {
      Complex angle = new Complex(product.re(), product.im()).sqrt();
      series = series.times(phasor(angle.divide(angle.sinh())));
      own = series.times(phasor(angle.cosh()));
    }
    return new TwoPort(own, series.negate(), series.negate(), own, product.abs() > 0);
  }

  private static Phasor phasor(Complex value) {
    return new Phasor(value.getReal(), value.getImaginary());
  }
}
