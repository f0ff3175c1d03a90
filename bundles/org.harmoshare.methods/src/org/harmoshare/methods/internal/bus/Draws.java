package org.harmoshare.methods.internal.bus;

import java.util.random.RandomGenerator;
import org.harmoshare.signal.Phasor;

/** Random values of the kinds that models of error need. */
public final class Draws {
  private Draws() {}

  /** With the given RMS length. */
  public static Phasor gaussian(RandomGenerator random, double size) {
    return new Phasor(random.nextGaussian(), random.nextGaussian()).times(size * Math.sqrt(0.5));
  }

  /** As likely in one decade as in another. */
  public static double spread(RandomGenerator random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
