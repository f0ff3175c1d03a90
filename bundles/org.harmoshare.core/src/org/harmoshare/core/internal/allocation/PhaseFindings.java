package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Sequence;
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
  final List<Allocation.Impedance> zeroSequenceImpedances = new ArrayList<>();
  final List<ImpedanceCurve> curves = new ArrayList<>();
  final List<Allocation.Figure> figures = new ArrayList<>();
  final List<Allocation.Timeline> timelines = new ArrayList<>();
  final Set<String> warnings = new LinkedHashSet<>();
  final List<Allocation.Remark> stretches = new ArrayList<>();

  /** The orders at which a current comes and goes. */
  final Set<Integer> unsteady = new HashSet<>();

  double alignment;
  boolean stepwise = true;
  boolean steadySources;
  Allocation.Basis basis = Allocation.Basis.OTHER;
  private final Map<List<?>, Set<String>> doubts = new HashMap<>();
  private final Map<String, Set<String>> cautions = new LinkedHashMap<>();
  final String phase;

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
  public void impedance(String party, Side side, int order, Sequence sequence, Phasor impedance) {
    if (sequence == Sequence.of(order)) {
      impedance(party, side, order, impedance);
    }
    if (sequence == Sequence.ZERO && impedance.isFinite()) {
      zeroSequenceImpedances.add(new Allocation.Impedance(party, side, phase, order, impedance));
    }
  }

  @Override
  public void curve(ImpedanceCurve curve) {
    curves.add(curve);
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

  @Override
  public void doubt(@Nullable Integer order, String party, String reason) {
    doubts
        .computeIfAbsent(
            List.of(Objects.requireNonNullElse(order, 0), party), unused -> new LinkedHashSet<>())
        .add(reason);
  }

  @Override
  public void caution(String party, String reason) {
    cautions.computeIfAbsent(party, unused -> new LinkedHashSet<>()).add(reason);
  }

  /** Those on the rest of the network are every party's. */
  List<String> cautions(Share.Key key) {
    return cautions.entrySet().stream()
        .filter(one -> key.party().equals(Share.REST) || one.getKey().equals(key.party()))
        .flatMap(one -> one.getValue().stream())
        .distinct()
        .toList();
  }

  @Override
  public void note(String text) {
    stretch(text, 0, 0);
  }

  @Override
  public void stretch(String label, double from, double to) {
    stretches.add(new Allocation.Remark(label, from, to));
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

  @Override
  public void emissions() {
    basis = Allocation.Basis.EMISSION;
  }

  @Override
  public void superposition() {
    basis = Allocation.Basis.SUPERPOSITION;
  }

  /**
   * Those on the rest of the network are all that any party's share of the order has, since it is
   * what they leave.
   */
  List<String> doubts(Share.Key key) {
    Stream<String> cast =
        doubts.entrySet().stream()
            .filter(
                entry ->
                    entry.getKey().get(0).equals(0) || entry.getKey().get(0).equals(key.order()))
            .filter(
                entry ->
                    key.party().equals(Share.REST) || entry.getKey().get(1).equals(key.party()))
            .flatMap(entry -> entry.getValue().stream())
            .distinct()
            .sorted();
    Stream<String> ofCurrent =
        key.quantity() == Quantity.CURRENT && key.order() != null && unsteady.contains(key.order())
            ? Stream.of(
                tr(
                    "The current comes and goes, and only the part of it that follows the voltage is shared. Choose an interval in which it is steady."))
            : Stream.empty();
    return Stream.concat(cast, ofCurrent).toList();
  }

  /** NaN if there is no such share. */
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
