package org.harmoshare.methods.internal.bus;

import java.util.random.RandomGenerator;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.signal.Phasor;

/** Random values of the kinds that models of error need. */
public final class RandomErrors {
  private RandomErrors() {}

  /** With the given RMS length. */
  public static Phasor gaussian(RandomGenerator random, double size) {
    return new Phasor(random.nextGaussian(), random.nextGaussian()).times(size * Math.sqrt(0.5));
  }

  /** As likely in one decade as in another. */
  public static double logUniform(RandomGenerator random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** A standard complex value in a run that draws that error, and else 0. */
  public static Phasor gaussian(Evidence evidence, ModelError error, String name) {
    return evidence.draw(error, name).map(random -> gaussian(random, 1)).orElse(Phasor.ZERO);
  }
}
