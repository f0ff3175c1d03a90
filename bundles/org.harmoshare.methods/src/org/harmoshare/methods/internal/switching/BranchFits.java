package org.harmoshare.methods.internal.switching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.RandomErrors;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.bus.StatedCapacitors;
import org.harmoshare.methods.internal.fit.Blend;
import org.harmoshare.methods.internal.fit.FittedCircuits;
import org.harmoshare.methods.internal.fit.Observation;
import org.harmoshare.methods.internal.fit.PlantPrior;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sample;

/**
 * The passive circuits of the branches, and the admittances that they give in a run. The constants
 * are our own judgement.
 */
final class BranchFits {
  /** A branch whose admittance is below this part of the bus's is the sum of the probes' errors. */
  private static final double NOTHING = 0.02;

  /** The load that hangs on a supply, as a part of its short-circuit power. */
  private static final double USUAL_LOAD = 0.01;

  /** The spreads of a load that is not measured, and of one that says little of its admittance. */
  private static final double UNKNOWN_SPREAD = 1.5;

  private static final double VAGUE_SPREAD = 1.2;

  private record BranchSequence(String branch, Sequence sequence) {}

  private final Survey survey;
  private final boolean fitted;
  private final Map<BranchSequence, FittedCircuits> circuits = new HashMap<>();
  private final Set<BranchSequence> moved = new HashSet<>();

  /**
   * The nominal result is the circuits' if {@code fitted}. Otherwise they only widen the intervals,
   * and only of sources that respond.
   */
  BranchFits(MeteredBus bus, Survey survey, boolean fitted) {
    this.survey = survey;
    this.fitted = fitted;
    StatedCapacitors stated = new StatedCapacitors(bus.evidence(), survey.first.before);
    for (String branch : survey.branches) {
      for (Sequence sequence : Sequence.values()) {
        BranchSequence key = new BranchSequence(branch, sequence);
        List<Observation> seen = survey.observations(branch, sequence);
        // A change behind the supply is put down to movement: the background responds to nothing.
        if (branch.equals(survey.supply)
            || 2 * seen.stream().filter(one -> one.moved() > one.noise()).count() > seen.size()) {
          moved.add(key);
        }
        if (seen.isEmpty() || isAbsent(branch, sequence)) {
          continue;
        }
        PlantPrior prior = prior(branch, sequence, stated);
        if (fitted) {
          circuits.put(key, new FittedCircuits(prior, seen, 1));
        } else {
          FittedCircuits.ifSourcesRespond(prior, seen).ifPresent(found -> circuits.put(key, found));
        }
      }
    }
  }

  Optional<FittedCircuits> of(String branch, Sequence sequence) {
    return Optional.ofNullable(circuits.get(new BranchSequence(branch, sequence)));
  }

  /** Whether a branch's admittances are those of no passive circuit with steady sources. */
  boolean sourcesChanged(String branch) {
    return Stream.of(Sequence.values())
        .flatMap(sequence -> of(branch, sequence).stream())
        .anyMatch(FittedCircuits::sourcesRespond);
  }

  /** The same, where its load did not move: the mark of converters. */
  boolean sourcesRespond(String branch) {
    return sourcesChanged(branch) && !moved.contains(new BranchSequence(branch, Sequence.ROTATING));
  }

  /** Whether a component has admittances at all. */
  boolean knows(SequenceOrder component) {
    return !survey.changed(component).isEmpty()
        || (fitted && of(survey.supply, component.sequence()).isPresent());
  }

  /** How to take a branch's measured admittance in one run. */
  Blend blend(Evidence evidence, String branch, SequenceOrder component) {
    BranchSequence key = new BranchSequence(branch, component.sequence());
    String name = evidence.seed(branch) + " " + component.order() + " " + component.sequence();
    FittedCircuits found = circuits.get(key);
    double movement = survey.observation(branch, component).map(Observation::moved).orElse(0.0);
    if (found == null) {
      return Blend.MEASURED.plus(movement(evidence, name, component, movement));
    }
    ModelError ofSources = moved.contains(key) ? ModelError.MOVEMENT : ModelError.CONVERTERS;
    ModelError cause = fitted ? ModelError.CIRCUIT : ofSources;
    Blend nominal = fitted ? found.mean(component.order()) : Blend.MEASURED;
    RandomGenerator choice = evidence.draw(cause, evidence.seed(branch)).orElse(null);
    if (choice == null) {
      return nominal;
    }
    // A source moves alike at every order, so a circuit can take up a part of that unseen.
    if (choice.nextBoolean() && moved.contains(key) && movement > 0) {
      Phasor error = movement(evidence, name, component, movement);
      return nominal.plus(error.times(Math.max(nominal.weight(), 0.5)));
    }
    return found.sample(
        choice.nextInt(found.size()), component.order(), evidence.draw(cause, name).orElseThrow());
  }

  /** One pair shows the size of a movement only roughly, so that size is sampled too. */
  private Phasor movement(Evidence evidence, String name, SequenceOrder component, double size) {
    RandomGenerator random =
        size > 0 ? evidence.draw(ModelError.MOVEMENT, name).orElse(null) : null;
    if (random == null) {
      return Phasor.ZERO;
    }
    double factor = survey.hasScatter(component) ? 1 : RandomErrors.logUniform(random, 0.6, 2.5);
    return Sample.complexGaussian(random, size * factor);
  }

  private boolean isAbsent(String branch, Sequence sequence) {
    List<Observation> seen = survey.observations(branch, sequence);
    if (seen.stream()
        .anyMatch(one -> !(one.admittance().absSquared() > 0) || !one.admittance().isFinite())) {
      return true;
    }
    return branch.equals(Share.REST)
        && (Percentiles.of(survey.partsOfTotal(branch, sequence), 75) < NOTHING
            || seen.stream().allMatch(one -> one.admittance().abs() < one.noise()));
  }

  private PlantPrior prior(String branch, Sequence sequence, StatedCapacitors stated) {
    // A case does not say which of its capacitors carry zero sequence.
    List<Bank> banks =
        stated
            .of(branch)
            .flatMap(known -> withoutTestBank(branch, known))
            .filter(known -> sequence == Sequence.ROTATING || known.isEmpty())
            .orElse(null);
    Observation lowest = survey.observations(branch, sequence).get(0);
    double shortCircuit =
        Math.max(Math.abs(survey.inductiveAdmittance(survey.supply)), lowest.admittance().abs());
    if (branch.equals(survey.supply)) {
      return new PlantPrior(
          USUAL_LOAD * shortCircuit, PlantPrior.SUPPLIED_SPREAD, shortCircuit, banks, true);
    }
    TwoStates states = survey.first;
    SequenceOrder fundamental = SequenceOrder.of(1);
    Phasor load = states.current(branch, fundamental).over(states.before.voltage(fundamental));
    if (!(load.abs() > 0) || !load.isFinite()) {
      return new PlantPrior(USUAL_LOAD * shortCircuit, UNKNOWN_SPREAD, 0, banks, true);
    }
    // What a generator delivers says little of its admittance, and a plant may have no neutral.
    boolean telling = load.re() > 0 && sequence == Sequence.ROTATING;
    return new PlantPrior(
        load.abs(), telling ? PlantPrior.METERED_SPREAD : VAGUE_SPREAD, 0, banks, true);
  }

  /**
   * A network may have the switched bank in service, but that is no part of any branch. Nothing if
   * it has no other.
   */
  private Optional<List<Bank>> withoutTestBank(String branch, List<Bank> known) {
    TwoStates states = survey.first;
    List<Bank> others = new ArrayList<>(known);
    if (states.holdsBank(branch)) {
      double test = states.bank(1).abs();
      known.stream()
          .filter(bank -> Math.abs(bank.susceptance() / test - 1) < 0.02)
          .findFirst()
          .ifPresent(others::remove);
    }
    return others.isEmpty() && !known.isEmpty() ? Optional.empty() : Optional.of(others);
  }
}
