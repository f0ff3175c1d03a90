package org.harmoshare.network;

import org.apache.commons.math3.complex.Complex;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Line;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.signal.Phasor;

/** The two-ports of lines and transformers. */
final class BranchModels {
  private BranchModels() {}

  static TwoPort of(Branch branch, Tone tone, double omega) {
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
          y,
          y.times(ratio).negate(),
          y.times(ratio.conjugate()).negate(),
          secondary,
          Phasor.ZERO,
          false);
    }
    return new TwoPort(
        VectorGroup.sinksZeroSequence(group.primary(), group.secondary()) ? y : Phasor.ZERO,
        Phasor.ZERO,
        Phasor.ZERO,
        VectorGroup.sinksZeroSequence(group.secondary(), group.primary()) ? secondary : Phasor.ZERO,
        Phasor.ZERO,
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
    return new TwoPort(own, series.negate(), series.negate(), own, Phasor.ZERO, product.abs() > 0);
  }

  private static Phasor phasor(Complex value) {
    return new Phasor(value.getReal(), value.getImaginary());
  }
}
