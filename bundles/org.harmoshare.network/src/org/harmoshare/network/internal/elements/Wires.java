package org.harmoshare.network.internal.elements;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.EarthModel;
import org.harmoshare.model.pcc.LineType;
import org.harmoshare.model.pcc.Wire;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.signal.Phasor;

/** The constants of wires above a flat earth, for one kilometre. */
final class Wires {
  private static final double MU_0 = 4e-7 * Math.PI;
  private static final double EPSILON_0 = 8.854e-12;

  /**
   * Between these frequencies, in hertz, the geometric mean radius stands for a wire's inner
   * reactance.
   */
  private static final double LOWEST_BY_GMR = 40;

  private static final double HIGHEST_BY_GMR = 1000;

  /** Beyond this argument, the ratio of the Bessel functions is taken to be 1. */
  private static final double THIN_SKIN = 35;

  private final LineType type;
  private final List<Wire> wires;

  Wires(LineType type) {
    this.type = type;
    wires = List.copyOf(type.getWires());
    if (type.getEarthedWires() < 0 || type.getEarthedWires() >= wires.size()) {
      throw new BadInputException(tr("its line type has no wire that is not earthed."));
    }
  }

  /** Carson's equivalent depth of the earth's current, in metres. */
  static double depth(double resistivity, double frequency) {
    return 658.5 * Math.sqrt(resistivity / frequency);
  }

  /** In Ω/km. */
  ZMatrixRMaj impedance(double frequency) {
    return Matrices.of(
        wires.size(), (r, c) -> impedance(wires.get(r), wires.get(c), frequency).times(1000));
  }

  /** In F/km, from the images of the wires. */
  ZMatrixRMaj capacitance() {
    return Matrices.inverse(
        Matrices.of(wires.size(), (r, c) -> potential(wires.get(r), wires.get(c))));
  }

  private static Phasor potential(Wire one, Wire other) {
    double toImage =
        Math.hypot(one.getOffset() - other.getOffset(), one.getHeight() + other.getHeight());
    return new Phasor(
        Math.log(toImage / (one.equals(other) ? one.getRadius() : distance(one, other)))
            / (2000 * Math.PI * EPSILON_0),
        0);
  }

  private Phasor impedance(Wire one, Wire other, double frequency) {
    Phasor perNeper = new Phasor(0, frequency * MU_0);
    Phasor earth = earth(one, other, frequency);
    if (!one.equals(other)) {
      return earth.minus(perNeper.times(Math.log(distance(one, other))));
    }
    Phasor inner = inner(one, frequency);
    boolean byGmr = frequency > LOWEST_BY_GMR && frequency < HIGHEST_BY_GMR;
    return earth
        .minus(perNeper.times(Math.log(byGmr ? one.getMeanRadius() : one.getRadius())))
        .plus(byGmr ? new Phasor(inner.re(), 0) : inner);
  }

  private Phasor earth(Wire one, Wire other, double frequency) {
    if (type.getEarthModel() == EarthModel.CARSON) {
      return new Phasor(Math.PI / 4, Math.log(depth(type.getEarthResistivity(), frequency)))
          .times(frequency * MU_0);
    }
    Complex skin =
        new Complex(0, 2 * Math.PI * frequency * MU_0 / type.getEarthResistivity())
            .sqrt()
            .reciprocal();
    Complex down = skin.multiply(2).add(one.getHeight() + other.getHeight());
    Complex log =
        down.multiply(down).add(Math.pow(one.getOffset() - other.getOffset(), 2)).sqrt().log();
    return new Phasor(-log.getImaginary(), log.getReal()).times(frequency * MU_0);
  }

  /** With the complex depth goes the skin effect of a solid wire. */
  private Phasor inner(Wire wire, double frequency) {
    if (type.getEarthModel() == EarthModel.CARSON) {
      return new Phasor(wire.getResistancePerKm() / 1000, frequency * MU_0 / 4);
    }
    double direct = wire.getDirectResistancePerKm() / 1000;
    Phasor argument = new Phasor(1, 1).times(Math.sqrt(frequency * MU_0 / direct));
    Phasor ratio =
        argument.abs() > THIN_SKIN ? Phasor.ONE : bessel(0, argument).over(bessel(1, argument));
    return new Phasor(1, 1).times(ratio).times(Math.sqrt(direct * frequency * MU_0) / 2);
  }

  /** The modified function of the first kind, of order 0 or 1, by its series. */
  private static Phasor bessel(int order, Phasor argument) {
    Phasor half = argument.times(0.5);
    Phasor term = order == 0 ? Phasor.ONE : half;
    Phasor sum = term;
    for (int k = 1; term.abs() > 1e-15 * sum.abs(); k++) {
      term = term.times(half).times(half).times(1.0 / k / (k + order));
      sum = sum.plus(term);
    }
    return sum;
  }

  private static double distance(Wire one, Wire other) {
    return Math.hypot(one.getOffset() - other.getOffset(), one.getHeight() - other.getHeight());
  }
}
