package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.fit.PassiveCircuit;
import org.harmoshare.methods.internal.fit.ShortCircuitRest;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.methods.internal.steps.MeteredPlants;
import org.harmoshare.methods.internal.steps.SwitchedBank;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * The voltage vector over a trend: −Z·I at each reading, with the impedance for the bank's state.
 */
public final class TrendEmissions implements TrendMethod.Attribution {
  /**
   * A bound is raised by this factor, since a real bus's impedance is not that of its short-circuit
   * power.
   */
  private static final double MARGIN = 1.25;

  private final Readings readings;
  private final LoggedModes modes;
  private final List<Integer> states;
  private final SwitchedBank bank;
  private final LoadVariation variation;
  private final MeteredPlants plants;
  private final @Nullable ShortCircuitRest supply;
  private final StepCheck check;

  private TrendEmissions(Readings readings, Evidence evidence, TrendFindings findings) {
    this.readings = readings;
    modes = new LoggedModes(readings);
    states = readings.states();
    // Magnitudes with no impedance give no bound, and so need no rating.
    boolean needsRating =
        readings.kind() != Readings.Kind.MAGNITUDES
            || evidence.parameters().has(ShortCircuitRest.PARAMETER)
            || evidence.parties().stream()
                .anyMatch(party -> evidence.knowsImpedance(party, Side.REST));
    bank =
        needsRating
            ? new SwitchedBank(modes, evidence, findings)
            : SwitchedBank.perhapsUnrated(modes, evidence, findings);
    bank.explain(evidence, findings);
    plants = new MeteredPlants(modes, evidence);
    variation = new LoadVariation(modes, evidence.parties());
    Map<String, Phasor> loads = new LinkedHashMap<>();
    evidence
        .parties()
        .forEach(
            party ->
                loads.put(
                    party, new Phasor(readings.isSupply(party) ? 0 : modes.admittance(party), 0)));
    supply =
        evidence.parameters().has(ShortCircuitRest.PARAMETER)
            ? new ShortCircuitRest(evidence, loads, Math.sqrt(3) * modes.fundamental())
            : null;
    check = new StepCheck(modes, bank, evidence, findings);
  }

  private void compare(Evidence evidence, String party, int order) {
    // A short-circuit power claims nothing of the zero sequence, and the draws allow for that.
    if (supply != null && Sequence.of(order) == Sequence.ZERO) {
      return;
    }
    Optional<Phasor> rest =
        supply == null
            ? evidence.impedance(party, Side.REST, order)
            : Optional.of(supply.seenFrom(party, evidence).apply(SequenceOrder.of(order)));
    rest.ifPresent(
        ohms ->
            check.compareRest(
                order,
                party,
                ohms.inverse(),
                GivenImpedances.tolerance(evidence) / ohms.abs(),
                supply == null));
  }

  /** With magnitudes alone, it reports the bounds, and no run gives a share. */
  public static TrendMethod.Attribution of(
      Readings readings, Evidence evidence, TrendFindings findings) {
    findings.emissions();
    TrendEmissions emissions = new TrendEmissions(readings, evidence, findings);
    if (readings.kind() != Readings.Kind.MAGNITUDES) {
      GivenImpedances.explain(readings, findings);
      for (String party : evidence.parties()) {
        evidence.orders().forEach(order -> emissions.compare(evidence, party, order));
      }
      return emissions;
    }
    for (String party : evidence.parties()) {
      evidence.orders().forEach(order -> emissions.bound(evidence, party, order, findings));
    }
    findings.note(
        tr(
            "Magnitudes alone give no share. Each party's emission is at most its upper bound, so a low bound rules it out as a cause, while a high one proves nothing. A bound is never billed. It can fail where capacitors that are not stated resonate with the supply."));
    findings.note(
        tr(
            "Next time, log each harmonic's angle against the fundamental voltage, or its active and reactive power."));
    return (drawn, reported) -> {};
  }

  @Override
  public void attribute(Evidence evidence, TrendFindings findings) {
    LoadVariation.Drawn loads = variation.draw(evidence);
    Optional<Map.Entry<String, PassiveCircuit>> first =
        plants.draw(evidence).entrySet().stream().findFirst();
    IntToDoubleFunction susceptance = bank.susceptance(evidence);
    for (String party : evidence.parties()) {
      Function<SequenceOrder, Phasor> modelled =
          supply == null ? null : supply.seenFrom(party, evidence);
      for (int order : evidence.orders()) {
        Function<SequenceOrder, Phasor> rest =
            modelled != null
                ? modelled
                : OtherSequence.impedances(evidence, party, Side.REST, order, any -> true)
                    .orElse(null);
        if (rest == null) {
          findings.undetermined(order, party, tr("The impedances are not given at this order."));
          continue;
        }
        for (SequenceOrder mode : modes.of(order)) {
          Phasor given = rest.apply(mode).inverse();
          Phasor off =
              check
                  .drawn(
                      evidence,
                      mode,
                      party,
                      Side.REST,
                      modelled != null ? given : loads.rest(party, order, given))
                  .inverse();
          if (mode.equals(SequenceOrder.of(order))) {
            findings.impedance(party, Side.REST, order, mode.sequence(), off);
            first
                .filter(plant -> plant.getKey().equals(party))
                .ifPresent(
                    plant ->
                        reportBus(
                            off.inverse().plus(plant.getValue().admittance(order)).inverse(),
                            mode,
                            susceptance,
                            findings));
          }
          for (int state : states) {
            findings.part(
                order,
                party,
                state,
                mode.sequence(),
                Phasor.ZERO,
                withBank(off, party, bank.admittance(susceptance, mode, state)).negate());
          }
        }
      }
    }
  }

  private void reportBus(
      Phasor off, SequenceOrder mode, IntToDoubleFunction susceptance, TrendFindings findings) {
    states.forEach(
        state ->
            findings.busImpedance(
                mode.order(),
                state,
                off.inverse().plus(bank.admittance(susceptance, mode, state)).inverse()));
  }

  /** 125·Σ|Z||I||V| / Σ|V|². */
  private void bound(Evidence evidence, String party, int order, TrendFindings findings) {
    SequenceOrder mode = SequenceOrder.of(order);
    List<Phasor> candidates = new ArrayList<>();
    if (supply != null) {
      candidates.add(supply.alone(evidence).apply(mode));
      candidates.add(supply.seenFrom(party, evidence).apply(mode));
    } else if (evidence.knowsImpedance(party, Side.REST)) {
      evidence.impedance(party, Side.REST, order).ifPresent(candidates::add);
    }
    findings.undetermined(
        order, party, tr("Only magnitudes were logged, which give a bound and no share."));
    IntToDoubleFunction susceptance = bank.susceptance(evidence);
    double[] ohms = new double[states.get(states.size() - 1) + 1];
    for (Phasor off : candidates) {
      Arrays.setAll(
          ohms,
          state ->
              Math.max(
                  ohms[state],
                  withBank(off, party, bank.admittance(susceptance, mode, state)).abs()));
    }
    for (int p = 0; p < modes.phases() && !candidates.isEmpty(); p++) {
      double most = 0;
      double all = 0;
      for (int i = 0; i < readings.count(); i++) {
        double volts = readings.voltage(p, order, i).abs();
        most += ohms[readings.state(i)] * readings.current(party, p, order, i).abs() * volts;
        all += volts * volts;
      }
      findings.bound(p, order, party, 100 * MARGIN * most / all);
    }
  }

  private Phasor withBank(Phasor off, String party, Phasor admittance) {
    return party.equals(bank.holder) ? off : off.over(Phasor.ONE.plus(off.times(admittance)));
  }
}
