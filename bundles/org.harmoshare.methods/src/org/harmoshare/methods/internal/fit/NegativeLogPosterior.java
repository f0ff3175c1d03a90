package org.harmoshare.methods.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.harmoshare.signal.Phasor;

/**
 * How unlikely a circuit is, given the observations: minus the logarithm of its posterior density.
 * A point is that of a plausible circuit, with more coordinates for how strongly the sources
 * answer.
 */
record NegativeLogPosterior(PlantPrior circuits, List<Observation> observations) {

  int dimensions() {
    return circuits.dimensions() + ConverterResponse.DIMENSIONS;
  }

  double of(double[] point) {
    PassiveCircuit circuit = circuits.at(point);
    ConverterResponse response = ConverterResponse.at(point);
    double sum = 0;
    for (double coordinate : point) {
      sum += coordinate * coordinate / 2;
    }
    for (Observation seen : observations) {
      Phasor admittance = circuit.admittance(seen.order());
      double variance = seen.variance(admittance, response);
      double tail = 1 + seen.gap(admittance, response).absSquared() / (2 * variance);
      // Student's t with four degrees of freedom, so that one odd order does not bend the circuit.
      sum += Math.log(tail * tail * tail * variance / seen.admittance().absSquared());
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /**
   * The same as a sum of squares, for the optimiser. The variances are held still, so the
   * responsiveness is given.
   */
  double[] residuals(double[] point, ConverterResponse response) {
    PassiveCircuit circuit = circuits.at(point);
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
