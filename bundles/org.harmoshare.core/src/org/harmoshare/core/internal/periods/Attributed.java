package org.harmoshare.core.internal.periods;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.harmoshare.core.Share;
import org.harmoshare.core.internal.findings.Collector;
import org.harmoshare.core.internal.findings.ImpedanceSamples;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sampled;
import org.jspecify.annotations.Nullable;

/** Collects what a method reports on a trend. */
public final class Attributed extends Collector implements TrendFindings {
  private record PartyOrder(int order, String party) {}

  /** What is reported of one party at one order. */
  static final class Report {
    /** By circuit. They are asked for at each reading, so they are in lists. */
    private final List<LinearPart> rotating = new ArrayList<>();

    private final List<LinearPart> zero = new ArrayList<>();

    /** A part that is not linear in the party's own voltage and current. */
    @Nullable Part general;

    /** By sequence, the linear part at each reading of the periods that have one. */
    private final Map<Sequence, IntFunction<@Nullable LinearPart>> variations =
        new EnumMap<>(Sequence.class);

    /** Why it has no share. */
    @Nullable String refusal;

    /** In a {@link TrendReadings#circuit}. */
    LinearPart linear(int circuit, Sequence sequence) {
      List<LinearPart> parts = in(sequence);
      return circuit < parts.size() ? parts.get(circuit) : LinearPart.UNKNOWN;
    }

    /** At a reading, which lies in that circuit. */
    LinearPart at(int reading, int circuit, Sequence sequence) {
      IntFunction<@Nullable LinearPart> variation = variations.get(sequence);
      LinearPart own = variation == null ? null : variation.apply(reading);
      return own == null ? linear(circuit, sequence) : own;
    }

    /** Whether it rests on a circuit that was fitted to the readings. */
    boolean isFitted() {
      return !variations.isEmpty();
    }

    private void put(int circuit, Sequence sequence, LinearPart part) {
      List<LinearPart> parts = in(sequence);
      while (parts.size() <= circuit) {
        parts.add(LinearPart.UNKNOWN);
      }
      parts.set(circuit, part);
    }

    private List<LinearPart> in(Sequence sequence) {
      return sequence == Sequence.ZERO ? zero : rotating;
    }
  }

  /**
   * The circuit is the state of the bank and the supply, as {@link TrendReadings#circuit} has it.
   */
  private record BusKey(int circuit, int order) {}

  final List<PeriodShares.Bound> bounds = new ArrayList<>();
  String bankOwner = Share.REST;

  private final Map<PartyOrder, Report> reports = new ConcurrentHashMap<>();
  private final ImpedanceSamples<BusKey> ofBus = new ImpedanceSamples<>();
  private final ImpedanceSamples<BusKey> banks = new ImpedanceSamples<>();
  private final List<String> phases;
  private int firstReading;
  private int endReading;
  private int firstCircuit;

  public Attributed(List<String> phases) {
    super(phases.get(0));
    this.phases = phases;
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
    listing = leading;
  }

  Report of(String party, int order) {
    return reports.computeIfAbsent(new PartyOrder(order, party), unused -> new Report());
  }

  @Override
  public void admittances(int order, Sequence sequence, int state, BusAdmittances bus) {
    for (String party : bus.parties().keySet()) {
      of(party, order).put(firstCircuit + state, sequence, LinearPart.of(bus, party));
    }
    // Given impedances may describe the bus once for each party, and the first is kept.
    if (sequence == Sequence.of(order) && busImpedance(order, firstCircuit + state) == null) {
      busImpedance(order, state, bus.total().inverse());
    }
  }

  @Override
  public void part(
      int order, String party, int state, Sequence sequence, Phasor ofVoltage, Phasor ofCurrent) {
    of(party, order).put(firstCircuit + state, sequence, new LinearPart(ofVoltage, ofCurrent));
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
  public void variation(
      int order,
      String party,
      Sequence sequence,
      IntFunction<Phasor> ofVoltage,
      IntFunction<Phasor> ofCurrent) {
    int first = firstReading;
    int end = endReading;
    Map<Sequence, IntFunction<@Nullable LinearPart>> all = of(party, order).variations;
    IntFunction<@Nullable LinearPart> earlier = all.getOrDefault(sequence, i -> null);
    all.put(
        sequence,
        i ->
            i >= first && i < end
                ? new LinearPart(ofVoltage.apply(i - first), ofCurrent.apply(i - first))
                : earlier.apply(i));
  }

  @Override
  public void bankAdmittance(int order, Phasor admittance) {
    banks.put(new BusKey(firstCircuit, order), admittance);
  }

  /** Of one step, in the period that has that circuit with the bank off; null if not reported. */
  @Nullable Phasor bankAdmittance(int order, int circuit) {
    return banks.get(new BusKey(circuit, order));
  }

  @Override
  public void bankOwner(String party) {
    bankOwner = party;
  }

  @Override
  public void bound(int phaseIndex, int order, String party, double percent) {
    if (Double.isFinite(percent)) {
      Share.Key key = new Share.Key(Quantity.VOLTAGE, phases.get(phaseIndex), order, party);
      bounds.add(new PeriodShares.Bound(key, percent));
    }
  }

  @Override
  public void undetermined(int order, String party, String reason) {
    Report report = of(party, order);
    report.refusal = Objects.requireNonNullElse(report.refusal, reason);
  }

  @Override
  public void busImpedance(int order, int state, Phasor impedance) {
    ofBus.put(new BusKey(firstCircuit + state, order), impedance);
  }

  /** Null if it was not reported. */
  @Nullable Phasor busImpedance(int order, int circuit) {
    return ofBus.get(new BusKey(circuit, order));
  }

  /** Keeps the impedances that the method found in the joint sample of that index. */
  void keep(int index, Attributed sample) {
    keepImpedances(index, sample);
    ofBus.keep(index, sample.ofBus);
    banks.keep(index, sample.banks);
  }

  /** By order, as they were in the last period. */
  SortedMap<Integer, Sampled<Phasor>> bankAdmittances() {
    SortedMap<Integer, Sampled<Phasor>> all = new TreeMap<>();
    banks.forEach((key, siemens) -> all.put(key.order(), siemens));
    return all;
  }

  /** By circuit, and then by order. */
  Map<Integer, SortedMap<Integer, Sampled<Phasor>>> busImpedances() {
    Map<Integer, SortedMap<Integer, Sampled<Phasor>>> all = new TreeMap<>();
    ofBus.forEach(
        (key, ohms) ->
            all.computeIfAbsent(key.circuit(), unused -> new TreeMap<>()).put(key.order(), ohms));
    return all;
  }
}
