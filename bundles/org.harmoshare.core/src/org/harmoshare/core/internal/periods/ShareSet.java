package org.harmoshare.core.internal.periods;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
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

  private final SortedMap<Integer, Sums> sums = new TreeMap<>();

  /** The parties, and then the rest if it has a share. */
  private final List<String> rows;

  /** The parties whose shares the rest's is left by. */
  private final List<String> sharing;

  private final List<Integer> determined = new ArrayList<>();

  /** As they are on the measured evidence, with no intervals. */
  final List<Share> shares = new ArrayList<>();

  /** {@code byOrder} has the sums over those readings. */
  ShareSet(
      TrendReadings readings,
      int phase,
      List<Sums> byOrder,
      Attributed nominal,
      ChannelErrors none,
      boolean leavesRest) {
    this.readings = readings;
    this.phase = phase;
    this.nominal = nominal;
    rows = new ArrayList<>(readings.parties());
    rows.addAll(leavesRest ? List.of(Share.REST) : List.of());
    sharing = readings.parties().stream().filter(party -> !isExempt(party)).toList();
    for (Sums some : byOrder) {
      if (some.squares() > 0) {
        sums.put(some.order, some);
        addOrder(some.order, some, none);
      }
    }
    if (sums.size() > 1 && squares(determined) >= MOST * squares(sums.keySet())) {
      addTotals(none);
    }
  }

  /** Each of {@link #shares} in percent, in one sample of the errors. */
  ToDoubleFunction<Share.Key> percents(Attributed sample, ChannelErrors errors) {
    Map<Integer, Phasor[]> byOrder = new HashMap<>();
    sums.keySet().forEach(order -> byOrder.put(order, ratios(sample, order, errors)));
    double all = squares(determined);
    return key -> {
      int row = rows.indexOf(key.party());
      if (key.order() != null) {
        return 100 * Objects.requireNonNull(byOrder.get(key.order()))[row].re();
      }
      double sum = 0;
      for (int order : determined) {
        sum += Objects.requireNonNull(byOrder.get(order))[row].re() * squares(order);
      }
      return 100 * sum / all;
    };
  }

  /** Those that bear on a share. */
  List<String> reasons(Reasons held, Share.Key key) {
    List<Integer> orders =
        key.order() != null
            ? List.of(key.order())
            : determined.stream()
                .filter(order -> squares(order) > Allocation.MATERIAL * squares(determined))
                .toList();
    return held.against(
        orders, key.party().equals(Share.REST) ? sharing::contains : key.party()::equals);
  }

  /** As {@link PeriodShares.Course#parts}, whatever the verdict. */
  Phasor[] parts(int order, String party) {
    if (!party.equals(Share.REST)) {
      return Objects.requireNonNull(sums.get(order)).parts(nominal, party);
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
    Phasor[] ratios = ratios(nominal, order, none);
    String ofRest = "";
    for (int row = 0; row < rows.size(); row++) {
      String party = rows.get(row);
      String refusal = party.equals(Share.REST) ? ofRest : refusal(party, order, ratios[row]);
      ofRest = ofRest.isEmpty() && !isExempt(party) ? refusal : ofRest;
      Share.Key key = key(order, party);
      Share.Projection projection = new Share.Projection(ratios[row].times(total), total);
      shares.add(
          refusal.isEmpty()
              ? Share.of(key, 100 * ratios[row].re(), projection)
              : Share.undetermined(key, refusal));
    }
    if (ofRest.isEmpty()) {
      determined.add(order);
    }
  }

  /** Why a party has no share; empty if it has one. */
  private String refusal(String party, int order, Phasor ratio) {
    if (isExempt(party)) {
      return Collector.whySupplyHasNoEmission();
    }
    String otherwise = ratio.isFinite() ? "" : tr("There is nothing to share at this order.");
    return Objects.requireNonNullElse(nominal.of(party, order).refusal, otherwise);
  }

  private void addTotals(ChannelErrors none) {
    ToDoubleFunction<Share.Key> percents = percents(nominal, none);
    for (String party : rows) {
      Share.Key key = key(null, party);
      shares.add(
          isExempt(party)
              ? Share.undetermined(key, Collector.whySupplyHasNoEmission())
              : Share.of(key, percents.applyAsDouble(key), null));
    }
  }

  /** Σ(P·V*) / Σ|V|² of each party, and last of the rest. */
  private Phasor[] ratios(Attributed found, int order, ChannelErrors errors) {
    List<String> parties = readings.parties();
    Phasor[] ratios = new Phasor[parties.size() + 1];
    Phasor rest = Phasor.ONE;
    for (int k = 0; k < parties.size(); k++) {
      Attributed.Report report = found.of(parties.get(k), order);
      Sums own = Objects.requireNonNull(sums.get(order));
      ChannelErrors channels =
          nominal.of(parties.get(k), order).isFitted() ? errors.relative() : errors;
      ratios[k] = report.refusal == null ? own.share(report, k, channels) : LinearPart.NAN;
      rest = isExempt(parties.get(k)) ? rest : rest.minus(ratios[k]);
    }
    ratios[parties.size()] = rest;
    return ratios;
  }

  private boolean isExempt(String party) {
    return nominal.basis == Allocation.Basis.EMISSION && readings.isSupply(party);
  }

  private double squares(Collection<Integer> orders) {
    return orders.stream().mapToDouble(this::squares).sum();
  }

  private double squares(int order) {
    return Objects.requireNonNull(sums.get(order)).squares();
  }

  private Share.Key key(@Nullable Integer order, String party) {
    return new Share.Key(Quantity.VOLTAGE, readings.phases().get(phase), order, party);
  }
}
