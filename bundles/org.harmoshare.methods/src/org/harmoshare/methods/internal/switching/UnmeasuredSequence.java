package org.harmoshare.methods.internal.switching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;

/**
 * The admittances that a sequence may have when the switching did not show them, as in zero
 * sequence with a bank in delta. They are those of the order's other sequence, times the factors of
 * {@link OtherSequence}. The supply's factor is resampled by the likelihood of the background
 * source Y·V − I that it implies. That likelihood's scales are our own judgement.
 */
final class UnmeasuredSequence {
  private static final int CANDIDATES = 600;
  private static final int KEPT = 100;

  private final SequenceOrder component;
  private final String supply;

  /** The likely factors of the supply's admittance, by rising size. */
  private final List<Phasor> factors = new ArrayList<>();

  /**
   * The component's own voltage and current narrow the supply's factor: whatever they do not
   * explain must be a background source, and that is no more unbalanced than the plants are, and as
   * often as not far less.
   *
   * @param known the supply's admittance in the other component
   * @param leakage the part of one component that the transformers' errors put into the other
   */
  UnmeasuredSequence(Survey survey, SequenceOrder component, Phasor known, double leakage) {
    this.component = component;
    supply = survey.supply;
    TwoStates states = survey.first;
    double here = 0;
    double there = 0;
    for (String branch : survey.branches) {
      if (!branch.equals(supply)) {
        here += states.current(branch, component).size();
        there += states.current(branch, component.other()).size();
      }
    }
    double background = states.source(supply, component.other(), known);
    double leak =
        leakage * Math.hypot(there, known.abs() * states.before.voltage(component.other()).size());
    double unbalanced = background * Math.min(1, here / there);
    SplittableRandom random = new SplittableRandom(1);
    List<Phasor> candidates = new ArrayList<>();
    double[] cumulative = new double[CANDIDATES];
    double sum = 0;
    for (int i = 0; i < CANDIDATES; i++) {
      candidates.add(OtherSequence.ofSupply(random, component.sequence()));
      double source = states.source(supply, component, known.times(candidates.get(i)));
      sum +=
          density(source, Math.hypot(leak, 0.1 * unbalanced))
              + density(source, Math.hypot(leak, 0.7 * unbalanced));
      cumulative[i] = sum;
    }
    for (int i = 0; factors.size() < KEPT && i < CANDIDATES; i++) {
      while (factors.size() < KEPT && !(cumulative[i] < sum * (factors.size() + 0.5) / KEPT)) {
        factors.add(candidates.get(i));
      }
    }
    factors.sort(Comparator.comparingDouble(Phasor::abs));
  }

  /** This sequence's circuit in one run, from that of the other. */
  SequenceCircuit from(SequenceCircuit known, Evidence evidence) {
    Map<String, Phasor> admittances = new LinkedHashMap<>(known.admittances());
    admittances.replaceAll((branch, admittance) -> admittance.times(factor(evidence, branch)));
    return new SequenceCircuit(admittances, Map.of());
  }

  private Phasor factor(Evidence evidence, String branch) {
    Optional<RandomGenerator> draw = evidence.draw(ModelError.SEQUENCE, evidence.seed(branch));
    if (branch.equals(supply)) {
      return factors.get(draw.map(random -> random.nextInt(KEPT)).orElse(KEPT / 2));
    }
    return draw.map(random -> OtherSequence.ofPlant(random, component.sequence()))
        .orElse(new Phasor(component.sequence() == Sequence.ZERO ? 0.5 : 1, 0));
  }

  /** The density s² / (s² + |z|²)² of a complex value z with heavy tails. */
  private static double density(double size, double scale) {
    return scale > 0 ? Math.pow(scale / (scale * scale + size * size), 2) : 1;
  }
}
