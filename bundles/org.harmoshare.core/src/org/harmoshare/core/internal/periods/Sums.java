package org.harmoshare.core.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * The sums behind the shares of one order on one phase, over some readings of a trend. A party's
 * share is Re Σ(P·V*) / Σ|V|², where P is its part of the voltage V at each reading. For a part a·V
 * + b·I, it takes only ΣV·V* and ΣI·V* in each state of the circuit. A Monte Carlo sample therefore
 * costs the same for ten weeks as for one.
 */
final class Sums {
  /**
   * Within a reading, a harmonic that wanders has a quarter of the variance that it shows from one
   * reading to the next. A mean magnitude and a mean angle lose how that goes with the voltage. The
   * figure is our own judgement, checked on simulated weeks.
   */
  private static final double WITHIN_READING = 0.25;

  /**
   * The sums over the readings of one {@link TrendReadings#circuit}: of each phase's voltage, and
   * of each party's current in each phase, times V*.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record State(int circuit, int count, Phasor[] voltages, Phasor[][] currents) {}

  final int order;

  private final TrendReadings readings;
  private final int phase;

  private final int[] chosen;
  private final List<State> states = new ArrayList<>();
  private final double squares;

  /** For each party, the standard error of I·V* in a reading that its averaging causes. */
  private final double[] averaging;

  /** For each party, Σ(P·V*) of what the variation of the circuit adds to its part. */
  private final Phasor[] extras;

  /** Σ(s·V*) for each signal s of a weighted part. */
  private final Map<IntFunction<Phasor>, Phasor> signals = new ConcurrentHashMap<>();

  Sums(TrendReadings readings, int phase, int order, IntPredicate wanted) {
    this.readings = readings;
    this.phase = phase;
    this.order = order;

    chosen = readings.where(wanted);
    PhasorSeries voltage = readings.voltages(phase, order);
    for (int state : Arrays.stream(chosen).map(readings::circuit).distinct().toArray()) {
      int[] some = Arrays.stream(chosen).filter(i -> readings.circuit(i) == state).toArray();
      Phasor[] voltages = byPhase(p -> readings.voltages(p, order).dot(voltage, some));
      Phasor[][] currents =
          readings.parties().stream()
              .map(party -> byPhase(p -> readings.currents(party, p, order).dot(voltage, some)))
              .toArray(Phasor[][]::new);
      states.add(new State(state, some.length, voltages, currents));
    }
    squares = voltage.dot(voltage, chosen).re();
    extras = new Phasor[readings.parties().size()];
    Arrays.fill(extras, Phasor.ZERO);
    double volts =
        readings.kind() == Readings.Kind.PHASORS ? WITHIN_READING * voltage.rmsChange() : 0;
    averaging =
        readings.parties().stream()
            .mapToDouble(party -> volts * readings.currents(party, phase, order).rmsChange())
            .toArray();
  }

  int count() {
    return chosen.length;
  }

  /** Σ|V|². */
  double squares() {
    return squares;
  }

  /**
   * Moves each fitted share from that of its mean circuit to that of each reading's own.
   *
   * @param all those of one order, which take the same parts
   */
  static void centre(List<Sums> all, Attributed nominal, ChannelErrors none) {
    Sums first = all.get(0);
    TrendReadings readings = first.readings;
    for (int k = 0; k < readings.parties().size(); k++) {
      String party = readings.parties().get(k);
      Attributed.Report report = nominal.of(party, first.order);
      if (report.isFitted() && report.general == null) {
        PhaseParts[] parts = first.linearParts(nominal, party);
        double ofSource = first.sourceChanges(parts, party);
        for (Sums some : all) {
          some.averaging[k] *= ofSource;
          some.extras[k] =
              some.sum(some.part(parts, party))
                  .minus(some.share(report, k, none).times(some.squares));
        }
      }
    }
  }

  /** Σ(P·V*) / Σ|V|², for the party of that index; not finite if the method gave no part. */
  Phasor share(Attributed.Report report, int party, ChannelErrors errors) {
    Phasor whole = errors.ofVoltage(phase, order).times(squares);
    if (report.general != null) {
      return sum(report.general).times(errors.ofCurrent(party, phase, order)).over(whole);
    }
    Phasor sum = extras[party];
    for (State state : states) {
      Phasor[] currents =
          byPhase(p -> state.currents()[party][p].times(errors.ofCurrent(party, p, order)));
      currents[phase] =
          currents[phase].plus(errors.averaging(party).times(averaging[party] * state.count()));
      Phasor[] voltages = byPhase(p -> state.voltages()[p].times(errors.ofVoltage(p, order)));
      PhaseParts parts =
          PhaseParts.of(
              readings,
              order,
              report.linear(state.circuit(), Sequence.ZERO),
              report.linear(state.circuit(), Sequence.ROTATING),
              p -> voltages[p],
              p -> currents[p]);
      sum = sum.plus(parts.at(voltages[phase], currents[phase]));
    }
    return sum.over(whole);
  }

  /** P·V* at each reading of the whole trend. */
  Phasor[] parts(Attributed nominal, String party) {
    TrendFindings.Part part =
        Objects.requireNonNullElseGet(
            nominal.of(party, order).general, () -> part(linearParts(nominal, party), party));
    return IntStream.range(0, readings.count())
        .mapToObj(i -> project(part.at(phase, i), i))
        .toArray(Phasor[]::new);
  }

  private TrendFindings.Part part(PhaseParts[] parts, String party) {
    PhasorSeries voltages = readings.voltages(phase, order);
    PhasorSeries currents = readings.currents(party, phase, order);
    return (unused, i) -> parts[i].at(voltages.at(i), currents.at(i));
  }

  /**
   * How far a party's source J = Y·V − I changes, over how far its current does. The rest of the
   * current keeps its ratio to the voltage, and so loses nothing to the averaging.
   */
  private double sourceChanges(PhaseParts[] parts, String party) {
    TrendFindings.Part part = part(parts, party);
    PhasorSeries source =
        new PhasorSeries(parts.length, i -> part.at(phase, i).over(parts[i].own().ofCurrent()));
    double ratio = source.rmsChange() / readings.currents(party, phase, order).rmsChange();
    return ratio < 1 ? ratio : 1;
  }

  /** At each reading. */
  private PhaseParts[] linearParts(Attributed nominal, String party) {
    Attributed.Report report = nominal.of(party, order);
    PhaseParts[] parts = new PhaseParts[readings.count()];
    // What a fit leaves to a party with no source is only the unevenness of its phases.
    if (report.isFitted()
        && nominal.basis == Allocation.Basis.SUPERPOSITION
        && readings.unseenSource(party, order).isPresent()) {
      Arrays.fill(parts, new PhaseParts(new LinearPart(Phasor.ZERO, Phasor.ZERO), Phasor.ZERO));
      return parts;
    }
    PhasorSeries[] currents = new PhasorSeries[readings.phases().size()];
    Arrays.setAll(currents, p -> readings.currents(party, p, order));
    for (int i = 0; i < parts.length; i++) {
      int reading = i;
      int circuit = readings.circuit(i);
      parts[i] =
          PhaseParts.of(
              readings,
              order,
              report.at(i, circuit, Sequence.ZERO),
              report.at(i, circuit, Sequence.ROTATING),
              p -> readings.voltage(p, order, reading),
              p -> currents[p].at(reading));
    }
    return parts;
  }

  /** Σ(P·V*). */
  private Phasor sum(TrendFindings.Part part) {
    if (part instanceof TrendFindings.Weighted weighted) {
      return weighted.sum(
          phase,
          signal -> signals.computeIfAbsent(signal, unused -> sum((own, i) -> signal.apply(i))));
    }
    Phasor sum = Phasor.ZERO;
    for (int i : chosen) {
      sum = sum.plus(project(part.at(phase, i), i));
    }
    return sum;
  }

  private Phasor project(Phasor part, int reading) {
    return part.times(readings.voltage(phase, order, reading).conjugate());
  }

  private Phasor[] byPhase(IntFunction<Phasor> value) {
    Phasor[] values = new Phasor[readings.phases().size()];
    Arrays.setAll(values, value);
    return values;
  }
}
