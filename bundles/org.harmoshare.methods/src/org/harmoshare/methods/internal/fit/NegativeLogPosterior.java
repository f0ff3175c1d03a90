package org.harmoshare.methods.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.harmoshare.signal.Phasor;

/**
 * How unlikely a circuit is, given the observations. The point x holds the coordinates of a {@link
 * PlantPrior}, and then those of a {@link ConverterResponse}. But for a constant,
 *
 * <pre>
 * −log p(x) = |x|²/2 + Σₕ (3·log(1 + |eₕ|² / 2σₕ²) + log σₕ²)
 * </pre>
 *
 * <p>where e is {@link Observation#gap} and σ² is {@link Observation#variance}. This is a complex
 * Student's t with four degrees of freedom, so that one odd order does not bend the circuit.
 */
record NegativeLogPosterior(PlantPrior prior, List<Observation> observations) {

  int dimensions() {
    return prior.dimensions() + ConverterResponse.DIMENSIONS;
  }

  double of(double[] point) {
    PassiveCircuit circuit = prior.at(point);
    ConverterResponse response = ConverterResponse.at(point);
    double sum = 0;
    for (double coordinate : point) {
      sum += coordinate * coordinate / 2;
    }
    for (Observation seen : observations) {
      Phasor admittance = circuit.admittance(seen.order());
      double variance = seen.variance(admittance, response);
      double tail = 1 + seen.gap(admittance, response).absSquared() / (2 * variance);
      sum += Math.log(tail * tail * tail * variance / seen.admittance().absSquared());
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /**
   * The same as a sum of squares, for the optimiser. The variances are held still, so the
   * responsiveness is given.
   */
  double[] residuals(double[] point, ConverterResponse response) {
    PassiveCircuit circuit = prior.at(point);
    double[] residuals = Arrays.copyOf(point, point.length + 2 * observations.size());
    int next = point.length;
    for (Observation seen : observations) {
      Phasor gap =
          seen.gap(circuit.admittance(seen.order()), response)
              .times(1 / Math.sqrt(seen.variance(seen.admittance(), response)));
      double square = gap.absSquared() + 1e-12;
      double softened = Math.sqrt(6 * Math.log1p(square / 2) / square);
      residuals[next++] = softened * gap.re();
      residuals[next++] = softened * gap.im();
    }
    return residuals;
  }
}
