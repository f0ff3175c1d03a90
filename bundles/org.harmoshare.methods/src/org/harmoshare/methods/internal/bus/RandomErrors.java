package org.harmoshare.methods.internal.bus;

import java.util.random.RandomGenerator;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sample;

/** Random values of the kinds that models of error need. */
public final class RandomErrors {
  private RandomErrors() {}

  /** A value between two bounds, whose logarithm is uniform. */
  public static double logUniform(RandomGenerator random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** A standard complex Gaussian value in a run that samples that error, and else 0. */
  public static Phasor gaussian(Evidence evidence, ModelError error, String name) {
    return evidence
        .draw(error, name)
        .map(random -> Sample.complexGaussian(random, 1))
        .orElse(Phasor.ZERO);
  }
}
