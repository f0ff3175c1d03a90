package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.report.document.Note;

/** Who has no source and who amplifies, in plain words. */
public final class CauseSentences {
  /** An owner is named if it surely raises one of the largest orders by this factor. */
  private static final double MARKED = 1.05;

  private static final int LARGEST_ORDERS = 3;

  private CauseSentences() {}

  /** One paragraph; none if the result shows nothing of the kind, or if a check failed. */
  public static Optional<Note> of(Allocation result, String phase) {
    if (!result.failedChecks().isEmpty()) {
      return Optional.empty();
    }
    PeriodCauses causes = result.causes();
    PartyLabels labels = result.labels();
    List<String> sentences = new ArrayList<>();
    List<String> passive =
        causes.sourceless().stream()
            .filter(PeriodCauses.Sourceless::throughout)
            .map(PeriodCauses.Sourceless::party)
            .toList();
    if (!passive.isEmpty()) {
      sentences.add(tr("No harmonic source is seen in {0}.", labels.noun(passive)));
    }
    for (PeriodCauses.Sourceless one : causes.sourceless()) {
      if (!one.throughout()) {
        sentences.add(
            tr("In {0}, no source is seen at orders {1}.", labels.noun(one.party()), one.orders()));
      }
    }
    for (PeriodCauses.Amplification one : largest(result, phase)) {
      sentences.add(amplifies(one, labels));
      causes.removals().stream()
          .filter(removal -> removal.owner().equals(one.owner()))
          .map(CauseSentences::without)
          .forEach(sentences::add);
    }
    int over = 0;
    int withBank = 0;
    for (PeriodCauses.BankState state : causes.bankStates()) {
      over += state.overLimit();
      withBank += state.steps() > 0 ? state.overLimit() : 0;
    }
    if (over > 0) {
      sentences.add(
          tr(
              "The bank is on in {0} of the {1} readings that break a limit on any phase.",
              withBank, over));
    }
    return sentences.isEmpty()
        ? Optional.empty()
        : Optional.of(Note.paragraph(String.join(" ", sentences)));
  }

  /** For each owner that amplifies, the order to which it adds the most. */
  private static Collection<PeriodCauses.Amplification> largest(Allocation result, String phase) {
    Map<String, PeriodCauses.Amplification> byOwner = new LinkedHashMap<>();
    ShareTable shares = CaseShares.voltages(result, phase).orElse(null);
    if (shares == null) {
      return List.of();
    }
    Comparator<PeriodCauses.Amplification> added =
        Comparator.comparingDouble(
            one ->
                Math.pow(shares.total(one.order()).orElse(0), 2)
                    * (1 - Math.pow(one.factor(), -2)));
    for (PeriodCauses.Amplification one : result.causes().amplification()) {
      if (one.phase().equals(phase)
          && one.low() > MARKED
          && shares.largestOrders(LARGEST_ORDERS).contains(one.order())) {
        byOwner.merge(one.owner(), one, BinaryOperator.maxBy(added));
      }
    }
    return byOwner.values();
  }

  private static String amplifies(PeriodCauses.Amplification one, PartyLabels labels) {
    String factor = CauseTables.factor(one);
    return one.owner().equals(Share.REST)
        ? tr("The switched bank raises order {0} by a factor of {1}.", one.order(), factor)
        : tr(
            "The passive equipment of {0} raises order {1} by a factor of {2}.",
            labels.noun(one.owner()), one.order(), factor);
  }

  private static String without(PeriodCauses.Removal removal) {
    Boolean within = removal.isWithin();
    if (within == null) {
      return tr("Without it, the voltage would be too near its limit to tell.");
    }
    return within
        ? tr("Without it, the limits would be met.")
        : tr("Without it, a limit would still be broken.");
  }
}
