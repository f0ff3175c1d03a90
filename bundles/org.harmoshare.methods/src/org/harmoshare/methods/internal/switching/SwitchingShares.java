package org.harmoshare.methods.internal.switching;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.OwnEffect;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.fit.Blend;
import org.harmoshare.methods.internal.fit.Observation;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * A switching test that has been surveyed, ready to give its shares in each Monte Carlo sample.
 * Each switching gives the branches' admittances Y, and so a party's part (Y·V − I)/ΣY of the
 * voltage with the bank off.
 */
public final class SwitchingShares implements Consumer<MeteredBus> {
  /**
   * An order is shared only if at most this part of its voltage is in a sequence that was not
   * measured (our own judgement).
   */
  private static final double MOST_UNMEASURED = 0.7;

  private final Switchings switchings;
  private final Survey survey;
  private final BranchFits fits;
  private final Map<SequenceOrder, UnmeasuredSequence> guesses = new HashMap<>();
  private final Map<Integer, String> refusals = new HashMap<>();

  /** Takes Y = ΔI/ΔV order by order or, if {@code fitted}, the admittances of passive circuits. */
  public SwitchingShares(MeteredBus bus, boolean fitted) {
    bus.tell(Findings::wholeRecordOnly);
    bus.tell(Findings::superposition);
    switchings = Switchings.of(bus);
    survey = new Survey(bus, switchings.states(bus));
    fits = new BranchFits(bus, survey, fitted);
    Optional<String> reactor = SetUpCheck.otherReactor(bus, survey);
    boolean wrong = reactor.isPresent() || SetUpCheck.apply(bus, survey, fits);
    for (int order : bus.orders()) {
      if (reactor.isPresent()) {
        refusals.put(order, reactor.get());
      } else if (wrong && fitted) {
        refusals.put(
            order,
            tr(
                "No passive circuit has the negative resistances that were measured. Check the set-up."));
      } else {
        fillIn(bus, order);
      }
    }
    if (!wrong) {
      explain(bus, fitted);
    }
    if (fitted && !wrong) {
      Curves.of(survey, fits).forEach(bus.findings()::curve);
    }
  }

  @Override
  public void accept(MeteredBus bus) {
    List<TwoStates> all = switchings.states(bus);
    for (int order : bus.orders()) {
      String refusal = refusals.get(order);
      if (refusal == null) {
        share(bus, all, order);
      } else {
        bus.parties().forEach(party -> bus.undetermined(order, party, refusal));
      }
    }
  }

  /** Makes up for the order's component that was not measured, or says why that cannot be done. */
  private void fillIn(MeteredBus bus, int order) {
    BusCapture before = survey.first.before;
    for (SequenceOrder component : bus.components(order)) {
      if (fits.knows(component)) {
        continue;
      }
      if (bus.components(order).contains(component.other())
          && fits.knows(component.other())
          && before.voltage(component).size() <= MOST_UNMEASURED * before.voltage(order).size()) {
        double leakage = bus.evidence().parameters().quantity("transformer-class") / 100;
        Phasor measured =
            survey
                .observation(survey.supply, component.other())
                .map(Observation::admittance)
                .orElse(Phasor.ZERO);
        Phasor known = fits.blend(bus.evidence(), survey.supply, component.other()).of(measured);
        guesses.put(component, new UnmeasuredSequence(survey, component, known, leakage));
      } else {
        refusals.putIfAbsent(
            order,
            survey.reaches(component) || !before.hasVoltage(order)
                ? tr("The switching changed the voltage at this order by no more than the noise.")
                : tr(
                    "This order is mostly of zero sequence, which the bank does not carry. Switch a bank in earthed star."));
      }
    }
  }

  private void explain(MeteredBus bus, boolean fitted) {
    List<String> responding = bus.parties().stream().filter(fits::sourcesRespond).toList();
    if (responding.isEmpty()) {
      bus.tell(Findings::steadySources);
    } else {
      bus.findings()
          .note(
              fitted
                  ? tr(
                      "The harmonic currents of {0} change when the bank is switched, as those of converters do. The fit allows for that.",
                      responding)
                  : tr(
                      "The harmonic currents of {0} change when the bank is switched, as those of converters do, so the measured impedances are not the passive ones and may have a negative resistance. The intervals allow for that; the passive fit gives more accurate shares.",
                      responding));
    }
    if (survey.all.size() == 1) {
      bus.findings()
          .note(
              tr(
                  "This rests on one switching. A source that changed between its two states may not show in one pair; repeat the switching in one recording to check."));
    }
  }

  /** Each switching gives its own shares, and those are averaged. */
  private void share(MeteredBus bus, List<TwoStates> all, int order) {
    List<Integer> used =
        bus.components(order).stream()
            .map(survey::changed)
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of(0));
    BusCapture first = all.get(used.get(0)).before;
    double weight = 1.0 / used.size();
    Map<String, OwnEffect> effects = new LinkedHashMap<>();
    Map<SequenceOrder, SequenceCircuit> means = new LinkedHashMap<>();
    Map<SequenceOrder, Map<String, Blend>> blends = new HashMap<>();
    for (int s : used) {
      BusCapture before = all.get(s).before;
      Map<String, OwnEffect> here = new HashMap<>();
      for (SequenceOrder component : bus.components(order)) {
        SequenceCircuit circuit = circuit(bus, all, s, component, blends);
        means.merge(component, circuit.times(weight), SequenceCircuit::plus);
        for (String party : bus.parties()) {
          here.merge(party, circuit.effect(all.get(s), party, component), OwnEffect::plus);
        }
      }
      for (String party : bus.parties()) {
        OwnEffect effect = Objects.requireNonNull(here.get(party));
        PhaseValues voltage = rescaled(effect.voltage(), before, first, one -> one.voltage(order));
        PhaseValues current =
            rescaled(effect.current(), before, first, one -> one.current(party, order));
        OwnEffect part = new OwnEffect(voltage.times(weight), current.times(weight));
        effects.merge(party, part, OwnEffect::plus);
      }
    }
    effects.forEach((party, effect) -> effect.report(bus, first, order, party));
    means.keySet().removeAll(guesses.keySet());
    means.forEach((component, circuit) -> circuit.report(bus, component));
  }

  /**
   * The branches' admittances at one switching. {@code blends} keeps one sample of each component
   * for all switchings.
   */
  private SequenceCircuit circuit(
      MeteredBus bus,
      List<TwoStates> all,
      int switching,
      SequenceOrder component,
      Map<SequenceOrder, Map<String, Blend>> blends) {
    UnmeasuredSequence guess = guesses.get(component);
    Map<String, Phasor> admittances = new LinkedHashMap<>();
    Map<String, Double> uneven = new HashMap<>();
    if (guess != null) {
      circuit(bus, all, switching, component.other(), blends)
          .admittances()
          .forEach(
              (branch, known) ->
                  admittances.put(branch, known.times(guess.factor(bus.evidence(), branch))));
      return new SequenceCircuit(admittances, uneven);
    }
    List<Integer> changed = survey.changed(component);
    boolean own = changed.contains(switching);
    TwoStates nearest = all.get(own || changed.isEmpty() ? switching : changed.get(0));
    double circuitsPart = 0;
    for (String branch : survey.branches) {
      Blend blend =
          blends
              .computeIfAbsent(component, unused -> new HashMap<>())
              .computeIfAbsent(branch, unused -> fits.blend(bus.evidence(), branch, component));
      Phasor measured = changed.isEmpty() ? Phasor.ZERO : nearest.admittance(branch, component);
      admittances.put(branch, blend.of(measured));
      circuitsPart = all.get(0).holdsBank(branch) ? 1 - blend.weight() : circuitsPart;
      if (own && component.sequence() == Sequence.ROTATING && bus.phases().size() > 1) {
        uneven.put(branch, blend.weight());
      }
    }
    // The circuits were fitted for the bank as it is stated, and the whole bus's admittance goes by
    // its size.
    double resized =
        changed.isEmpty()
            ? all.get(0).bank(1).abs() / survey.first.bank(1).abs() - 1
            : all.get(changed.get(0)).sizeOver(survey.all.get(changed.get(0)), component) - 1;
    Phasor total = admittances.values().stream().reduce(Phasor.ZERO, Phasor::plus);
    admittances.merge(all.get(0).holder, total.times(circuitsPart * resized), Phasor::plus);
    return new SequenceCircuit(admittances, uneven);
  }

  /** A part of one capture's total, as the same part of another capture's, phase by phase. */
  private static PhaseValues rescaled(
      PhaseValues part, BusCapture from, BusCapture to, Function<BusCapture, PhaseValues> total) {
    if (from.equals(to)) {
      return part;
    }
    PhaseValues own = total.apply(from);
    PhaseValues other = total.apply(to);
    return PhaseValues.of(part.count(), p -> part.get(p).over(own.get(p)).times(other.get(p)));
  }
}
