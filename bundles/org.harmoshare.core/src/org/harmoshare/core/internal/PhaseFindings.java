package org.harmoshare.core.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Series;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** Collects what a method reports for one phase, and keeps anything that is not finite out. */
final class PhaseFindings implements Findings {
  /** A rest below this many points is rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  final Map<Share.Key, Share> shares = new LinkedHashMap<>();
  final List<Allocation.Impedance> impedances = new ArrayList<>();
  final List<Allocation.Figure> figures = new ArrayList<>();
  final List<Allocation.Timeline> timelines = new ArrayList<>();
  final Set<String> warnings = new LinkedHashSet<>();
  private final String phase;

  PhaseFindings(String phase) {
    this.phase = phase;
  }

  @Override
  public void share(Quantity quantity, int order, String party, Phasor contribution, Phasor total) {
    add(
        Share.of(
            new Share.Key(quantity, phase, order, party),
            contribution.percentOf(total),
            new Share.Projection(contribution, total)));
  }

  @Override
  public void share(
      Quantity quantity, @Nullable Integer order, String party, double signedPercent) {
    add(Share.of(new Share.Key(quantity, phase, order, party), signedPercent, null));
  }

  @Override
  public void undetermined(
      Quantity quantity, @Nullable Integer order, String party, String reason) {
    add(Share.undetermined(new Share.Key(quantity, phase, order, party), reason));
  }

  @Override
  public void impedance(String party, Side side, int order, Phasor impedance) {
    if (impedance.isFinite()) {
      impedances.add(new Allocation.Impedance(party, side, phase, order, impedance));
    }
  }

  @Override
  public void figure(Measure measure, String party, @Nullable Integer order, double value) {
    if (Double.isFinite(value)) {
      figures.add(new Allocation.Figure(measure, party, phase, order, value));
    }
  }

  @Override
  public void series(String party, Supplier<List<Series>> series) {
    timelines.add(new Allocation.Timeline(party, phase, series));
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  /** Gives the rest of the network what is left of each voltage, unless nothing ever is. */
  void addRest(PhaseEvidence evidence) {
    if (evidence.captures().values().stream()
        .anyMatch(capture -> capture.isBalanced(evidence.orders()))) {
      return;
    }
    List<Share> rests =
        evidence.orders().stream()
            .flatMap(order -> rest(order, evidence.parties()).stream())
            .toList();
    boolean matters =
        rests.stream()
            .anyMatch(
                rest ->
                    Math.abs(Objects.requireNonNullElse(rest.signedPercent(), 0.0)) > NEGLIGIBLE);
    if (matters || evidence.parties().size() == 1) {
      rests.forEach(this::add);
    }
  }

  private Optional<Share> rest(int order, List<String> parties) {
    Share.Key key = new Share.Key(Quantity.VOLTAGE, phase, order, Share.REST);
    double percent = 100;
    Phasor explained = Phasor.ZERO;
    Phasor total = null;
    for (String party : parties) {
      Share share = shares.get(new Share.Key(Quantity.VOLTAGE, phase, order, party));
      if (share == null) {
        return Optional.empty();
      }
      Double signed = share.signedPercent();
      if (signed == null) {
        return Optional.of(Share.undetermined(key, share.trust().reason()));
      }
      percent -= signed;
      Share.Projection projection = share.projection();
      if (projection != null) {
        explained = explained.plus(projection.contribution());
        total = projection.total();
      }
    }
    return Optional.of(
        Share.of(
            key,
            percent,
            total == null ? null : new Share.Projection(total.minus(explained), total)));
  }

  private void add(Share share) {
    shares.put(share.key(), share);
  }
}
