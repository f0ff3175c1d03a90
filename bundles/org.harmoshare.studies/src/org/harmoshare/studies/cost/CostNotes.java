package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;

/** Says by what rule the parties pay, and what their bill leaves out. */
final class CostNotes {
  private CostNotes() {}

  static String rule(Weighing weighing, OrderCharges.Rules rules) {
    List<String> rule = new ArrayList<>(List.of(weighing.rule()));
    rule.add(
        rules.byMagnitude()
            ? tr(
                "Parties pay by the literature's magnitude convention, which also charges one that lowers the distortion.")
            : tr(
                "Parties pay in proportion to their shares; one that lowers an order pays nothing for it."));
    if (!rules.amplification().sure().isEmpty()) {
      rule.add(
          tr(
              "First, the owners of equipment that amplifies an order pay for the part that it adds."));
    }
    return String.join(" ", rule);
  }

  static List<String> of(
      Allocation result,
      Weighing weighing,
      AmplificationCharges amplification,
      List<OrderCharges> orders,
      List<CostSplit.Payment> payments) {
    List<String> notes = new ArrayList<>();
    PeriodShares period = result.period();
    if (period != null) {
      notes.add(period.sentence());
    }
    notes.addAll(weighing.notes());
    if (amplification.wanted() && amplification.sure().isEmpty()) {
      notes.add(
          tr("Nobody is charged for amplification, since this result shows none for certain."));
    }
    listed(
            result.labels(),
            orders,
            order ->
                order.notToldFromZero.stream()
                    .filter(share -> Math.abs(share.orNaN()) >= OrderCharges.NIL))
        .ifPresent(
            list ->
                notes.add(
                    tr(
                        "Shares whose interval includes zero are left out of the bill: {0}.",
                        list)));
    listed(result.labels(), orders, order -> order.undetermined().stream())
        .ifPresent(
            list ->
                notes.add(
                    tr(
                        "The data do not determine these shares, so their parties may owe more than is billed: {0}.",
                        list)));
    Sourceless.note(
            orders.stream()
                .flatMap(order -> order.withoutSource.stream())
                .filter(share -> share.orNaN() > OrderCharges.GAP)
                .map(share -> share.key().party()))
        .ifPresent(notes::add);
    if (payments.stream().anyMatch(CostSplit.Payment::doubtful)) {
      notes.add(tr("Some amounts rest on uncertain shares, as their intervals show."));
    }
    if (payments.stream().anyMatch(payment -> payment.payer().equals(Payer.NOBODY))) {
      notes.add(tr("What the data cannot determine is charged to nobody, and stays unallocated."));
    }
    return notes;
  }

  /** Some shares of each order, as "Mill (h5, h7); Mall (h5)". */
  private static Optional<String> listed(
      PartyLabels labels, List<OrderCharges> orders, Function<OrderCharges, Stream<Share>> shares) {
    Map<String, SortedSet<Integer>> byParty = new LinkedHashMap<>();
    for (OrderCharges order : orders) {
      shares
          .apply(order)
          .map(share -> labels.label(share.key().party()))
          .forEach(
              party ->
                  byParty
                      .computeIfAbsent(party, unused -> new TreeSet<>())
                      .add(order.slot.order()));
    }
    List<String> parties = new ArrayList<>();
    byParty.forEach((party, at) -> parties.add(party + " (" + headings(at.stream()) + ")"));
    return Optional.of(String.join("; ", parties)).filter(list -> !list.isEmpty());
  }

  static String headings(Stream<Integer> orders) {
    return orders.distinct().sorted().map(ShareTable::heading).collect(Collectors.joining(", "));
  }
}
