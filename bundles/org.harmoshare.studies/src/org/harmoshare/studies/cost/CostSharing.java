package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.parties.PartyNames;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Sampled;

/**
 * Turns voltage shares into money. A payer's part of the cost is Σ w·p over the orders and phases,
 * with w from {@link Weighing} and p from {@link OrderCharges}. docs/reports.md states the
 * policies.
 */
final class CostSharing {
  private CostSharing() {}

  /** By the first of the results that has shares of the voltage, and not from magnitudes alone. */
  static CostSplit split(Remedy remedy, CostPolicy policy, CostBasis basis) {
    PartyNames.requireDistinct(Cases.owner(remedy));
    BigDecimal cost = Bill.cost(basis.amount());
    Allocation result = chosen(basis.results());
    Compliance compliance = basis.compliance();
    if (policy != CostPolicy.SQUARED_VOLTAGE
        && compliance != null
        && !compliance.scope().misrated().isEmpty()) {
      throw new BadInputException(
          tr(
              "the cost is split by limits that depend on the nominal voltage, but {0}.",
              compliance.scope().misrated()));
    }
    if (policy != CostPolicy.EXCESS_OVER_ALLOWANCE) {
      return byShares(remedy, policy, cost, result, basis);
    }
    // Each party's part is its excess over the sum of all, so one wrong emission moves them all.
    FailedShares.requireNone(result.failedChecks());
    return AllowanceSharing.split(
        remedy, cost, result, basis.allowances().apply(result), basis.sourceless());
  }

  private static CostSplit byShares(
      Remedy remedy, CostPolicy policy, BigDecimal cost, Allocation result, CostBasis basis) {
    Case study = Cases.owner(remedy);
    PeriodShares period = policy == CostPolicy.READINGS_OVER_LIMIT ? result.period() : null;
    PeriodShares overLimit = period == null || period.overLimit().isEmpty() ? null : period;
    List<ShareTable> tables = billable(overLimit == null ? result.shares() : overLimit.overLimit());
    OrderWeights voltages = basis.weighing(study, result).map(OrderWeights::new).orElse(null);
    Weighing weighing = Weighing.of(policy, overLimit, voltages, basis.compliance(), tables);
    OrderCharges.Rules rules =
        new OrderCharges.Rules(
            tables,
            result.basis(),
            policy == CostPolicy.MAGNITUDE_CONVENTION,
            basis.sourceless(),
            AmplificationCharges.of(study, result));
    List<OrderCharges> orders = new ArrayList<>();
    weighing.weights().forEach((slot, weight) -> orders.add(new OrderCharges(slot, weight, rules)));
    FailedShares failed =
        new FailedShares(
            orders.stream()
                .flatMap(one -> one.metered.stream())
                .filter(Share::hasFailedCheck)
                .toList());
    Predicate<Payer> doubtful = payer -> orders.stream().anyMatch(one -> one.isUncertain(payer));
    List<CostSplit.Payment> payments =
        failed.outOf(Bill.payments(cost, parts(tables, orders), doubtful));
    SortedMap<Integer, Double> weights = weighing.byOrder();
    List<CostSplit.Line> lines =
        payments.stream()
            .map(CostSplit.Payment::payer)
            .filter(payer -> payer.kind() != Payer.Kind.AMPLIFIER)
            .flatMap(payer -> weights.keySet().stream().map(order -> line(payer, order, orders)))
            .toList();
    return new CostSplit(
        remedy.getTitle(),
        cost,
        remedy.getCurrency(),
        result.name(),
        CostNotes.rule(weighing, rules),
        payments,
        weights,
        CostNotes.of(result, weighing, rules.amplification(), orders, payments),
        result.analysisId(),
        lines,
        failed.note(),
        result.labels());
  }

  private static Allocation chosen(List<Allocation> results) {
    for (Allocation result : results) {
      if (!result.causes().magnitudesOnly() && !billable(result.shares()).isEmpty()) {
        return result;
      }
    }
    results.forEach(Allocation::requireAngles);
    throw new BadInputException(
        tr(
            "a cost is split by shares of the voltage, and there are none. Shares of a current never say who pays."));
  }

  /** The shares of the voltage, with no figure where a check failed. */
  private static List<ShareTable> billable(List<Share> shares) {
    return ShareTable.of(
        shares.stream()
            .filter(share -> share.key().quantity() == Quantity.VOLTAGE)
            .map(
                share ->
                    share.hasFailedCheck() ? share.withheld(share.trust().failedChecks()) : share)
            .toList());
  }

  /** Each payer's part of the whole cost. A party that owes nothing is listed too. */
  private static Sampled<Map<Payer, Double>> parts(
      List<ShareTable> tables, List<OrderCharges> orders) {
    List<Share> shares = tables.stream().flatMap(table -> table.shares().stream()).toList();
    List<String> parties = shares.stream().map(share -> share.key().party()).distinct().toList();
    return Sampled.of(
        shares.stream().mapToInt(share -> share.samples().size()).max().orElse(0),
        sample -> {
          Map<Payer, Double> parts = Bill.blank(parties);
          for (OrderCharges one : orders) {
            one.parts(sample)
                .forEach((payer, part) -> parts.merge(payer, one.weight * part, Double::sum));
          }
          return parts;
        });
  }

  private static CostSplit.Line line(Payer payer, int order, List<OrderCharges> orders) {
    double weight = 0;
    double share = 0;
    double charged = 0;
    for (OrderCharges phase : orders) {
      if (phase.slot.order() == order) {
        weight += phase.weight;
        share += phase.weight * phase.share(payer);
        charged += phase.weight * phase.parts(Sample.NOMINAL).getOrDefault(payer, 0.0);
      }
    }
    return new CostSplit.Line(payer, order, share / weight, 100 * charged / weight);
  }
}
