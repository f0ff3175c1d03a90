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

  private final TrendReadings readings;
  private final int phase;
  private final int order;
  private final VaryingCircuit circuit;
  private final int[] chosen;
  private final List<State> states = new ArrayList<>();
  private final double squares;

  /** For each party, the standard error of I·V* in a reading that its averaging causes. */
  private final double[] averaging;

  /** For each party, Σ(P·V*) of what the variation of the admittances adds to its part. */
  private final Phasor[] extras;

  /** Σ(s·V*) for each signal s of a weighted part. */
  private final Map<IntFunction<Phasor>, Phasor> signals = new ConcurrentHashMap<>();

  Sums(TrendReadings readings, int phase, int order, IntPredicate wanted, VaryingCircuit circuit) {
    this.readings = readings;
    this.phase = phase;
    this.order = order;
    this.circuit = circuit;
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
    extras =
        readings.parties().stream()
            .map(party -> circuit.isPassive(party) ? Phasor.ZERO : sum(circuit.extra(party)))
            .toArray(Phasor[]::new);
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

  /** Takes out of a passive party's share what its phases' unevenness leaves in it. */
  void centre(Attributed nominal, ChannelErrors none) {
    for (int k = 0; k < extras.length; k++) {
      String party = readings.parties().get(k);
      if (circuit.isPassive(party)) {
        extras[k] = share(nominal.of(party, order), k, none).times(-squares);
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
      sum = sum.plus(linear(report, state.circuit(), p -> voltages[p], p -> currents[p]));
    }
    return sum.over(whole);
  }

  /** P·V* at each reading of the whole trend. */
  Phasor[] parts(Attributed.Report report, String party) {
    TrendFindings.Part linear =
        (own, i) ->
            linear(
                report,
                readings.circuit(i),
                p -> readings.voltage(p, order, i),
                p -> readings.current(party, p, order, i));
    TrendFindings.Part steady = Objects.requireNonNullElse(report.general, linear);
    TrendFindings.Part extra = circuit.extra(party);
    boolean passive = circuit.isPassive(party);
    return IntStream.range(0, readings.count())
        .mapToObj(
            i -> passive ? Phasor.ZERO : project(steady.at(phase, i).plus(extra.at(phase, i)), i))
        .toArray(Phasor[]::new);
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

  /** a·V + b·I on this phase, with each sequence's own a and b. */
  private Phasor linear(
      Attributed.Report report,
      int state,
      IntFunction<Phasor> voltages,
      IntFunction<Phasor> currents) {
    Sequence balanced = Sequence.of(order);
    Phasor voltage = circuit.component(balanced, voltages, phase);
    Phasor current = circuit.component(balanced, currents, phase);
    Phasor part = report.linear(state, balanced).at(voltage, current);
    if (!readings.hasSequences()) {
      return part;
    }
    LinearPart other = report.linear(state, balanced.other());
    return part.plus(
        other.at(voltages.apply(phase).minus(voltage), currents.apply(phase).minus(current)));
  }

  private Phasor[] byPhase(IntFunction<Phasor> value) {
    Phasor[] values = new Phasor[readings.phases().size()];
    Arrays.setAll(values, value);
    return values;
  }
}
