package org.harmoshare.methods.internal.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sample;

/**
 * An admittance, given what was measured and what plants of its size are known to be like. A
 * precise measurement stands as it is, and a vague one gives way to the plants.
 *
 * <p>The prior is a mixture of complex Gaussians, one about each sampled plant's Yₖ, with the
 * variance sₖ² = 0.4²·(|Yₖ|² + load²). For a measurement Y with the error σ, the posterior's terms
 * lie about Yₖ + (Y − Yₖ)·sₖ² / vₖ, with the weights exp(−|Y − Yₖ|² / vₖ) / vₖ, where vₖ = sₖ² +
 * σ². The constants are engineering judgements.
 */
public final class AdmittancePosterior {
  /** Each plant stands for those within this part of its admittance. */
  private static final double REACH = 0.4;

  private final Phasor[] centres;
  private final double[] errors;

  /** Added up, and ending at 1. */
  private final double[] chances;

  private final Phasor mean;

  /** With no plants, it is the measurement. {@code load} is the admittance at the fundamental. */
  public AdmittancePosterior(Phasor measured, double error, List<Phasor> plants, double load) {
    int count = plants.size() + 1;
    centres = new Phasor[count];
    errors = new double[count];
    chances = new double[count];
    Phasor sum = Phasor.ZERO;
    double total = 0;
    for (int n = 0; n < plants.size(); n++) {
      Phasor plant = plants.get(n);
      double own = REACH * REACH * (plant.absSquared() + load * load);
      double both = own + error * error;
      centres[n] = plant.plus(measured.minus(plant).times(own / both));
      errors[n] = error * Math.sqrt(own / both);
      double chance = Math.exp(-measured.minus(plant).absSquared() / both) / both;
      sum = sum.plus(centres[n].times(chance));
      chances[n] = total += chance;
    }
    // One plant in a hundred is like none of them.
    double odd =
        Math.max(
            Double.MIN_NORMAL,
            0.01 * plants.size() / (measured.absSquared() + error * error + 100 * load * load));
    centres[count - 1] = measured;
    errors[count - 1] = error;
    chances[count - 1] = total += odd;
    mean = plants.isEmpty() ? measured : sum.plus(measured.times(odd)).times(1 / total);
    Arrays.setAll(chances, n -> chances[n] / chances[count - 1]);
  }

  public Phasor mean() {
    return mean;
  }

  /** From a uniform value and a standard complex one. */
  private Phasor draw(double uniform, Phasor gaussian) {
    int found = Arrays.binarySearch(chances, uniform);
    int n = Math.min(chances.length - 1, found >= 0 ? found : -found - 1);
    return centres[n].plus(gaussian.times(errors[n]));
  }

  /**
   * What to take in one run. One draw of a branch serves all orders, which its loads move together.
   */
  public static Function<AdmittancePosterior, Phasor> draw(Evidence evidence, String branch) {
    Optional<RandomGenerator> random = evidence.draw(ModelError.CIRCUIT, evidence.seed(branch));
    if (random.isEmpty()) {
      return AdmittancePosterior::mean;
    }
    double uniform = random.get().nextDouble();
    Phasor gaussian = Sample.complexGaussian(random.get(), 1);
    return likely -> likely.draw(uniform, gaussian);
  }
}
