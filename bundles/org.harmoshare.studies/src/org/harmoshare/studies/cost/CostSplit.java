package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.harmoshare.base.Noun;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.report.document.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The cost of a remedy, split by voltage shares. The amounts add up to the cost exactly.
 *
 * @param analysis the name of the result whose shares were used
 * @param policy the rule that was applied, in words
 * @param weights the part of the cost that each order carries; they add up to 1
 * @param analysisId the {@link Allocation#analysisId} of that result
 * @param lines none for a split by allowances
 * @param withheld says which shares are not billed since their checks failed; empty if none is
 */
public record CostSplit(
    String remedy,
    BigDecimal cost,
    String currency,
    String analysis,
    String policy,
    List<Payment> payments,
    SortedMap<Integer, Double> weights,
    List<String> notes,
    String analysisId,
    List<Line> lines,
    String withheld,
    PartyLabels labels) {

  /**
   * What a party pays as a source for one order. Its lines add up to its payment.
   *
   * @param share its signed share of the order in percent, with the phases weighted as they are in
   *     the bill; NaN if it has none
   * @param charged the part of the order's cost that it bears, in percent
   */
  public record Line(Payer payer, int order, double share, double charged) {}

  /**
   * What one party pays.
   *
   * @param low with {@code high}, bounds the amount with 95 % confidence; null if not known
   * @param doubtful whether it rests on a share that is not reliable
   */
  public record Payment(
      Payer payer,
      double percent,
      BigDecimal amount,
      @Nullable BigDecimal low,
      @Nullable BigDecimal high,
      boolean doubtful) {
    /** The payer's name as the shares have it. */
    public String party() {
      return payer.party();
    }

    /** Whether it is for what the party's passive equipment amplifies, and not for its sources. */
    public boolean forAmplification() {
      return payer.kind() == Payer.Kind.AMPLIFIER;
    }
  }

  /** Who makes a payment, in a table or a heading. */
  public String label(Payment payment) {
    return payment.payer().label(labels);
  }

  /** The same within a sentence. */
  Noun noun(Payment payment) {
    return payment.payer().kind() == Payer.Kind.SOURCE
        ? labels.noun(payment.party())
        : new Noun(label(payment), true);
  }

  /** The same as a cell, in which a spreadsheet holds the party's name. */
  Cell cell(Payment payment) {
    return Cell.of(payment.payer().label(PartyLabels.BY_NAME), label(payment));
  }

  /** An amount with its currency, in the current language. */
  public String money(BigDecimal amount) {
    return (currency + "\u00a0" + Texts.amount(amount)).replaceFirst("^\u00a0", "");
  }

  /** The policy, the weights and the notes, as sentences. */
  public List<String> explanation() {
    List<String> orders = new ArrayList<>();
    weights.forEach(
        (order, weight) ->
            orders.add(ShareTable.heading(order) + " " + Texts.fixed(100 * weight, 1) + "\u00a0%"));
    String basis =
        tr(
            "The shares are those of \"{0}\". The orders weigh: {1}.",
            analysis, String.join("; ", orders));
    return Stream.concat(
            weights.isEmpty() ? Stream.of(policy) : Stream.of(policy, basis), notes.stream())
        .toList();
  }
}
