package org.harmoshare.network.internal.branches;

import org.apache.commons.math3.complex.Complex;
import org.harmoshare.model.pcc.Line;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.nodal.Sequence;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** The exact π of a uniform line, since a lumped one misplaces a long cable's resonances. */
public final class LineModel extends BalancedBranch {
  private final Line line;
  private final double omega;

  public LineModel(Line line, Models models) {
    super(line);
    this.line = line;
    omega = models.omega();
  }

  @Override
  public void check(ElementCheck check) {
    check.hasImpedance(line.getResistancePerKm(), line.getInductancePerKm());
    check.matches(line.getFrom().getNominalVoltage(), line.getTo());
  }

  @Override
  TwoPort port(Tone tone) {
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
