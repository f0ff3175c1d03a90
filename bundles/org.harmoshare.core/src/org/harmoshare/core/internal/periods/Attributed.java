package org.harmoshare.core.internal.periods;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** Collects what a method reports on a trend. */
public final class Attributed implements TrendFindings {
  /** One party at one order. */
  record Place(int order, String party) {}

  /** The factors of one state's voltage and current, by sequence. */
  static final class Factors {
    final @Nullable Phasor[] ofVoltage = new Phasor[2];
    final @Nullable Phasor[] ofCurrent = new Phasor[2];
  }

  record Limit(int phase, Place place, double percent) {}

  final Map<Place, Map<Integer, Factors>> linear = new HashMap<>();
  final Map<Place, Part> general = new HashMap<>();

  /** By how much each party's admittance differs, at each reading, from that behind its factors. */
  final Map<Place, IntFunction<Phasor>> variations = new HashMap<>();

  String bankOwner = Share.REST;
  final Map<Place, String> refusals = new HashMap<>();
  final List<Limit> bounds = new ArrayList<>();
  public final List<Allocation.Impedance> impedances = new ArrayList<>();
  public final List<Allocation.Impedance> zeroSequenceImpedances = new ArrayList<>();

  /**
   * Each has its state of the bank in place of a phase, and no party, so that its draws are kept
   * apart.
   */
  public final List<Allocation.Impedance> ofBus = new ArrayList<>();

  public final List<Allocation.Figure> figures = new ArrayList<>();
  public final Set<String> warnings = new LinkedHashSet<>();
  public final Set<String> notes = new LinkedHashSet<>();
  final Reasons failedChecks = new Reasons();
  final Reasons cautions = new Reasons();
  private final Map<Integer, Map<Integer, Phasor>> byCircuit = new HashMap<>();
  private final String phase;
  private Allocation.Basis basis = Allocation.Basis.OTHER;
  private int firstReading;
  private int endReading;
  private int firstCircuit;
  private boolean listsImpedances = true;

  /** Impedances are the same on every phase, and are listed under that one. */
  public Attributed(String phase) {
    this.phase = phase;
  }

  /**
   * What is reported next is of that period alone.
   *
   * @param leading whether its impedances are the ones to list
   */
  public void enter(TrendReadings.Period period, boolean leading) {
    firstReading = period.first();
    endReading = period.first() + period.readings().count();
    firstCircuit = period.firstCircuit();
    listsImpedances = leading;
  }

  public Allocation.Basis basis() {
    return basis;
  }

  @Override
  public void part(
      int order, String party, int state, Sequence sequence, Phasor ofVoltage, Phasor ofCurrent) {
    Factors factors =
        linear
            .computeIfAbsent(new Place(order, party), unused -> new HashMap<>())
            .computeIfAbsent(firstCircuit + state, unused -> new Factors());
    factors.ofVoltage[sequence.ordinal()] = ofVoltage;
    factors.ofCurrent[sequence.ordinal()] = ofCurrent;
  }

  @Override
  public void part(int order, String party, Part part) {
    int first = firstReading;
    general.merge(
        new Place(order, party),
        first == 0 ? part : (p, reading) -> part.at(p, reading - first),
        (earlier, later) -> (p, reading) -> (reading < first ? earlier : later).at(p, reading));
  }

  @Override
  public void variation(int order, String party, IntFunction<Phasor> admittance) {
    int first = firstReading;
    int end = endReading;
    variations.merge(
        new Place(order, party),
        reading ->
            reading >= first && reading < end ? admittance.apply(reading - first) : Phasor.ZERO,
        (earlier, later) -> reading -> (reading < first ? earlier : later).apply(reading));
  }

  @Override
  public void bankOwner(String party) {
    bankOwner = party;
  }

  @Override
  public void bound(int phaseIndex, int order, String party, double percent) {
    if (Double.isFinite(percent)) {
      bounds.add(new Limit(phaseIndex, new Place(order, party), percent));
    }
  }

  @Override
  public void undetermined(int order, String party, String reason) {
    refusals.putIfAbsent(new Place(order, party), reason);
  }

  @Override
  public void impedance(String party, Side side, int order, Sequence sequence, Phasor impedance) {
    if (!listsImpedances || !impedance.isFinite()) {
      return;
    }
    if (sequence == Sequence.of(order)) {
      impedances.add(new Allocation.Impedance(party, side, phase, order, impedance));
    }
    if (sequence == Sequence.ZERO) {
      zeroSequenceImpedances.add(new Allocation.Impedance(party, side, phase, order, impedance));
    }
  }

  @Override
  public void busImpedance(int order, int state, Phasor impedance) {
    if (impedance.isFinite()) {
      byCircuit
          .computeIfAbsent(order, unused -> new HashMap<>())
          .put(firstCircuit + state, impedance);
      ofBus.add(
          new Allocation.Impedance(
              "", Side.REST, String.valueOf(firstCircuit + state), order, impedance));
    }
  }

  @Override
  public void doubt(@Nullable Integer order, String party, String reason) {
    failedChecks.add(order, party, reason);
  }

  @Override
  public void caution(@Nullable Integer order, List<String> parties, String reason) {
    parties.forEach(party -> cautions.add(order, party, reason));
  }

  @Override
  public void figure(Measure measure, String party, @Nullable Integer order, double value) {
    if (listsImpedances && Double.isFinite(value)) {
      figures.add(new Allocation.Figure(measure, party, phase, order, value));
    }
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void note(String text) {
    notes.add(text);
  }

  @Override
  public void emissions() {
    basis = Allocation.Basis.EMISSION;
  }

  @Override
  public void superposition() {
    basis = Allocation.Basis.SUPERPOSITION;
  }

  /** In a state of the bank and the supply; null if it was not reported. */
  @Nullable Phasor busImpedance(int order, int circuit) {
    return byCircuit.getOrDefault(order, Map.of()).get(circuit);
  }
}
