package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.CostSplit;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.limits.Compliance;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.remedy.Prediction;

/** What a study found, in plain words. */
public final class PlainSummary {
  /** Starts a paragraph that is an item of a list. */
  static final String BULLET = "• ";

  private static final int ORDERS_NAMED = 3;

  private PlainSummary() {}

  public static List<String> of(CaseResult result) {
    List<String> text = new ArrayList<>();
    Stream.ofNullable(result.compliance()).forEach(compliance -> text.add(compliance(compliance)));
    result
        .leading()
        .ifPresent(
            one ->
                text.addAll(
                    one.bounds().isEmpty() ? shares(one, result.leadingPhase(one)) : bounds(one)));
    Prediction prediction = result.prediction();
    if (prediction != null) {
      text.add(
          tr(
                  "Filters to build: {0}.",
                  prediction.branches().stream()
                      .map(
                          branch ->
                              branch.spec().title()
                                  + " ("
                                  + Quantities.format(branch.spec().reactivePower(), "var", 3)
                                  + ")")
                      .toList())
              + " "
              + prediction.verdict());
    }
    CostSplit costs = result.costs();
    if (costs != null) {
      CostSplit.Payment most =
          Collections.max(costs.payments(), Comparator.comparing(CostSplit.Payment::amount));
      text.add(
          (costs.remedy().isEmpty()
                  ? tr("The remedy costs {0}.", costs.money(costs.cost()))
                  : tr("The remedy ({0}) costs {1}.", costs.remedy(), costs.money(costs.cost())))
              + " "
              + (most.party().equals(CostSplit.UNALLOCATED)
                  ? tr(
                      "The largest part, {0}, cannot be allocated from these data.",
                      costs.money(most.amount()))
                  : tr(
                      "The largest part, {0}, falls to {1}.",
                      costs.money(most.amount()), most.label())));
    }
    return text;
  }

  static String word(Verdict verdict) {
    return switch (verdict) {
      case RELIABLE -> tr("reliable");
      case UNCERTAIN -> tr("uncertain");
      case UNDETERMINED -> tr("undetermined");
    };
  }

  private static List<String> shares(Allocation result, String phase) {
    List<ShareTable> tables =
        ShareTable.of(result.shares()).stream()
            .filter(table -> table.phase().equals(phase))
            .toList();
    if (tables.isEmpty()) {
      return List.of();
    }
    ShareTable table = tables.get(0);
    List<String> text =
        new ArrayList<>(
            table.quantity() == Quantity.VOLTAGE
                ? voltage(table, result)
                : List.of(current(result)));
    PeriodShares period = result.period();
    if (period != null) {
      text.add(period.sentence() + overLimit(period, phase));
    }
    text.add(
        result.basis().sentence()
            + " "
            + trust(
                result.shares().stream()
                    .filter(share -> share.key().quantity() == table.quantity())
                    .toList()));
    table.reasons().stream()
        .filter(reason -> period == null || table.determinedOrders().isEmpty())
        .limit(1)
        .forEach(reason -> text.add(BULLET + reason));
    return text;
  }

  private static String overLimit(PeriodShares period, String phase) {
    return ShareTable.of(period.overLimit()).stream()
        .filter(table -> table.phase().equals(phase))
        .findFirst()
        .flatMap(
            table -> largest(table, table.orders().contains(0) ? 0 : table.largestOrders(1).get(0)))
        .map(
            share ->
                " "
                    + tr(
                        "During the {0} readings that break the limit, the largest share ({1}) is that of {2}: {3}.",
                        period.readingsOverLimit(phase),
                        share.key().heading().toLowerCase(Locale.ROOT),
                        ShareTable.label(share.key().party()),
                        percent(share)))
        .orElse("");
  }

  private static List<String> bounds(Allocation result) {
    Map<String, Boolean> cleared = new LinkedHashMap<>();
    result
        .bounds()
        .forEach(bound -> cleared.merge(bound.key().party(), bound.clears(), Boolean::logicalAnd));
    cleared.values().removeIf(everywhere -> !everywhere);
    return List.of(
        tr("Only magnitudes were logged, which give a bound and no share.")
            + " "
            + (cleared.isEmpty()
                ? tr("The bounds clear no party at every order.")
                : tr("At every order, the bounds clear: {0}.", cleared.keySet())));
  }

  private static Optional<Share> largest(ShareTable table, int order) {
    return table.parties().stream()
        .flatMap(party -> table.share(party, order).stream())
        .filter(share -> share.signedPercent() != null)
        .max(Comparator.comparingDouble(Share::orNaN));
  }

  private static String compliance(Compliance compliance) {
    String limits = compliance.limits().title();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        worstOver(compliance, Quantity.VOLTAGE)
            .map(
                worst ->
                    tr(
                        "The voltage's distortion exceeds the limits of {0}: on {1}, {2} is {3} %, where {4} % is allowed.",
                        limits,
                        worst.channel(),
                        worst.name(),
                        Texts.fixed(worst.value(), 2),
                        Texts.number(worst.bound(), 3)))
            .orElse(tr("The voltage's distortion keeps within the limits of {0}.", limits)));
    worstOver(compliance, Quantity.CURRENT)
        .ifPresent(
            worst ->
                sentences.add(
                    tr(
                        "A current exceeds its limits: on {0}, {1} is {2} % of the demand current, where {3} % is allowed.",
                        worst.channel(),
                        worst.name(),
                        Texts.fixed(worst.value(), 2),
                        Texts.number(worst.bound(), 3))));
    String state = String.join(" ", sentences);
    if (!compliance.scope().unassessed().isEmpty()
        && !Boolean.FALSE.equals(compliance.compliant())) {
      state += " " + tr("Not everything could be assessed; see Compliance.");
    }
    if (compliance.scope().doubtful() && compliance.compliant() == null) {
      return compliance.verdict() + ".";
    }
    return compliance.compliant() == null
        ? state
            + " "
            + tr(
                "The record is shorter than the rule asks for, so this is an indication and no formal verdict.")
        : state;
  }

  private static Optional<Compliance.Indicator> worstOver(
      Compliance compliance, Quantity quantity) {
    return compliance.indicators().stream()
        .filter(one -> one.quantity() == quantity && !one.isWithin())
        .max(Comparator.comparingDouble(Compliance.Indicator::ratio));
  }

  private static List<String> voltage(ShareTable table, Allocation result) {
    Stream<String> orders =
        table.largestOrders(ORDERS_NAMED).stream()
            .filter(order -> order > 0)
            .map(order -> largestShare(table, order));
    return Stream.concat(
            Stream.of(
                tr(
                    "The harmonic voltages of phase {0} were shared out by \"{1}\"; the largest come first.",
                    table.phase(), result.name())),
            orders.map(order -> BULLET + order))
        .toList();
  }

  private static String largestShare(ShareTable table, int order) {
    Optional<Share> largest = largest(table, order);
    if (largest.isEmpty()) {
      return tr("At order {0}, the data cannot tell.", order);
    }
    return tr(
        "At order {0} ({1} V), the largest share is that of {2}: {3}.",
        order,
        Texts.number(table.total(order).orElse(Double.NaN), 3),
        ShareTable.label(largest.get().key().party()),
        percent(largest.get()));
  }

  private static String current(Allocation result) {
    return result.shares().stream()
            .filter(
                share -> share.signedPercent() != null && !share.key().party().equals(Share.REST))
            .max(
                Comparator.comparing((Share share) -> share.key().order() == null)
                    .thenComparingDouble(Share::orNaN))
            .map(
                share ->
                    tr(
                            "By \"{0}\", {1} itself accounts for {2} of its harmonic current ({3}).",
                            result.name(),
                            share.key().party(),
                            percent(share),
                            share.key().heading())
                        + " ")
            .orElse("")
        + tr(
            "This says nothing of who causes the distortion of the voltage, nor of who should pay.");
  }

  private static String percent(Share share) {
    Double low = share.trust().low();
    Double high = share.trust().high();
    return Texts.fixed(share.orNaN(), 1)
        + "\u00a0% ("
        + (low == null || high == null || high - low < 0.05
            ? ""
            : tr("{0} to {1}", Texts.fixed(low, 1), Texts.fixed(high, 1)) + "; ")
        + word(share.trust().verdict())
        + ")";
  }

  private static String trust(List<Share> shares) {
    ToLongFunction<Verdict> count =
        verdict -> shares.stream().filter(share -> share.trust().verdict() == verdict).count();
    return tr(
        "Shares judged reliable: {0} of {1}. Uncertain: {2}. Undetermined: {3}.",
        count.applyAsLong(Verdict.RELIABLE),
        shares.size(),
        count.applyAsLong(Verdict.UNCERTAIN),
        count.applyAsLong(Verdict.UNDETERMINED));
  }
}
