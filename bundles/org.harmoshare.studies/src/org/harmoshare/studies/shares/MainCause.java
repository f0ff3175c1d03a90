package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.harmoshare.base.Noun;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.ShareTable;
import org.jspecify.annotations.Nullable;

/**
 * Customer or network? The answer of a result that has one party, for one phase. It goes by the
 * side of 50 % on which the whole interval of the customer's share lies.
 *
 * @param order null for the distortion over all orders
 */
public record MainCause(
    String analysis,
    String phase,
    @Nullable Integer order,
    String party,
    Answer mostly,
    String sentence) {

  private static final double HALF = 50;

  /** Who causes over half of the distortion. */
  public enum Answer {
    CUSTOMER,
    NETWORK,
    UNKNOWN
  }

  /** Nothing unless the result shares out the voltage between one customer and the rest. */
  public static Optional<MainCause> of(Allocation result, String phase) {
    List<String> parties =
        ShareTable.of(result.shares(), phase)
            .filter(table -> table.quantity() == Quantity.VOLTAGE)
            .map(ShareTable::parties)
            .orElse(List.of())
            .stream()
            .filter(party -> !party.equals(Share.REST))
            .toList();
    if (parties.size() != 1 || !result.labels().customers().containsAll(parties)) {
      return Optional.empty();
    }
    String party = parties.get(0);
    Optional<Share> share =
        CaseShares.overall(result, phase).stream()
            .filter(one -> one.key().party().equals(party))
            .findFirst();
    Answer answer = share.map(one -> answer(one, result)).orElse(Answer.UNKNOWN);
    Integer order = share.map(one -> one.key().order()).orElse(null);
    return Optional.of(
        new MainCause(
            result.name(), phase, order, party, answer, sentence(answer, order, party, result)));
  }

  private static Answer answer(Share share, Allocation result) {
    if (share.hasFailedCheck() || !result.failedChecks().isEmpty()) {
      return Answer.UNKNOWN;
    }
    if (share.interval().high() < HALF) {
      // From magnitudes, the starts and stops may say the opposite.
      boolean contradicted =
          MagnitudeEvidence.ofHighestOrder(result, share.key().phase()).stream()
              .anyMatch(one -> one.floor() > HALF);
      return contradicted ? Answer.UNKNOWN : Answer.NETWORK;
    }
    // An emission counts what a plant's capacitors amplify, even if the plant has no source.
    Integer order = share.key().order();
    boolean sourceless =
        result.causes().sourceless().stream()
            .anyMatch(one -> order == null ? one.throughout() : one.orders().contains(order));
    return share.interval().low() > HALF && !sourceless ? Answer.CUSTOMER : Answer.UNKNOWN;
  }

  private static String sentence(
      Answer answer, @Nullable Integer order, String party, Allocation result) {
    Noun what = new Noun(order == null ? tr("the distortion") : tr("harmonic {0}", order), false);
    Noun customer = result.labels().noun(party);
    Noun network = result.labels().noun(Share.REST);
    if (answer == Answer.UNKNOWN) {
      return tr(
          "The data cannot tell whether {0} comes mostly from {1} or from {2}.",
          what, customer, network);
    }
    Noun cause = answer == Answer.CUSTOMER ? customer : network;
    return result.basis() == Allocation.Basis.EMISSION
        ? tr("Judged by emission, {0} comes mostly from {1}.", what, cause)
        : tr("{0} comes mostly from {1}.", what, cause);
  }
}
