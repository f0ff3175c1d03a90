package org.harmoshare.studies.remedy.design;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.Noun;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.model.pcc.PredictionBasis;
import org.harmoshare.studies.remedy.DetunedBank;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;
import org.jspecify.annotations.Nullable;

/** What must be said beside a prediction. */
final class RemedyNotes {
  /** A basis may differ from the assessment by this part before it is warned of. */
  private static final double MISMATCH = 0.2;

  private final Prediction.Source source;
  private final RemedyInputs inputs;
  private final Allocation result;

  /**
   * The worst indicator over its limit, as the case's assessment found it; NaN if there is none.
   */
  private final double assessed;

  RemedyNotes(Prediction.Source source, RemedyInputs inputs, @Nullable Compliance compliance) {
    this.source = source;
    this.inputs = inputs;
    result = inputs.bus.result();
    assessed =
        Optional.ofNullable(compliance)
            .flatMap(one -> one.worst(Quantity.VOLTAGE))
            .map(Compliance.Indicator::ratio)
            .orElse(Double.NaN);
  }

  /**
   * {@code failedCap} is the reactive power within which no design was found; 0 if one was, or none
   * was sought.
   */
  List<String> warnings(
      Mitigation mitigation, Prediction.Review review, MitigatedBus after, double failedCap) {
    List<String> text = new ArrayList<>();
    boolean passive = !mitigation.filters().isEmpty() || !mitigation.detunings().isEmpty();
    double before = inputs.limits.ratioToLimit(BusLimits.Change.NONE);
    if (Math.abs(before - assessed) > MISMATCH * Math.max(1, assessed)) {
      text.add(
          tr(
              "This prediction starts from a bus at {0} % of its limits, but the assessment found {1} %. It holds only for the first of these states.",
              Texts.fixed(100 * before, 0), Texts.fixed(100 * assessed, 0)));
    }
    if (Math.abs(after.equipment.highestRise() - 1) > 1.01 * Designer.MOST_RISE) {
      text.add(tr("So much reactive power moves the fundamental by over 5 %."));
    }
    if (!result.equivalent().steadySources()
        && (passive || mitigation.bank() > 0 || mitigation.activeFilter() > 0)) {
      text.add(
          tr(
              "Converter currents change once a filter is installed. The intervals allow for that only roughly, so measure again after commissioning."));
    }
    if (failedCap > 0) {
      text.add(
          tr(
              "No set of up to four branches within {0} meets every requirement. This is the best that was found.",
              Quantities.format(failedCap, "var", 3)));
    }
    if (after.resonance() > Equipment.MOST_GAIN) {
      text.add(
          tr(
              "Within the tolerances, a new resonance may multiply an order that has a source by {0}.",
              Texts.number(after.resonance(), 2)));
    }
    if (passive && review.confidence() < 100 * inputs.confidence - 1e-9) {
      text.add(
          tr(
              "With the parts at their tolerances, the confidence that the limits on the voltage hold is {0} %, where {1} % is asked for.",
              Texts.fixed(review.confidence(), 0), Texts.number(100 * inputs.confidence)));
    }
    List<String> unpriced = review.unpriced();
    if (!unpriced.isEmpty() && unpriced.size() < review.parts().size()) {
      text.add(
          tr(
              "These parts have no price, and are not in the cost of the parts: {0}.",
              String.join("; ", unpriced)));
    }
    return text;
  }

  List<String> notes(Mitigation mitigation, Prediction.Review review, boolean designed) {
    PeriodShares period = result.period();
    List<String> text = new ArrayList<>(List.of(origin()));
    if (period != null && inputs.limits.rules.size() == 1) {
      text.add(
          tr(
              "Each figure is the {0}th percentile of the readings from {1} to {2}.",
              Texts.number(inputs.decidingRule.rule().percentile()),
              Trend.clock(period.from()),
              Trend.clock(period.to())));
    }
    if (inputs.limits.rules.size() > 1) {
      text.add(
          tr(
              "Each limit is held to every rule. The voltages are the percentile of the rule that decides, which is the {0}th.",
              Texts.number(inputs.decidingRule.rule().percentile())));
    }
    if (!inputs.impedance.fitted().isEmpty()) {
      text.add(
          tr(
              "At orders {0} it rests on a curve fitted to the other orders, and not on a measurement.",
              inputs.impedance.fitted().stream()
                  .map(index -> inputs.bus.orders()[index])
                  .toList()));
    }
    boolean passive = !mitigation.filters().isEmpty() || !mitigation.detunings().isEmpty();
    if (source.basis() == PredictionBasis.MEASURED && (passive || mitigation.bank() > 0)) {
      text.add(
          tr(
              "The rise in the fundamental, and the impedance between the orders, rest on a fitted curve."));
    }
    if (designed && review.robust() && !passive) {
      text.add(tr("The limits on the voltage hold as the bus is, so it needs no filter for them."));
    } else if (review.robust() && passive) {
      text.add(
          source.basis() == PredictionBasis.NETWORK
              ? tr(
                  "The limits on the voltage also hold with the parts anywhere within their tolerances.")
              : tr(
                  "With the parts anywhere within their tolerances, the limits on the voltage hold with a confidence of {0} %.",
                  Texts.fixed(Math.min(99, review.confidence()), 0)));
    }
    review.detuned().forEach(bank -> text.add(detuned(bank)));
    if (mitigation.steps() > 0) {
      text.add(
          mitigation.steps() == 1
              ? tr(
                  "A controller switches the filters off whenever they would make the power factor lead.")
              : tr(
                  "A controller switches the filters in {0} equal steps, so that they never make the power factor lead.",
                  mitigation.steps()));
    }
    if (mitigation.activeFilter() > 0) {
      text.add(
          tr(
              "The active filter is taken to be controlled by the bus's voltage, and to cancel the same part of every order as far as its current goes."));
    }
    if (!mitigation.cuts().isEmpty()) {
      text.add(tr("A cut is of every order at which the party's share is determined."));
    }
    text.add(
        inputs.load.isKnown()
            ? tr(
                "The power factor is that of the metered customers and the bus's bank; other load is not seen.")
            : tr(
                "The reactive power of the load is not known, so check that the power factor will not lead."));
    text.add(tr("Only the limits on the voltage are predicted, and not those on current."));
    return text;
  }

  private String detuned(DetunedBank bank) {
    String size =
        Quantities.format(bank.branch().spec().reactivePower() * (1 - bank.detuning()), "var", 3);
    Noun owner = PartyLabels.BY_NAME.noun(bank.owner());
    String rated = Quantities.format(bank.ratedVoltage(), "V", 3);
    return bank.bears()
        ? tr(
            "The reactor raises the voltage on the capacitors of {0} ({1}), and at a rating of {2} they can take it.",
            owner, size, rated)
        : tr(
            "The reactor raises the voltage on the capacitors of {0} ({1}). At a rating of {2} they cannot take it, and must be replaced by ones rated for {3}.",
            owner, size, rated, Quantities.format(bank.branch().ratedVoltage(), "V", 3));
  }

  private String origin() {
    if (source.basis() == PredictionBasis.NETWORK) {
      return tr("This is worked out from the modelled network, and is as right as that is.");
    }
    return source.given()
        ? tr(
            "This is worked out from the measured voltages and the impedances that \"{0}\" was given, and is as right as those are.",
            result.name())
        : tr(
            "This is worked out from what \"{0}\" measured, with no modelled network.",
            result.name());
  }
}
