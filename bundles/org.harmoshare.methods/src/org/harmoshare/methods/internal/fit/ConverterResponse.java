package org.harmoshare.methods.internal.fit;

import org.harmoshare.signal.Phasor;

/**
 * How strongly a branch's converter currents respond to a change of the voltage. At order h, they
 * add to its measured admittance a random part of level·(15/h)^tilt times {@link
 * Observation#perResponse}, and a reactor of their own. The medians come from simulated diode
 * rectifiers, and the spreads are our own judgement.
 *
 * @param tilt the power of the order by which the response falls faster than usual, as that of a
 *     rectifier with a large capacitor does
 * @param direct the admittance with which each order responds to itself alone, at the fundamental
 *     and per unit of distortion
 */
record ConverterResponse(double level, double tilt, double direct) {
  static final ConverterResponse NONE = new ConverterResponse(0, 0, 0);

  /** How many coordinates of a point it takes, at the end. */
  static final int DIMENSIONS = 3;

  /** The level of a median diode rectifier. */
  private static final double USUAL = 14;

  /** For a choke of 4 % that conducts for a tenth of the time, with 30 % of distortion. */
  private static final double USUAL_DIRECT = 9;

  private static final double MIDDLE_ORDER = 15;
  private static final double TILT_SPREAD = 0.45;
  private static final double DIRECT_SPREAD = 0.7;

  /** Half of all plants are taken not to respond at all. */
  static ConverterResponse at(double[] point) {
    return new ConverterResponse(
        USUAL * Math.pow(Math.max(0, point[point.length - 1]), 2),
        TILT_SPREAD * point[point.length - 2],
        USUAL_DIRECT * Math.exp(DIRECT_SPREAD * point[point.length - 3]));
  }

  double at(int order) {
    return level == 0 ? 0 : level * Math.pow(MIDDLE_ORDER / order, tilt);
  }

  /**
   * While its diodes conduct, a converter is a reactor. That is no part of the passive plant,
   * though it looks like one.
   */
  Phasor ownAdmittance(double distortion, int order) {
    return new Phasor(0, -Math.min(1, 4 * level / USUAL) * direct * distortion / order);
  }
}
