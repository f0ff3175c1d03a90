package org.harmoshare.methods.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.harmoshare.methods.internal.bus.Draws;
import org.harmoshare.signal.Phasor;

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

  private record Fit(PassiveCircuit circuit, Responsiveness responsiveness) {}

  private final List<Fit> fits = new ArrayList<>();
  private final Map<Integer, Observation> observations = new HashMap<>();
  private final Map<Integer, Blend> means = new ConcurrentHashMap<>();

  public FittedCircuits(PlausibleCircuits circuits, List<Observation> seen) {
    this(circuits, seen, 1);
  }

  /** Each seed gives an independent sample of them. */
  public FittedCircuits(PlausibleCircuits circuits, List<Observation> seen, int seed) {
    Misfit misfit = new Misfit(circuits, seen);
    new CircuitSearch(misfit, seed)
        .sample()
        .forEach(point -> fits.add(new Fit(circuits.at(point), Responsiveness.at(point))));
    seen.forEach(one -> observations.put(one.order(), one));
  }

  /**
   * Nothing unless the observations fit no circuit with steady sources. That is quicker to rule out
   * than to fit.
   */
  public static Optional<FittedCircuits> ifSourcesAnswer(
      PlausibleCircuits circuits, List<Observation> seen) {
    return new CircuitSearch(new Misfit(circuits, seen), 1).fitsSteadySources()
        ? Optional.empty()
        : Optional.of(new FittedCircuits(circuits, seen)).filter(FittedCircuits::sourcesAnswer);
  }

  public boolean sourcesAnswer() {
    return chanceOfAnswer() >= EVIDENT;
  }

  public double chanceOfAnswer() {
    return fits.stream().filter(this::sourcesAnswer).count() / (double) fits.size();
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
    Responsiveness responsiveness = fits.get(fit).responsiveness();
    double weight = weight(circuit, responsiveness, order);
    double roughness = Observation.ROUGHNESS * circuit.abs();
    Observation seen = observations.get(order);
    double spread = roughness;
    if (seen != null) {
      // The heavy tails, given how far this order is off.
      double stretch =
          (2
                  + seen.gap(circuit, responsiveness).absSquared()
                      / seen.variance(circuit, responsiveness))
              / 2;
      spread =
          Math.sqrt(
              stretch
                  * (weight * weight * seen.ofSources(responsiveness)
                      + Math.pow((1 - weight) * roughness, 2)));
    }
    return new Blend(
        weight, offset(circuit, responsiveness, order).plus(Draws.gaussian(random, spread)));
  }

  private Blend averaged(int order) {
    double weights = 0;
    Phasor offsets = Phasor.ZERO;
    for (Fit fit : fits) {
      Phasor circuit = fit.circuit().admittance(order);
      weights += weight(circuit, fit.responsiveness(), order);
      offsets = offsets.plus(offset(circuit, fit.responsiveness(), order));
    }
    return new Blend(weights / fits.size(), offsets.times(1.0 / fits.size()));
  }

  private Phasor offset(Phasor circuit, Responsiveness responsiveness, int order) {
    Observation seen = observations.get(order);
    double weight = weight(circuit, responsiveness, order);
    return seen == null
        ? circuit
        : circuit
            .times(1 - weight)
            .minus(responsiveness.ownAdmittance(seen.distortion(), order).times(weight));
  }

  private double weight(Phasor circuit, Responsiveness responsiveness, int order) {
    Observation seen = observations.get(order);
    return seen == null
        ? 0
        : Math.pow(Observation.ROUGHNESS, 2)
            * circuit.absSquared()
            / seen.variance(circuit, responsiveness);
  }

  private boolean sourcesAnswer(Fit fit) {
    for (Observation seen : observations.values()) {
      Phasor circuit = fit.circuit().admittance(seen.order());
      if (seen.variance(circuit, fit.responsiveness())
          > 2 * seen.variance(circuit, Responsiveness.NONE)) {
        return true;
      }
    }
    return false;
  }
}
