package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.circuit.ExpectedImpedance;
import org.harmoshare.methods.internal.circuit.FitErrors;
import org.harmoshare.methods.internal.circuit.LoadSurvey;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.methods.internal.steps.SwitchedBank;

/**
 * Shares over a trend, with the whole circuit measured from the trend's own variation. docs/week.md
 * gives the method.
 */
public final class FittedShares implements TrendMethod.Attribution {
  /** In seconds. A shorter trend cannot check one day against the others. */
  private static final double SHORT = 3 * 86_400;

  private final SwitchedBank bank;
  private final Set<FittedOrder> bankKnown = new HashSet<>();
  private final List<FittedOrder> orders = new ArrayList<>();

  /** Superposition shares, or else emissions across all that is not metered. */
  private FittedShares(
      Readings readings,
      Evidence evidence,
      TrendFindings findings,
      Map<SequenceOrder, ExpectedImpedance> known,
      boolean emissions) {
    LoggedModes modes = new LoggedModes(readings);
    if (emissions || readings.kind() != Readings.Kind.MAGNITUDES) {
      modes.requireSteadyAngles(evidence.orders());
    }
    bank = SwitchedBank.perhapsUnrated(modes, evidence, findings);
    if (!emissions) {
      bank.check(evidence, findings);
    }
    if (readings.span() < SHORT) {
      findings.caution(
          null,
          evidence.parties(),
          tr("The impedances were measured on less than three days of readings."));
    }
    List<String> feeders = modes.feeders(evidence, !known.isEmpty());
    // An emission is across all that is not metered, which a single analyser does not see.
    boolean apart = !emissions && known.isEmpty() && feeders.size() == evidence.parties().size();
    Map<Readings, List<String>> analysers =
        feeders.stream()
            .collect(
                Collectors.groupingBy(
                    feeder -> readings.ofOwnAnalyser(feeder).orElse(readings),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (!apart || analysers.isEmpty()) {
      if (analysers.keySet().stream().anyMatch(own -> !own.equals(readings))) {
        findings.doubtEach(
            null,
            evidence.parties(),
            tr(
                "The analysers' clocks differ by a part of a reading. Use natural variation on the customers' feeders, which needs no common clock."));
      }
      analysers = Map.of(readings, feeders);
    }
    analysers.forEach(
        (own, some) -> {
          LoadSurvey survey =
              new LoadSurvey(new LoggedModes(own), some, bank.behind(evidence), known, evidence);
          orders.addAll(
              evidence.orders().parallelStream()
                  .map(
                      order -> new FittedOrder(modes, survey, order, evidence.parties(), emissions))
                  .toList());
        });
    orders.removeIf(order -> !order.passes(evidence, findings));
    SupplyCheck.apply(modes, evidence, orders, findings);
    if (readings.kind() == Readings.Kind.PHASORS && readings.states().size() > 1) {
      measureBank(findings);
    }
    orders.forEach(order -> order.reportVariation(bank, bank.susceptance(evidence), findings));
  }

  /** What each party's own sources cause, with whatever is {@code known} of the impedance. */
  public static FittedShares superposition(
      Readings readings,
      Evidence evidence,
      TrendFindings findings,
      Map<SequenceOrder, ExpectedImpedance> known) {
    findings.superposition();
    if (readings.kind() == Readings.Kind.MAGNITUDES) {
      findings.caution(
          null,
          evidence.parties(),
          tr(
              "Only magnitudes were logged, so the share is rough. Log each harmonic's angle against the fundamental voltage."));
    }
    findings.note(
        tr(
            "Each plant's admittance is measured from how its current follows the voltage changes that others cause. The impedance of the unmetered network is measured from the feeders' load steps."));
    return new FittedShares(readings, evidence, findings, known, false);
  }

  /** What each feeder's current drops across all that is not metered. */
  public static FittedShares emissions(
      Readings readings, Evidence evidence, TrendFindings findings) {
    findings.emissions();
    findings.note(
        tr(
            "The impedance is that of all that is not metered, as the feeders' changes of load measure it. The other metered feeders are not part of it."));
    return new FittedShares(readings, evidence, findings, Map.of(), true);
  }

  @Override
  public void attribute(Evidence evidence, TrendFindings findings) {
    IntToDoubleFunction susceptance = bank.susceptance(evidence);
    FitErrors errors = new FitErrors(evidence);
    orders.forEach(
        order -> order.attribute(bank, susceptance, bankKnown.contains(order), errors, findings));
  }

  /**
   * Neighbours that keep a bank's hours show by their losses at a low order. At a high one, their
   * capacitors may look just like a bank.
   */
  private void measureBank(TrendFindings findings) {
    boolean alone =
        orders.stream()
            .filter(one -> one.order % 6 == 1 || one.order % 6 == 5)
            .findFirst()
            .filter(FittedOrder::measuresBank)
            .isPresent();
    orders.stream()
        .filter(one -> bank.isRated() || (alone && one.measuresBank()))
        .forEach(bankKnown::add);
    List<Integer> unknown =
        orders.stream()
            .filter(one -> !bankKnown.contains(one))
            .map(one -> one.order)
            .distinct()
            .toList();
    if (!unknown.isEmpty()) {
      findings.note(
          tr(
              "At orders {0}, the log cannot tell the switched bank from other equipment that keeps its hours, so its factor of amplification is not given. State the bank's rating to get it.",
              unknown));
    }
  }
}
