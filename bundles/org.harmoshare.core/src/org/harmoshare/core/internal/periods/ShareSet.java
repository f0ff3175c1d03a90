package org.harmoshare.core.internal.periods;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.internal.findings.Collector;
import org.harmoshare.core.internal.findings.Reasons;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * The shares of one phase over some of the readings: each party's at each order, the rest's, and
 * those of all orders. The rest has 100 less the parties' shares. A share of all orders is the mean
 * of its orders' shares, each weighted by its Σ|V|².
 */
final class ShareSet {
  /**
   * A figure for all orders is given if those that are determined hold this part of the squared
   * voltage. The figure is our own judgement.
   */
  private static final double MOST = 0.95;

  private final TrendReadings readings;
  private final int phase;
  private final Attributed nominal;
  private final boolean leavesRest;
  private final SortedMap<Integer, Sums> sums = new TreeMap<>();

  /** The parties whose shares the rest's is left by. */
  private final List<String> sharing;

  private final List<Integer> determined = new ArrayList<>();
  private final Map<Share.Key, Share> shares = new LinkedHashMap<>();

  /** {@code wanted} picks an order's readings. */
  ShareSet(
      TrendReadings readings,
      int phase,
      IntFunction<IntPredicate> wanted,
      IntFunction<VaryingCircuit> circuits,
      Attributed nominal,
      ChannelErrors none,
      boolean leavesRest) {
    this.readings = readings;
    this.phase = phase;
    this.nominal = nominal;
    this.leavesRest = leavesRest;
    sharing = readings.parties().stream().filter(party -> !isExempt(party)).toList();
    for (int order : readings.orders().shared()) {
      Sums some = new Sums(readings, phase, order, wanted.apply(order), circuits.apply(order));
      if (some.squares() > 0) {
        some.centre(nominal, none);
        sums.put(order, some);
        addOrder(order, some, none);
      }
    }
    if (sums.size() > 1 && squares(determined) >= MOST * squares(sums.keySet())) {
      addTotals(none);
    }
  }

  /** In the order of {@link #percents}. */
  Map<Share.Key, Share> shares() {
    return shares;
  }

  /** One for each of {@link #shares}, in one sample of the errors. */
  double[] percents(Attributed sample, ChannelErrors errors) {
    List<String> parties = readings.parties();
    int width = parties.size() + (leavesRest ? 1 : 0);
    double[] percents = new double[(sums.size() + 1) * width];
    int totals = sums.size() * width;
    double all = squares(determined);
    int row = 0;
    for (Map.Entry<Integer, Sums> order : sums.entrySet()) {
      double rest = 100;
      for (int k = 0; k < parties.size(); k++) {
        percents[row + k] = 100 * share(sample, order.getKey(), k, errors).re();
        rest -= isExempt(parties.get(k)) ? 0 : percents[row + k];
      }
      Arrays.fill(percents, row + parties.size(), row + width, rest);
      boolean counts = determined.contains(order.getKey());
      for (int k = 0; counts && k < width; k++) {
        percents[totals + k] += percents[row + k] * order.getValue().squares() / all;
      }
      row += width;
    }
    return percents;
  }

  /** Those that bear on a share. */
  List<String> reasons(Reasons held, Share.Key key) {
    List<Integer> orders =
        key.order() != null
            ? List.of(key.order())
            : determined.stream()
                .filter(
                    order -> squares(List.of(order)) > Allocation.MATERIAL * squares(determined))
                .toList();
    return held.against(
        orders, key.party().equals(Share.REST) ? sharing::contains : key.party()::equals);
  }

  /** As {@link PeriodShares.Course#parts}, whatever the verdict. */
  Phasor[] parts(int order, String party) {
    if (!party.equals(Share.REST)) {
      return Objects.requireNonNull(sums.get(order)).parts(nominal.of(party, order), party);
    }
    Phasor[] rest = new Phasor[readings.count()];
    Arrays.setAll(rest, i -> new Phasor(readings.voltage(phase, order, i).absSquared(), 0));
    for (String one : sharing) {
      Phasor[] own = parts(order, one);
      Arrays.setAll(rest, i -> rest[i].minus(own[i]));
    }
    return rest;
  }

  private void addOrder(int order, Sums some, ChannelErrors none) {
    Phasor total = new Phasor(Math.sqrt(some.squares() / some.count()), 0);
    Phasor rest = Phasor.ONE;
    String reason = "";
    for (int k = 0; k < readings.parties().size(); k++) {
      String party = readings.parties().get(k);
      Phasor share = share(nominal, order, k, none);
      String refusal =
          isExempt(party)
              ? Collector.whySupplyHasNoEmission()
              : Objects.requireNonNullElse(
                  nominal.of(party, order).refusal,
                  share.isFinite() ? "" : tr("There is nothing to share at this order."));
      add(order, party, share, total, refusal);
      if (!isExempt(party)) {
        rest = rest.minus(share);
        reason = reason.isEmpty() ? refusal : reason;
      }
    }
    if (leavesRest) {
      add(order, Share.REST, rest, total, reason);
    }
    if (reason.isEmpty()) {
      determined.add(order);
    }
  }

  private void add(int order, String party, Phasor share, Phasor total, String refusal) {
    Share.Key key = key(order, party);
    shares.put(
        key,
        refusal.isEmpty()
            ? Share.of(key, 100 * share.re(), new Share.Projection(share.times(total), total))
            : Share.undetermined(key, refusal));
  }

  private void addTotals(ChannelErrors none) {
    double[] percents = percents(nominal, none);
    for (String party :
        Stream.concat(
                readings.parties().stream(), Stream.of(Share.REST).filter(unused -> leavesRest))
            .toList()) {
      Share.Key key = key(null, party);
      shares.put(
          key,
          isExempt(party)
              ? Share.undetermined(key, Collector.whySupplyHasNoEmission())
              : Share.of(key, percents[shares.size()], null));
    }
  }

  private Phasor share(Attributed found, int order, int party, ChannelErrors errors) {
    Attributed.Report report = found.of(readings.parties().get(party), order);
    return report.refusal != null
        ? LinearPart.NAN
        : Objects.requireNonNull(sums.get(order)).share(report, party, errors);
  }

  private boolean isExempt(String party) {
    return nominal.basis == Allocation.Basis.EMISSION && readings.isSupply(party);
  }

  private double squares(Collection<Integer> orders) {
    return orders.stream().map(sums::get).mapToDouble(Sums::squares).sum();
  }

  private Share.Key key(@Nullable Integer order, String party) {
    return new Share.Key(Quantity.VOLTAGE, readings.phases().get(phase), order, party);
  }
}
