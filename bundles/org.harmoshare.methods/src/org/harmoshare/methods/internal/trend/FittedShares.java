package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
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
  private final List<FittedOrder> orders = new ArrayList<>();

  /** Superposition shares, or else emissions across all that is not metered. */
  private FittedShares(
      Readings readings, Evidence evidence, TrendFindings findings, boolean emissions) {
    LoggedModes modes = new LoggedModes(readings);
    if (emissions || readings.kind() != Readings.Kind.MAGNITUDES) {
      modes.requireSteadyAngles(evidence.orders());
    }
    bank = SwitchedBank.perhapsUnrated(modes, evidence, findings);
    if (!emissions) {
      bank.check(evidence, findings);
    }
    if (LoadSurvey.span(readings) < SHORT) {
      findings.caution(
          null,
          evidence.parties(),
          tr("The impedances were measured on less than three days of readings."));
    }
    List<String> feeders =
        evidence.parties().stream()
            .filter(party -> !readings.isSupply(party))
            // They are solved in turn, and the order of the list must not move a figure.
            .sorted(Comparator.comparing(evidence::seed))
            .toList();
    List<String> together = new ArrayList<>(feeders);
    List<LoadSurvey> surveys = new ArrayList<>();
    // An emission is across all that is not metered, which a single analyser does not see.
    if (!emissions && feeders.size() == evidence.parties().size()) {
      for (String feeder : feeders) {
        Optional<Readings> own = readings.ofOwnAnalyser(feeder);
        if (own.isPresent()) {
          together.remove(feeder);
          surveys.add(survey(own.get(), List.of(feeder), evidence));
        }
      }
    }
    if (surveys.isEmpty() || !together.isEmpty()) {
      surveys.add(0, survey(readings, together, evidence));
    }
    for (LoadSurvey survey : surveys) {
      orders.addAll(
          evidence.orders().parallelStream()
              .map(order -> new FittedOrder(modes, survey, order, evidence.parties(), emissions))
              .toList());
    }
    orders.removeIf(order -> !order.passes(evidence, findings));
    SupplyCheck.apply(modes, evidence, orders, findings);
    orders.forEach(order -> order.reportVariation(bank, bank.susceptance(evidence), findings));
  }

  /** What each party's own sources cause. */
  public static FittedShares superposition(
      Readings readings, Evidence evidence, TrendFindings findings) {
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
    return new FittedShares(readings, evidence, findings, false);
  }

  /** What each feeder's current drops across all that is not metered. */
  public static FittedShares emissions(
      Readings readings, Evidence evidence, TrendFindings findings) {
    findings.emissions();
    findings.note(
        tr(
            "The impedance is that of all that is not metered, as the feeders' changes of load measure it. The other metered feeders are not part of it."));
    return new FittedShares(readings, evidence, findings, true);
  }

  @Override
  public void attribute(Evidence evidence, TrendFindings findings) {
    IntToDoubleFunction susceptance = bank.susceptance(evidence);
    FitErrors errors = new FitErrors(evidence);
    orders.forEach(order -> order.attribute(bank, susceptance, errors, findings));
  }

  private LoadSurvey survey(Readings readings, List<String> feeders, Evidence evidence) {
    return new LoadSurvey(new LoggedModes(readings), feeders, bank.behind(evidence), evidence);
  }
}
