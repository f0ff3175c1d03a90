package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.Share;
import org.harmoshare.core.internal.findings.Collector;
import org.harmoshare.core.internal.findings.Reasons;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Series;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** Collects the shares that a method reports for one phase of its captures. */
final class PhaseFindings extends Collector implements Findings {
  /** A rest below this many points is rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  final Map<Share.Key, Share> shares = new LinkedHashMap<>();

  /** The orders at which a current comes and goes. */
  final Set<Integer> unsteady = new HashSet<>();

  double alignment;
  boolean stepwise = true;

  PhaseFindings(String phase) {
    super(phase);
  }

  @Override
  public void share(Quantity quantity, int order, String party, Phasor contribution, Phasor total) {
    Share.Key key = new Share.Key(quantity, phase, order, party);
    add(Share.of(key, contribution.percentOf(total), new Share.Projection(contribution, total)));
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
  public void curve(ImpedanceCurve curve) {
    curves.add(curve);
  }

  @Override
  public void series(String party, Supplier<List<Series>> series) {
    timelines.add(new Allocation.Timeline(party, phase, series));
  }

  @Override
  public void stretch(String label, double from, double to) {
    remarks.add(new Allocation.Remark(label, from, to));
  }

  @Override
  public void alignmentError(double radians) {
    alignment = Math.max(alignment, radians);
  }

  @Override
  public void wholeRecordOnly() {
    stepwise = false;
  }

  @Override
  public void steadySources() {
    steadySources = true;
  }

  /** The rest of the network has what the parties leave, so every party's reasons bear on it. */
  private List<String> reasons(Reasons held, Share.Key key) {
    return held.against(
        Stream.ofNullable(key.order()).toList(),
        party -> key.party().equals(Share.REST) || party.equals(key.party()));
  }

  List<String> cautions(Share.Key key) {
    return reasons(cautions, key);
  }

  /** The failed checks of a share. */
  List<String> doubts(Share.Key key) {
    List<String> doubts = new ArrayList<>(reasons(failedChecks, key));
    if (key.quantity() == Quantity.CURRENT && unsteady.contains(key.order())) {
      doubts.add(
          tr(
              "The current comes and goes, and only the part of it that follows the voltage is shared. Choose an interval in which it is steady."));
    }
    return doubts;
  }

  /** Takes the supplies' shares away, if the shares are emissions. */
  void withoutEmissionsOf(Set<String> supplies) {
    shares.replaceAll(
        (key, share) ->
            basis == Allocation.Basis.EMISSION && supplies.contains(key.party())
                ? Share.undetermined(key, whySupplyHasNoEmission())
                : share);
  }

  /** A share of this phase; NaN if there is none. */
  double percent(Quantity quantity, int order, String party) {
    return Optional.ofNullable(shares.get(new Share.Key(quantity, phase, order, party)))
        .map(Share::orNaN)
        .orElse(Double.NaN);
  }

  /** Whether some branch of the bus is not metered. */
  static boolean leavesRest(PhaseEvidence evidence) {
    return evidence.captures().values().stream()
        .noneMatch(capture -> capture.spectra().isBalanced(evidence.orders()));
  }

  /** Gives the rest of the network what is left of each voltage, unless nothing ever is. */
  void addRest(PhaseEvidence evidence) {
    List<Share> rests =
        evidence.orders().stream()
            .flatMap(order -> rest(order, evidence.parties()).stream())
            .toList();
    boolean matters = rests.stream().anyMatch(rest -> Math.abs(rest.orNaN()) > NEGLIGIBLE);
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
    Share.Projection left =
        total == null ? null : new Share.Projection(total.minus(explained), total);
    return Optional.of(Share.of(key, percent, left));
  }

  private void add(Share share) {
    shares.put(share.key(), share);
  }
}
