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

  /** Those of one recording; none for two captures. */
  private final List<Switching> switchings;

  private final Survey survey;
  private final BranchFits fits;
  private final Map<SequenceOrder, UnmeasuredSequence> guesses = new HashMap<>();
  private final Map<Integer, String> refusals = new HashMap<>();

  /** Takes Y = ΔI/ΔV order by order or, if {@code fitted}, the admittances of passive circuits. */
  public SwitchingShares(MeteredBus bus, boolean fitted) {
    bus.tell(Findings::wholeRecordOnly);
    bus.tell(Findings::superposition);
    switchings = bus.hasRecording() ? BankSearch.switchings(bus) : List.of();
    survey = new Survey(bus, TwoStates.of(switchings, bus));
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
    List<TwoStates> all = TwoStates.of(switchings, bus);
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
      SequenceOrder other = component.other();
      if (bus.components(order).contains(other)
          && fits.knows(other)
          && before.voltage(component).size() <= MOST_UNMEASURED * before.voltage(order).size()) {
        double leakage = bus.evidence().parameters().quantity("transformer-class") / 100;
        Phasor measured =
            survey
                .observation(survey.supply, other)
                .map(Observation::admittance)
                .orElse(Phasor.ZERO);
        Phasor known = fits.blend(bus.evidence(), survey.supply, other).of(measured);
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

    Map<SequenceOrder, List<SequenceCircuit>> circuits = new LinkedHashMap<>();
    for (SequenceOrder component : bus.components(order)) {
      circuits.put(component, circuits(bus, all, used, component));
    }
    for (String party : bus.parties()) {
      OwnEffect mean = OwnEffect.none(bus);
      for (int n = 0; n < used.size(); n++) {
        TwoStates states = all.get(used.get(n));
        OwnEffect own = OwnEffect.none(bus);
        for (Map.Entry<SequenceOrder, List<SequenceCircuit>> one : circuits.entrySet()) {
          own = own.plus(one.getValue().get(n).effect(states, party, one.getKey()));
        }
        PhaseValues voltage =
            rescaled(own.voltage(), states.before, first, at -> at.voltage(order));
        PhaseValues current =
            rescaled(own.current(), states.before, first, at -> at.current(party, order));
        mean = mean.plus(new OwnEffect(voltage.times(weight), current.times(weight)));
      }
      mean.report(bus, first, order, party);
    }
    circuits.keySet().removeAll(guesses.keySet());
    circuits.forEach((component, each) -> SequenceCircuit.report(each, bus, component));
  }

  /** The branches' admittances at each of some switchings, with one sample of their errors. */
  private List<SequenceCircuit> circuits(
      MeteredBus bus, List<TwoStates> all, List<Integer> used, SequenceOrder component) {
    UnmeasuredSequence guess = guesses.get(component);
    if (guess != null) {
      return circuits(bus, all, used, component.other()).stream()
          .map(known -> guess.from(known, bus.evidence()))
          .toList();
    }
    Map<String, Blend> blends = new LinkedHashMap<>();
    survey.branches.forEach(one -> blends.put(one, fits.blend(bus.evidence(), one, component)));
    return used.stream().map(switching -> circuit(all, switching, component, blends)).toList();
  }

  private SequenceCircuit circuit(
      List<TwoStates> all, int switching, SequenceOrder component, Map<String, Blend> blends) {
    Map<String, Phasor> admittances = new LinkedHashMap<>();
    Map<String, Double> uneven = new HashMap<>();
    List<Integer> changed = survey.changed(component);
    boolean own = changed.contains(switching);
    TwoStates nearest = all.get(own || changed.isEmpty() ? switching : changed.get(0));
    blends.forEach(
        (branch, blend) -> {
          Phasor measured = changed.isEmpty() ? Phasor.ZERO : nearest.admittance(branch, component);
          admittances.put(branch, blend.of(measured));
          if (own
              && component.sequence() == Sequence.ROTATING
              && nearest.before.phases().size() > 1) {
            uneven.put(branch, blend.weight());
          }
        });
    double circuitsPart = 1 - Objects.requireNonNull(blends.get(nearest.holder)).weight();
    // The circuits were fitted for the bank as it is stated, and the whole bus's admittance goes by
    // its size.
    double resized =
        changed.isEmpty()
            ? all.get(0).bank(1).abs() / survey.first.bank(1).abs() - 1
            : all.get(changed.get(0)).sizeOver(survey.all.get(changed.get(0)), component) - 1;
    Phasor total = admittances.values().stream().reduce(Phasor.ZERO, Phasor::plus);
    admittances.merge(nearest.holder, total.times(circuitsPart * resized), Phasor::plus);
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
