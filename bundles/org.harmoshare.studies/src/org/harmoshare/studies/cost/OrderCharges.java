package org.harmoshare.studies.cost;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.signal.estimation.Sample;

/**
 * Who pays for one order on one phase. Party k pays the part (1 − A)·cₖ/Σc of it. A is what the
 * amplifiers pay first, and cₖ is the party's share if that is positive, or its magnitude under the
 * literature's convention. The thresholds are our own judgement.
 */
final class OrderCharges {
  /** Up to this many points, a gap in the sum of the shares is their error, and not a source. */
  static final double GAP = 0.5;

  /** Nobody is billed for a share that is printed as 0.00. */
  static final double NIL = 0.005;

  /** A doubtful share marks an amount only if its order carries more than this part of the cost. */
  private static final double NOTABLE_WEIGHT = 0.01;

  /**
   * What holds for every order of one bill.
   *
   * @param tables the shares of the voltage, with no figure where a check failed
   * @param byMagnitude whether a party also pays for an order that it lowers
   */
  record Rules(
      List<ShareTable> tables,
      Allocation.Basis basis,
      boolean byMagnitude,
      Sourceless sourceless,
      AmplificationCharges amplification) {}

  final OrderWeights.Slot slot;
  final double weight;

  /** The metered parties' shares, without that of the rest of the network. */
  final List<Share> metered;

  /** The shares whose intervals hold 0, which are not billed. */
  final List<Share> notToldFromZero;

  /** The shares of parties in which no source is seen, which are not billed either. */
  final List<Share> withoutSource;

  private final Rules rules;
  private final List<Share> all;

  /** A result for one phase alone stands for all three. */
  OrderCharges(OrderWeights.Slot slot, double weight, Rules rules) {
    this.slot = slot;
    this.weight = weight;
    this.rules = rules;
    all =
        rules.tables().stream()
            .filter(table -> rules.tables().size() == 1 || table.phase().equals(slot.phase()))
            .flatMap(table -> table.shares().stream())
            .filter(share -> Objects.equals(share.key().order(), slot.order()))
            .toList();
    metered = all.stream().filter(share -> !payer(share).equals(Payer.REST)).toList();
    notToldFromZero = all.stream().filter(OrderCharges::holdsZero).toList();
    withoutSource =
        metered.stream()
            .filter(share -> rules.sourceless().holds(share.key().party(), slot.order()))
            .toList();
  }

  /** A payer's signed share in percent; NaN if it has none. */
  double share(Payer payer) {
    return all.stream()
        .filter(share -> payer(share).equals(payer))
        .mapToDouble(Share::orNaN)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The shares that the data leave open. They are not billed, but they clear nobody. */
  List<Share> undetermined() {
    return metered.stream()
        .filter(
            share ->
                weight > NOTABLE_WEIGHT
                    && share.signedPercent() == null
                    && !share.hasFailedCheck()
                    && !withoutSource.contains(share))
        .toList();
  }

  /**
   * Whether a payer's part rests on an uncertain or an open share. That of the rest rests on them
   * all.
   */
  boolean isUncertain(Payer payer) {
    return weight > NOTABLE_WEIGHT
        && !rules.sourceless().holds(payer.party(), slot.order())
        && metered.stream()
            .filter(share -> payer(share).equals(payer) || payer.equals(Payer.REST))
            .anyMatch(
                share ->
                    share.trust().verdict() == Verdict.UNCERTAIN || undetermined().contains(share));
  }

  /** Each payer's part of the order. They add up to 1. */
  Map<Payer, Double> parts(Sample sample) {
    Map<Payer, Double> amplifiers = rules.amplification().parts(slot, sample);
    Map<Payer, Double> charges = signedShares(sample);
    leaveOut(charges);
    charges.replaceAll((payer, share) -> charge(share));
    Map<Payer, Double> parts =
        Bill.scaledTo(
            1 - Bill.sum(amplifiers), Bill.sum(charges) > 0 ? charges : Map.of(Payer.NOBODY, 1.0));
    parts.putAll(amplifiers);
    return parts;
  }

  /** What the metered parties leave is the rest's, or nobody's if one of them is undetermined. */
  private Map<Payer, Double> signedShares(Sample sample) {
    Map<Payer, Double> signed = new LinkedHashMap<>();
    metered.forEach(share -> signed.put(payer(share), share.sampled().in(sample)));
    boolean unknown =
        signed.values().removeIf(share -> !Double.isFinite(share)) || metered.isEmpty();
    double gap = 100 - metered.stream().mapToDouble(Share::orNaN).sum();
    // Where every branch is metered there is no rest, and a gap is an error of scale in all shares.
    boolean complete =
        rules.basis() == Allocation.Basis.SUPERPOSITION && metered.size() == all.size();
    if (unknown || (!complete && Math.abs(gap) > GAP)) {
      signed.put(unknown ? Payer.NOBODY : Payer.REST, 100 - Bill.sum(signed));
    }
    return signed;
  }

  /**
   * What an unbilled share would have paid is not passed on to the others, unless it is a trifle.
   */
  private void leaveOut(Map<Payer, Double> signed) {
    for (Share share : Stream.concat(notToldFromZero.stream(), withoutSource.stream()).toList()) {
      Double unbilled = signed.remove(payer(share));
      if (unbilled != null && unbilled > 0 && share.orNaN() > GAP) {
        signed.merge(Payer.NOBODY, unbilled, (earlier, more) -> Math.max(0, earlier) + more);
      }
    }
  }

  private double charge(double share) {
    if (Math.abs(share) < NIL) {
      return 0;
    }
    return rules.byMagnitude() ? Share.magnitude(share) : Math.max(0, share);
  }

  private static boolean holdsZero(Share share) {
    Double low = share.trust().low();
    Double high = share.trust().high();
    return low != null && high != null && low <= 0 && high >= 0;
  }

  private static Payer payer(Share share) {
    return Payer.source(share.key().party());
  }
}
