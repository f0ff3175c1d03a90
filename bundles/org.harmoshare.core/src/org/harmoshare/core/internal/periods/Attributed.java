package org.harmoshare.core.internal.periods;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.BusAdmittances;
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

  /** What is reported of one party at one order. */
  static final class Report {
    private final Map<Integer, LinearPart> rotating = new HashMap<>();
    private final Map<Integer, LinearPart> zero = new HashMap<>();

    /** A part that is not linear in the party's own voltage and current. */
    @Nullable Part general;

    /** By how much its admittance differs, at each reading, from that behind its linear part. */
    @Nullable IntFunction<Phasor> variation;

    /** Why it has no share. */
    @Nullable String refusal;

    /** In a {@link TrendReadings#circuit}. */
    LinearPart linear(int circuit, Sequence sequence) {
      return in(sequence).getOrDefault(circuit, LinearPart.UNKNOWN);
    }

    private Map<Integer, LinearPart> in(Sequence sequence) {
      return sequence == Sequence.ZERO ? zero : rotating;
    }
  }

  record Limit(int phase, Place place, double percent) {}

  private final Map<Place, Report> reports = new ConcurrentHashMap<>();
  String bankOwner = Share.REST;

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

  Report of(String party, int order) {
    return reports.computeIfAbsent(new Place(order, party), unused -> new Report());
  }

  @Override
  public void admittances(int order, Sequence sequence, int state, BusAdmittances bus) {
    for (String party : bus.parties().keySet()) {
      of(party, order).in(sequence).put(firstCircuit + state, LinearPart.of(bus, party));
    }
    // Given impedances may describe the bus once for each party, and the first is kept.
    if (sequence == Sequence.of(order) && busImpedance(order, firstCircuit + state) == null) {
      busImpedance(order, state, bus.total().inverse());
    }
  }

  @Override
  public void part(
      int order, String party, int state, Sequence sequence, Phasor ofVoltage, Phasor ofCurrent) {
    of(party, order).in(sequence).put(firstCircuit + state, new LinearPart(ofVoltage, ofCurrent));
  }

  @Override
  public void part(int order, String party, Part part) {
    int first = firstReading;
    Report report = of(party, order);
    Part earlier = Objects.requireNonNullElse(report.general, (p, reading) -> LinearPart.NAN);
    report.general =
        first == 0
            ? part
            : (p, reading) ->
                reading < first ? earlier.at(p, reading) : part.at(p, reading - first);
  }

  @Override
  public void variation(int order, String party, IntFunction<Phasor> admittance) {
    int first = firstReading;
    int end = endReading;
    Report report = of(party, order);
    IntFunction<Phasor> earlier = Objects.requireNonNullElse(report.variation, i -> Phasor.ZERO);
    report.variation = i -> i >= first && i < end ? admittance.apply(i - first) : earlier.apply(i);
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
    Report report = of(party, order);
    report.refusal = Objects.requireNonNullElse(report.refusal, reason);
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
