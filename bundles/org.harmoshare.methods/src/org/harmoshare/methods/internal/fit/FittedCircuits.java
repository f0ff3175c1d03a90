package org.harmoshare.methods.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Statistics;

/**
 * The passive circuits that fit one branch's admittances, each with its converters' response. An
 * order's estimate weighs what was measured, Y, against a circuit's Y_c by their variances:
 *
 * <pre>
 * w·(Y − Y_converters) + (1 − w)·Y_c    w = r²·|Y_c|² / σ²
 * </pre>
 *
 * <p>r is {@link Observation#ROUGHNESS} and σ² is {@link Observation#variance}.
 */
public final class FittedCircuits {
  /**
   * The sources are taken to respond if they explain most of some order's variance in this part of
   * the fits (our own judgement).
   */
  private static final double EVIDENT = 0.7;

  private record Fit(PassiveCircuit circuit, ConverterResponse response) {}

  private final List<Fit> fits = new ArrayList<>();
  private final Map<Integer, Observation> observations = new HashMap<>();
  private final Map<Integer, Blend> means = new ConcurrentHashMap<>();

  /** Each seed gives an independent sample of them. */
  public FittedCircuits(PlantPrior circuits, List<Observation> seen, int seed) {
    new CircuitSearch(new NegativeLogPosterior(circuits, seen), seed)
        .sample()
        .forEach(point -> fits.add(new Fit(circuits.at(point), ConverterResponse.at(point))));
    seen.forEach(one -> observations.put(one.order(), one));
  }

  /**
   * Nothing unless the observations fit no circuit with steady sources. That is quicker to rule out
   * than to fit.
   */
  public static Optional<FittedCircuits> ifSourcesRespond(
      PlantPrior circuits, List<Observation> seen) {
    return new CircuitSearch(new NegativeLogPosterior(circuits, seen), 1).fitsSteadySources()
        ? Optional.empty()
        : Optional.of(new FittedCircuits(circuits, seen, 1)).filter(FittedCircuits::sourcesRespond);
  }

  public boolean sourcesRespond() {
    return chanceOfResponse() >= EVIDENT;
  }

  public double chanceOfResponse() {
    return fits.stream().filter(this::sourcesRespond).count() / (double) fits.size();
  }

  public int size() {
    return fits.size();
  }

  public Phasor admittance(int fit, double order) {
    return fits.get(fit).circuit().admittance(order);
  }

  /**
   * The best estimate. An order that was measured more closely than a circuit can follow keeps its
   * own value, and one that was not measured takes the circuit's.
   */
  public Blend mean(int order) {
    return means.computeIfAbsent(order, this::averaged);
  }

  /** One sample: a circuit, which is the same for every order, and this order's own error. */
  public Blend sample(int fit, int order, RandomGenerator random) {
    Phasor circuit = admittance(fit, order);
    ConverterResponse response = fits.get(fit).response();
    Blend blend = blend(circuit, response, order);
    double spread = Observation.ROUGHNESS * circuit.abs();
    Observation seen = observations.get(order);
    if (seen != null) {
      // With Student's t, an order that is far off has the larger error.
      double stretch =
          1 + seen.gap(circuit, response).absSquared() / seen.variance(circuit, response) / 2;
      double w = blend.weight();
      spread =
          Math.sqrt(stretch * (w * w * seen.ofSources(response) + Math.pow((1 - w) * spread, 2)));
    }
    return blend.plus(Sample.complexGaussian(random, spread));
  }

  private Blend averaged(int order) {
    List<Blend> all =
        fits.stream()
            .map(fit -> blend(fit.circuit().admittance(order), fit.response(), order))
            .toList();
    double weight = all.stream().mapToDouble(Blend::weight).average().orElseThrow();
    return new Blend(weight, Statistics.mean(all, Blend::offset));
  }

  private Blend blend(Phasor circuit, ConverterResponse response, int order) {
    Observation seen = observations.get(order);
    if (seen == null) {
      return new Blend(0, circuit);
    }
    double weight =
        Math.pow(Observation.ROUGHNESS, 2)
            * circuit.absSquared()
            / seen.variance(circuit, response);
    Phasor converters = response.ownAdmittance(seen.distortion(), order);
    return new Blend(weight, circuit.times(1 - weight).minus(converters.times(weight)));
  }

  private boolean sourcesRespond(Fit fit) {
    for (Observation seen : observations.values()) {
      Phasor circuit = fit.circuit().admittance(seen.order());
      if (seen.variance(circuit, fit.response())
          > 2 * seen.variance(circuit, ConverterResponse.NONE)) {
        return true;
      }
    }
    return false;
  }
}
