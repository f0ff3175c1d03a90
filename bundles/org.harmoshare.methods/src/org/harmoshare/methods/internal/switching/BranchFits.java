package org.harmoshare.methods.internal.switching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** The passive circuits of the branches, and the admittances that they give in a run. */
final class BranchFits {
  /** A branch whose admittance is below this part of the bus's is the sum of the probes' errors. */
  private static final double NOTHING = 0.02;

  /** The load that hangs on a supply, as a part of its short-circuit power. */
  private static final double USUAL_LOAD = 0.01;

  private record BranchSequence(String branch, Sequence sequence) {}

  private final Survey survey;
  private final boolean fitted;
  private final Map<BranchSequence, FittedCircuits> circuits = new HashMap<>();
  private final Map<BranchSequence, ModelError> causes = new HashMap<>();

  /**
   * The nominal result is the circuits' if {@code fitted}. Otherwise they only widen the intervals,
   * and only of sources that answer.
   */
  BranchFits(MeteredBus bus, Survey survey, boolean fitted) {
    this.survey = survey;
    this.fitted = fitted;
    double volts =
        bus.evidence()
            .nominalVoltage()
            .orElse(Math.sqrt(3) * survey.all.get(0).before.voltage(1).size());
    StatedCapacitors stated = new StatedCapacitors(bus.evidence(), volts);
    for (String branch : survey.branches) {
      for (Sequence sequence : Sequence.values()) {
        List<Observation> seen = survey.observations(branch, sequence);
        if (!seen.isEmpty() && !isAbsent(branch, sequence)) {
          PlantPrior prior = prior(branch, sequence, stated);
          (fitted
                  ? Optional.of(new FittedCircuits(prior, seen))
                  : FittedCircuits.ifSourcesRespond(prior, seen))
              .ifPresent(found -> circuits.put(new BranchSequence(branch, sequence), found));
        }
      }
    }
    circuits.forEach(
        (key, found) ->
            causes.put(
                key,
                fitted
                    ? ModelError.CIRCUIT
                    : hasMoved(key) ? ModelError.MOVEMENT : ModelError.CONVERTERS));
  }

  Optional<FittedCircuits> of(String branch, Sequence sequence) {
    return Optional.ofNullable(circuits.get(new BranchSequence(branch, sequence)));
  }

  /** Whether a branch's admittances are those of no passive circuit with steady sources. */
  boolean sourcesChanged(String branch) {
    return Stream.of(Sequence.values())
        .anyMatch(
            sequence -> of(branch, sequence).filter(FittedCircuits::sourcesRespond).isPresent());
  }

  /** The same, where its load did not move: the mark of converters. */
  boolean sourcesRespond(String branch) {
    return sourcesChanged(branch) && !hasMoved(new BranchSequence(branch, Sequence.ROTATING));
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
    if (found == null) {
      return moved(evidence, branch, component, name);
    }
    ModelError cause = causes.getOrDefault(key, ModelError.CIRCUIT);
    Optional<RandomGenerator> choice = evidence.draw(cause, evidence.seed(branch));
    if (choice.isEmpty()) {
      return fitted ? found.mean(component.order()) : Blend.MEASURED;
    }
    // A source moves alike at every order, so a circuit can take up a part of that unseen.
    if (choice.get().nextBoolean()
        && hasMoved(key)
        && survey.observation(branch, component).filter(seen -> seen.moved() > 0).isPresent()) {
      Blend around = fitted ? found.mean(component.order()) : Blend.MEASURED;
      return new Blend(
          around.weight(),
          around
              .offset()
              .plus(
                  moved(evidence, branch, component, name)
                      .offset()
                      .times(Math.max(around.weight(), 0.5))));
    }
    return found.draw(
        choice.get().nextInt(found.size()),
        component.order(),
        evidence.draw(cause, name).orElseThrow());
  }

  /** One pair shows the size of a movement only roughly, so that size is drawn too. */
  private Blend moved(Evidence evidence, String branch, SequenceOrder component, String name) {
    double moved = survey.observation(branch, component).map(Observation::moved).orElse(0.0);
    Optional<RandomGenerator> draw =
        moved > 0 ? evidence.draw(ModelError.MOVEMENT, name) : Optional.empty();
    return draw.map(
            random ->
                new Blend(
                    1,
                    Sample.complexGaussian(
                        random,
                        moved
                            * (survey.hasScatter(component)
                                ? 1
                                : RandomErrors.logUniform(random, 0.6, 2.5)))))
        .orElse(Blend.MEASURED);
  }

  /**
   * A change behind the supply is put down to movement, since the background answers to nothing
   * here.
   */
  private boolean hasMoved(BranchSequence key) {
    List<Observation> seen = survey.observations(key.branch(), key.sequence());
    return key.branch().equals(survey.supply)
        || 2 * seen.stream().filter(one -> one.moved() > one.noise()).count() > seen.size();
  }

  private boolean isAbsent(String branch, Sequence sequence) {
    List<Observation> seen = survey.observations(branch, sequence);
    if (seen.stream()
        .anyMatch(one -> !(one.admittance().absSquared() > 0) || !one.admittance().isFinite())) {
      return true;
    }
    double[] parts =
        seen.stream()
            .mapToDouble(
                one ->
                    one.admittance()
                        .over(survey.total(new SequenceOrder(one.order(), sequence)))
                        .abs())
            .toArray();
    return branch.equals(Share.REST)
        && (Percentiles.of(parts, 75) < NOTHING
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
      return new PlantPrior(USUAL_LOAD * shortCircuit, 1.3, shortCircuit, banks);
    }
    TwoStates states = survey.all.get(0);
    SequenceOrder fundamental = SequenceOrder.of(1);
    Phasor load = states.current(branch, fundamental).over(states.before.voltage(fundamental));
    if (!(load.abs() > 0) || !load.isFinite()) {
      return new PlantPrior(USUAL_LOAD * shortCircuit, 1.5, 0, banks);
    }
    // What a generator delivers says little of its admittance, and a plant may have no neutral.
    return new PlantPrior(
        load.abs(), load.re() > 0 && sequence == Sequence.ROTATING ? 0.3 : 1.2, 0, banks);
  }

  /**
   * A network may have the switched bank in service, but that is no part of any branch. Nothing if
   * it has no other.
   */
  private Optional<List<Bank>> withoutTestBank(String branch, List<Bank> known) {
    TwoStates states = survey.all.get(0);
    List<Bank> others = new ArrayList<>(known);
    known.stream()
        .filter(
            bank ->
                states.holdsBank(branch)
                    && Math.abs(bank.susceptance() / states.bank(1).abs() - 1) < 0.02)
        .findFirst()
        .ifPresent(others::remove);
    return others.isEmpty() && !known.isEmpty() ? Optional.empty() : Optional.of(others);
  }
}
