package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.methods.internal.steps.SwitchedBank;
import org.harmoshare.signal.Phasor;

/**
 * Superposition over a trend: (Y·V − I) / Y_total at each reading, with the admittances for the
 * bank's state.
 */
public final class TrendSuperposition implements TrendMethod.Attribution {
  private final LoggedModes modes;
  private final List<Integer> states;
  private final SwitchedBank bank;
  private final LoadVariation variation;
  private final StepCheck check;

  public TrendSuperposition(Readings readings, Evidence evidence, TrendFindings findings) {
    if (readings.kind() == Readings.Kind.MAGNITUDES) {
      throw new BadInputException(
          readings.source(),
          tr(
              "this method needs the harmonics' angles, and the trend has only magnitudes. Natural variation gives a rough share from those."));
    }
    findings.superposition();
    modes = new LoggedModes(readings);
    states = readings.states();
    bank = new SwitchedBank(modes, evidence, findings);
    bank.explain(evidence, findings);
    variation = new LoadVariation(modes, evidence.parties());
    GivenImpedances.explain(readings, findings);
    check = new StepCheck(modes, bank, evidence, findings);
    for (int order : evidence.orders()) {
      for (String party : evidence.parties()) {
        for (Side side : Side.values()) {
          evidence
              .impedance(party, side, order)
              .ifPresent(
                  given ->
                      check.compare(
                          order,
                          party,
                          side,
                          given.inverse(),
                          GivenImpedances.tolerance(evidence) / given.abs()));
        }
        if (Arrays.stream(Side.values())
            .flatMap(side -> evidence.impedance(party, side, order).stream())
            .anyMatch(impedance -> impedance.re() < -0.03 * impedance.abs())) {
          findings.doubt(
              order,
              party,
              tr(
                  "An impedance seen from a party has a negative real part. Check the direction of that party's probes."));
        }
      }
    }
  }

  @Override
  public void attribute(Evidence evidence, TrendFindings findings) {
    LoadVariation.Drawn loads = variation.draw(evidence);
    IntToDoubleFunction susceptance = bank.susceptance(evidence);
    for (int order : evidence.orders()) {
      for (String party : evidence.parties()) {
        attribute(evidence, susceptance, loads, order, party, findings);
      }
    }
  }

  /** The stiffer side is the one with the supply. */
  private void attribute(
      Evidence evidence,
      IntToDoubleFunction susceptance,
      LoadVariation.Drawn loads,
      int order,
      String party,
      TrendFindings findings) {
    double other = evidence.impedance(party, Side.REST, order).map(Phasor::abs).orElse(0.0);
    Optional<Function<SequenceOrder, Phasor>> own =
        OtherSequence.impedances(evidence, party, Side.PARTY, order, ohms -> ohms.abs() < other);
    double mine = own.map(impedance -> impedance.apply(SequenceOrder.of(order)).abs()).orElse(0.0);
    Optional<Function<SequenceOrder, Phasor>> rest =
        OtherSequence.impedances(evidence, party, Side.REST, order, ohms -> ohms.abs() <= mine);
    if (own.isEmpty() || rest.isEmpty()) {
      findings.undetermined(order, party, tr("The impedances are not given at this order."));
      return;
    }
    findings.impedance(
        party, Side.PARTY, order, Sequence.of(order), own.get().apply(SequenceOrder.of(order)));
    findings.impedance(
        party, Side.REST, order, Sequence.of(order), rest.get().apply(SequenceOrder.of(order)));
    for (SequenceOrder mode : modes.of(order)) {
      Phasor ofParty =
          check.drawn(
              evidence, mode, party, Side.PARTY, loads.own(party, own.get().apply(mode).inverse()));
      Phasor ofRest =
          check.drawn(
              evidence,
              mode,
              party,
              Side.REST,
              loads.rest(party, order, rest.get().apply(mode).inverse()));
      BusAdmittances bus = new BusAdmittances(Map.of(party, ofParty), ofRest);
      for (int state : states) {
        findings.admittances(
            order,
            mode.sequence(),
            state,
            bus.plus(bank.holder, bank.admittance(susceptance, mode, state)));
      }
    }
  }
}
