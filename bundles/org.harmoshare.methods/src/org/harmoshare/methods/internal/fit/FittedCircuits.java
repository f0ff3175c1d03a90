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

/**
 * The passive circuits that fit one branch's admittances, each with how strongly its sources then
 * answer.
 */
public final class FittedCircuits {
  /**
   * The sources are taken to answer if they explain most of some order's scatter in this part of
   * the fits.
   */
  private static final double EVIDENT = 0.7;

  private record Fit(PassiveCircuit circuit, ConverterResponse response) {}

  private final List<Fit> fits = new ArrayList<>();
  private final Map<Integer, Observation> observations = new HashMap<>();
  private final Map<Integer, Blend> means = new ConcurrentHashMap<>();

  public FittedCircuits(PlantPrior circuits, List<Observation> seen) {
    this(circuits, seen, 1);
  }

  /** Each seed gives an independent sample of them. */
  public FittedCircuits(PlantPrior circuits, List<Observation> seen, int seed) {
    NegativeLogPosterior misfit = new NegativeLogPosterior(circuits, seen);
    new CircuitSearch(misfit, seed)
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
        : Optional.of(new FittedCircuits(circuits, seen)).filter(FittedCircuits::sourcesRespond);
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

  /** Of one of the circuits. */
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

  /**
   * One draw: a circuit, which is the same for every order, and what this order departs from it.
   */
  public Blend draw(int fit, int order, RandomGenerator random) {
    Phasor circuit = admittance(fit, order);
    ConverterResponse response = fits.get(fit).response();
    double weight = weight(circuit, response, order);
    double roughness = Observation.ROUGHNESS * circuit.abs();
    Observation seen = observations.get(order);
    double spread = roughness;
    if (seen != null) {
      // The heavy tails, given how far this order is off.
      double stretch =
          (2 + seen.gap(circuit, response).absSquared() / seen.variance(circuit, response)) / 2;
      spread =
          Math.sqrt(
              stretch
                  * (weight * weight * seen.ofSources(response)
                      + Math.pow((1 - weight) * roughness, 2)));
    }
    return new Blend(
        weight, offset(circuit, response, order).plus(Sample.complexGaussian(random, spread)));
  }

  private Blend averaged(int order) {
    double weights = 0;
    Phasor offsets = Phasor.ZERO;
    for (Fit fit : fits) {
      Phasor circuit = fit.circuit().admittance(order);
      weights += weight(circuit, fit.response(), order);
      offsets = offsets.plus(offset(circuit, fit.response(), order));
    }
    return new Blend(weights / fits.size(), offsets.times(1.0 / fits.size()));
  }

  private Phasor offset(Phasor circuit, ConverterResponse response, int order) {
    Observation seen = observations.get(order);
    double weight = weight(circuit, response, order);
    return seen == null
        ? circuit
        : circuit
            .times(1 - weight)
            .minus(response.ownAdmittance(seen.distortion(), order).times(weight));
  }

  private double weight(Phasor circuit, ConverterResponse response, int order) {
    Observation seen = observations.get(order);
    return seen == null
        ? 0
        : Math.pow(Observation.ROUGHNESS, 2)
            * circuit.absSquared()
            / seen.variance(circuit, response);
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
