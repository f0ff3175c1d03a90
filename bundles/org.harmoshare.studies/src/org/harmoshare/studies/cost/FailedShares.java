package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Share;

/** The shares that would bear on a bill, but whose checks failed. */
record FailedShares(List<Share> shares) {
  /**
   * Stops a bill.
   *
   * @throws BadInputException naming the checks, if there are any
   */
  static void requireNone(List<String> failedChecks) {
    if (!failedChecks.isEmpty()) {
      throw new BadInputException(
          tr(
              "nobody is billed, since a check of the data failed. {0}",
              String.join(" ", failedChecks)));
    }
  }

  /**
   * Without the parties that would seem to owe nothing only because their checks failed.
   *
   * @throws BadInputException if the checks leave nobody to bill
   */
  List<CostSplit.Payment> outOf(List<CostSplit.Payment> payments) {
    if (payments.stream()
        .allMatch(one -> one.amount().signum() == 0 || one.payer().equals(Payer.NOBODY))) {
      requireNone(checks());
    }
    return payments.stream()
        .filter(one -> one.amount().signum() > 0 || !parties().contains(one.party()))
        .toList();
  }

  /** Empty if there are none. */
  String note() {
    return shares.isEmpty()
        ? ""
        : tr(
            "A check failed for {0} at {1}, so that part of the cost stays unallocated. {2}",
            String.join(", ", parties()),
            CostNotes.headings(shares.stream().map(share -> share.key().order())),
            String.join(" ", checks()));
  }

  private List<String> parties() {
    return shares.stream().map(share -> share.key().party()).distinct().toList();
  }

  private List<String> checks() {
    return shares.stream()
        .flatMap(share -> share.trust().failedChecks().stream())
        .distinct()
        .toList();
  }
}
