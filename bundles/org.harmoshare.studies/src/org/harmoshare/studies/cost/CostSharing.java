package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.parties.PartyNames;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.settings.RemedyTerms;
import org.jspecify.annotations.Nullable;

/** Turns voltage shares into money. docs/reports.md states the policies. */
public final class CostSharing {
  /**
   * Up to this many points, a gap in the sum of the shares is their error and not an unmetered
   * source.
   */
  private static final double GAP = 0.5;

  /** Nobody is billed for a share that is printed as 0.00. */
  private static final double NIL = 0.005;

  private static final double NEGLIGIBLE_WEIGHT = 1e-6;

  private final Remedy remedy;
  private final CostPolicy policy;
  private final Allocation result;

  /** Null unless the cost goes by the readings that break a limit. */
  private final @Nullable PeriodShares overLimit;

  private final List<ShareTable> tables;
  private final Map<Share.Key, double[]> draws = new HashMap<>();
  private final Map<OrderWeights.Slot, Double> weights = new LinkedHashMap<>();
  private final Map<OrderWeights.Slot, List<Share>> bySlot = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  private final Sourceless sourceless;
  private final AmplificationCharges amplification;

  private CostSharing(Remedy remedy, CostPolicy policy, Allocation result, Sourceless sourceless) {
    this.sourceless = sourceless;
    this.remedy = remedy;
    this.policy = policy;
    amplification =
        new AmplificationCharges(
            RemedyTerms.of(Cases.owner(remedy)).isAmplificationCharged()
                ? result.causes().amplification().stream()
                    .filter(one -> isChecked(result, one.order()))
                    .toList()
                : List.of());
    this.result = result;
    PeriodShares period = result.period();
    overLimit =
        policy == CostPolicy.READINGS_OVER_LIMIT && period != null && !period.overLimit().isEmpty()
            ? period
            : null;
    tables = billable(overLimit == null ? result.shares() : overLimit.overLimit());
    tables.forEach(
        table ->
            table
                .shares()
                .forEach(
                    share ->
                        draws.put(
                            share.key(),
                            share.samples().stream().mapToDouble(one -> one).toArray())));
    if (period != null) {
      notes.add(
          period.causes().magnitudesOnly()
              ? tr("Only magnitudes were logged, and a bound is never billed.")
              : period.sentence());
    }
  }

  /** By the named analysis or, for null, by the first result that has shares of the voltage. */
  public static CostSplit split(Remedy remedy, @Nullable Analysis named, CostBasis basis) {
    return split(remedy, remedy.getPolicy(), named, basis);
  }

  /** The same by a policy that need not be the remedy's own. */
  public static CostSplit split(
      Remedy remedy, CostPolicy policy, @Nullable Analysis named, CostBasis basis) {
    PartyNames.requireDistinct(Cases.owner(remedy));
    BigDecimal cost = Bill.cost(basis.priced() > 0 ? basis.priced() : remedy.getCost());
    Allocation result = chosen(named, basis.results());
    Compliance compliance = basis.compliance();
    if (policy != CostPolicy.SQUARED_VOLTAGE
        && compliance != null
        && !compliance.scope().misrated().isEmpty()) {
      throw new BadInputException(
          tr(
              "the cost is split by limits that depend on the nominal voltage, but {0}.",
              compliance.scope().misrated()));
    }
    Sourceless sourceless = Sourceless.of(basis.trends());
    if (policy == CostPolicy.EXCESS_OVER_ALLOWANCE) {
      // Each party's part is its excess over the sum of all, so one wrong emission moves them all.
      FailedShares.requireNone(result.failedChecks());
      return AllowanceSharing.split(
          remedy, cost, result, basis.allowances().apply(result), sourceless);
    }
    CostSharing sharing = new CostSharing(remedy, policy, result, sourceless);
    return sharing.split(cost, sharing.weigh(basis) + " " + sharing.rule() + sharing.amplifiers());
  }

  private static Allocation chosen(@Nullable Analysis named, List<Allocation> results) {
    for (Allocation result : results) {
      if ((named == null || result.isOf(named)) && !billable(result.shares()).isEmpty()) {
        return result;
      }
    }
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

  /** A factor of amplification rests on every party's admittance at its order. */
  private static boolean isChecked(Allocation result, int order) {
    return result.shares().stream()
        .noneMatch(share -> share.hasFailedCheck() && Objects.equals(share.key().order(), order));
  }

  /** Gives each order its weight, and returns the rule in words. */
  private String weigh(CostBasis basis) {
    if (overLimit != null && setWeights(OrderWeights.excess(overLimit))) {
      return tr(
          "The cost is split by the readings that break the limit, up to {0} on a phase, and each order weighs by how far they do.",
          overLimit.excesses().stream().mapToInt(PeriodShares.Excess::readings).max().orElse(0));
    }
    if (policy == CostPolicy.READINGS_OVER_LIMIT) {
      notes.add(
          tr(
              "There are no shares of a trend's readings over a limit, so the whole result is used."));
    }
    Optional<OrderWeights> scale =
        basis.weighing(Cases.owner(remedy), result).map(OrderWeights::new);
    if (policy != CostPolicy.SQUARED_VOLTAGE) {
      Compliance compliance = basis.compliance();
      if (compliance != null && scale.isPresent() && setWeights(scale.get().excess(compliance))) {
        return tr(
            "Each order weighs by how far it exceeds its own limit, or by its part of the excess of a total such as THD.");
      }
      notes.add(
          tr(
              "No limit on the voltage is known to be exceeded, so the orders cannot be weighted by their excess."));
    }
    if (!setWeights(scale.map(OrderWeights::squared).orElse(Map.of()))
        && !setWeights(OrderWeights.squared(tables))) {
      throw new BadInputException(tr("there is no harmonic voltage by which to split the cost."));
    }
    return tr("Each order weighs by its squared voltage.");
  }

  /** Scales them to add up to 1; false if they amount to nothing. */
  private boolean setWeights(Map<OrderWeights.Slot, Double> raw) {
    double all = total(raw);
    if (!(all > 0)) {
      return false;
    }
    weights.putAll(raw);
    weights.values().removeIf(weight -> weight < NEGLIGIBLE_WEIGHT * all);
    double kept = total(weights);
    weights.replaceAll((slot, weight) -> weight / kept);
    return true;
  }

  private static double total(Map<?, Double> parts) {
    return parts.values().stream().mapToDouble(part -> part).sum();
  }

  private String rule() {
    return policy == CostPolicy.MAGNITUDE_CONVENTION
        ? tr(
            "Parties pay by the literature's magnitude convention, which also charges one that lowers the distortion.")
        : tr(
            "Parties pay in proportion to their shares; one that lowers an order pays nothing for it.");
  }

  private String amplifiers() {
    if (amplification.isEmpty() && RemedyTerms.of(Cases.owner(remedy)).isAmplificationCharged()) {
      notes.add(
          tr("Nobody is charged for amplification, since this result shows none for certain."));
    }
    return amplification.isEmpty()
        ? ""
        : " "
            + tr(
                "First, the owners of equipment that amplifies an order pay for the part that it adds.");
  }

  private CostSplit split(BigDecimal cost, String rule) {
    FailedShares failed =
        new FailedShares(
            weights.keySet().stream()
                .flatMap(slot -> shares(slot).stream())
                .filter(Share::hasFailedCheck)
                .toList());
    List<CostSplit.Payment> payments =
        failed.outOf(
            Bill.payments(
                cost,
                this::parts,
                draws.values().stream().mapToInt(values -> values.length).max().orElse(0),
                this::isDoubtful,
                result.origin().partyIds()));
    leftOutNote().ifPresent(notes::add);
    Sourceless.note(
            weights.keySet().stream()
                .flatMap(slot -> withoutSource(slot).stream())
                .filter(share -> share.orNaN() > GAP)
                .map(share -> share.key().party())
                .distinct()
                .toList())
        .ifPresent(notes::add);
    if (payments.stream().anyMatch(CostSplit.Payment::doubtful)) {
      notes.add(tr("Some amounts rest on uncertain shares, as their intervals show."));
    }
    if (payments.stream().anyMatch(payment -> payment.party().equals(CostSplit.UNALLOCATED))) {
      notes.add(tr("What the data cannot determine is charged to nobody, and stays unallocated."));
    }
    SortedMap<Integer, Double> byOrder = new TreeMap<>();
    weights.forEach((slot, weight) -> byOrder.merge(slot.order(), weight, Double::sum));
    List<CostSplit.Line> lines = new ArrayList<>();
    payments.stream()
        .filter(payment -> !payment.forAmplification())
        .forEach(
            payment -> byOrder.keySet().forEach(order -> lines.add(line(payment.party(), order))));
    return new CostSplit(
        remedy.getTitle(),
        cost,
        remedy.getCurrency(),
        result.name(),
        rule,
        payments,
        byOrder,
        notes,
        result.analysisId(),
        lines,
        failed.note());
  }

  private boolean isDoubtful(String party) {
    return weights.entrySet().stream()
        .filter(weight -> weight.getValue() > 0.01)
        .filter(weight -> !sourceless.holds(party, weight.getKey().order()))
        .flatMap(weight -> shares(weight.getKey()).stream())
        .anyMatch(
            share ->
                (share.key().party().equals(party) || party.equals(Share.REST))
                    && share.trust().verdict() == Verdict.UNCERTAIN);
  }

  /** A result for one phase alone stands for all three. */
  private List<Share> sharesAndRest(OrderWeights.Slot slot) {
    return bySlot.computeIfAbsent(
        slot,
        unused ->
            tables.stream()
                .filter(table -> tables.size() == 1 || table.phase().equals(slot.phase()))
                .flatMap(table -> table.shares().stream())
                .filter(share -> Objects.equals(share.key().order(), slot.order()))
                .toList());
  }

  private List<Share> shares(OrderWeights.Slot slot) {
    return sharesAndRest(slot).stream()
        .filter(share -> !share.key().party().equals(Share.REST))
        .toList();
  }

  /** Those that would be billed, but whose intervals hold 0. */
  private List<Share> notToldFromZero(OrderWeights.Slot slot) {
    List<Share> found = new ArrayList<>();
    for (Share share : sharesAndRest(slot)) {
      Double low = share.trust().low();
      Double high = share.trust().high();
      if (low != null && high != null && low <= 0 && high >= 0) {
        found.add(share);
      }
    }
    return found;
  }

  private List<Share> withoutSource(OrderWeights.Slot slot) {
    return shares(slot).stream()
        .filter(share -> sourceless.holds(share.key().party(), slot.order()))
        .toList();
  }

  /**
   * What those two kinds of share would have paid is not passed on to the others, unless it is a
   * trifle.
   */
  private void leaveOut(OrderWeights.Slot slot, Map<String, Double> signed) {
    for (Share share :
        Stream.concat(notToldFromZero(slot).stream(), withoutSource(slot).stream()).toList()) {
      Double drawn = signed.remove(share.key().party());
      if (drawn != null && drawn > 0 && share.orNaN() > GAP) {
        signed.merge(CostSplit.UNALLOCATED, drawn, (rest, more) -> Math.max(0, rest) + more);
      }
    }
  }

  private Optional<String> leftOutNote() {
    Map<String, SortedSet<Integer>> orders = new LinkedHashMap<>();
    for (OrderWeights.Slot slot : weights.keySet()) {
      for (Share share : notToldFromZero(slot)) {
        if (Math.abs(share.orNaN()) >= NIL) {
          orders
              .computeIfAbsent(ShareTable.label(share.key().party()), unused -> new TreeSet<>())
              .add(slot.order());
        }
      }
    }
    List<String> parts = new ArrayList<>();
    orders.forEach(
        (party, at) ->
            parts.add(
                party
                    + " ("
                    + at.stream().map(ShareTable::heading).collect(Collectors.joining(", "))
                    + ")"));
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            tr(
                "Shares whose interval includes zero are left out of the bill: {0}.",
                String.join("; ", parts)));
  }

  /** Each party's part of the whole, in one draw of the errors. */
  private Map<String, Double> parts(int draw) {
    Map<String, Double> parts = new LinkedHashMap<>();
    Stream.concat(
            tables.stream()
                .flatMap(table -> table.parties().stream())
                .filter(party -> !party.equals(Share.REST)),
            Stream.of(Share.REST, CostSplit.UNALLOCATED))
        .forEach(party -> parts.put(party, 0.0));
    weights.forEach(
        (slot, weight) -> {
          sourceParts(slot, draw)
              .forEach((party, part) -> parts.merge(party, weight * part, Double::sum));
          amplification
              .parts(slot, draw)
              .forEach((line, part) -> parts.merge(line, weight * part, Double::sum));
        });
    return parts;
  }

  /** Each party's part of one order on one phase, once the amplifiers have paid. */
  private Map<String, Double> sourceParts(OrderWeights.Slot slot, int draw) {
    Map<String, Double> charges = new LinkedHashMap<>(charges(slot, draw));
    double scale = (1 - total(amplification.parts(slot, draw))) / total(charges);
    charges.replaceAll((party, charge) -> charge * scale);
    return charges;
  }

  private CostSplit.Line line(String party, int order) {
    double all = 0;
    double share = 0;
    double charged = 0;
    for (Map.Entry<OrderWeights.Slot, Double> weight : weights.entrySet()) {
      if (weight.getKey().order() == order) {
        all += weight.getValue();
        share +=
            weight.getValue()
                * sharesAndRest(weight.getKey()).stream()
                    .filter(one -> one.key().party().equals(party))
                    .mapToDouble(Share::orNaN)
                    .findFirst()
                    .orElse(Double.NaN);
        charged +=
            weight.getValue() * sourceParts(weight.getKey(), Bill.NOMINAL).getOrDefault(party, 0.0);
      }
    }
    return new CostSplit.Line(party, order, share / all, 100 * charged / all);
  }

  private Map<String, Double> charges(OrderWeights.Slot slot, int draw) {
    List<Share> shares = shares(slot);
    Map<String, Double> signed = new LinkedHashMap<>();
    for (Share share : shares) {
      double[] values = draws.getOrDefault(share.key(), new double[0]);
      signed.put(
          share.key().party(),
          draw == Bill.NOMINAL || draw >= values.length || share.signedPercent() == null
              ? share.orNaN()
              : values[draw]);
    }
    boolean unknown =
        signed.values().removeIf(value -> !Double.isFinite(value)) || shares.isEmpty();
    double gap = 100 - shares.stream().mapToDouble(Share::orNaN).sum();
    // Where every branch is metered there is no rest, and a gap is an error of scale in all shares.
    boolean complete =
        result.basis() == Allocation.Basis.SUPERPOSITION && shares.equals(sharesAndRest(slot));
    if (unknown || (!complete && Math.abs(gap) > GAP)) {
      signed.put(unknown ? CostSplit.UNALLOCATED : Share.REST, 100 - total(signed));
    }
    leaveOut(slot, signed);
    signed.replaceAll(
        (party, share) ->
            Math.abs(share) < NIL
                ? 0
                : policy == CostPolicy.MAGNITUDE_CONVENTION
                    ? Share.magnitude(share)
                    : Math.max(0, share));
    return total(signed) > 0 ? signed : Map.of(CostSplit.UNALLOCATED, 1.0);
  }
}
