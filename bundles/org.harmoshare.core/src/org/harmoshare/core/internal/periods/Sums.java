package org.harmoshare.core.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
import org.jspecify.annotations.Nullable;

/**
 * Some readings of one order, summed against the voltage of one phase. A part that is linear in the
 * readings needs no more than these, so a draw of the errors costs the same for ten weeks as for
 * one.
 */
final class Sums {
  /**
   * Within a reading, a harmonic that wanders has a quarter of the variance that it shows from one
   * reading to the next. A mean magnitude and a mean angle lose how that goes with the voltage.
   */
  private static final double HIDDEN = 0.25;

  /**
   * Over the readings in one state of the bank and the supply: each phase's voltage, and each
   * party's current in each, times the voltage's conjugate.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record State(int state, int count, Phasor[] voltages, Phasor[][] currents) {}

  private final TrendReadings readings;
  private final int phase;
  private final int order;
  private final int[] chosen;
  private final boolean sequences;
  private final List<State> states = new ArrayList<>();
  private final double[] hidden;
  private final double squares;
  private final VaryingCircuit circuit;

  /** The sums of the signals of weighted parts. */
  private final Map<IntFunction<Phasor>, Phasor> signals = new ConcurrentHashMap<>();

  /**
   * For each party, the sum of what the variation of the admittances adds, times the voltage's
   * conjugate.
   */
  private final Phasor[] extras;

  Sums(TrendReadings readings, int phase, int order, IntPredicate wanted, VaryingCircuit circuit) {
    this.circuit = circuit;
    this.readings = readings;
    this.phase = phase;
    this.order = order;
    sequences = readings.hasSequences();
    chosen = IntStream.range(0, readings.count()).filter(wanted).toArray();
    PhasorSeries voltage = readings.voltages(phase, order);
    for (int state : Arrays.stream(chosen).map(readings::circuit).distinct().toArray()) {
      int[] some = Arrays.stream(chosen).filter(i -> readings.circuit(i) == state).toArray();
      Phasor[][] currents =
          readings.parties().stream()
              .map(party -> byPhase(p -> readings.currents(party, p, order).dot(voltage, some)))
              .toArray(Phasor[][]::new);
      states.add(
          new State(
              state,
              some.length,
              byPhase(p -> readings.voltages(p, order).dot(voltage, some)),
              currents));
    }
    squares = voltage.dot(voltage, chosen).re();
    extras =
        readings.parties().stream()
            .map(
                party ->
                    circuit.varies() && !circuit.isPassive(party)
                        ? against(circuit.extra(party))
                        : Phasor.ZERO)
            .toArray(Phasor[]::new);
    double unrest = readings.kind() == Readings.Kind.PHASORS ? HIDDEN * voltage.rmsChange() : 0;
    hidden =
        readings.parties().stream()
            .mapToDouble(party -> unrest * readings.currents(party, phase, order).rmsChange())
            .toArray();
  }

  int count() {
    return chosen.length;
  }

  /** Takes out of a passive party's share what its phases' unevenness leaves in it. */
  void centre(Attributed nominal, ChannelErrors none) {
    for (int k = 0; k < extras.length; k++) {
      String party = readings.parties().get(k);
      if (circuit.isPassive(party)) {
        extras[k] =
            extras[k].minus(
                share(nominal, new Attributed.Place(order, party), k, none).times(squares));
      }
    }
  }

  /** Σ|V|². */
  double squares() {
    return squares;
  }

  /** Σ a·V* over Σ|V|², for the party of that index; not finite if the method gave no part. */
  Phasor share(Attributed found, Attributed.Place place, int party, ChannelErrors errors) {
    Phasor voltageGain = errors.ofVoltage(phase, order);
    TrendFindings.Part general = found.general.get(place);
    if (general != null) {
      return against(general)
          .times(errors.ofCurrent(party, phase, order))
          .over(voltageGain)
          .times(1 / squares);
    }
    Phasor sum = extras[party];
    Map<Integer, Attributed.Factors> byState = found.linear.getOrDefault(place, Map.of());
    for (State state : states) {
      Phasor blur = errors.averaging(party).times(hidden[party] * state.count());
      sum =
          sum.plus(
              part(
                  byState.get(state.state()),
                  p -> state.voltages()[p].times(errors.ofVoltage(p, order)),
                  p ->
                      state
                          .currents()[party][p]
                          .times(errors.ofCurrent(party, p, order))
                          .plus(p == phase ? blur : Phasor.ZERO)));
    }
    return sum.over(voltageGain).times(1 / squares);
  }

  /** a·V* at each reading. */
  Phasor[] parts(Attributed found, Attributed.Place place) {
    TrendFindings.Part general = found.general.get(place);
    Map<Integer, Attributed.Factors> byState = found.linear.getOrDefault(place, Map.of());
    if (circuit.isPassive(place.party())) {
      return Collections.nCopies(readings.count(), Phasor.ZERO).toArray(Phasor[]::new);
    }
    TrendFindings.Part extra = circuit.extra(place.party());
    Phasor[] parts = new Phasor[readings.count()];
    for (int i = 0; i < parts.length; i++) {
      int reading = i;
      Phasor part =
          general != null
              ? general.at(phase, i)
              : part(
                  byState.get(readings.circuit(i)),
                  p -> readings.voltage(p, order, reading),
                  p -> readings.current(place.party(), p, order, reading));
      parts[i] = part.plus(extra.at(phase, i)).times(readings.voltage(phase, order, i).conjugate());
    }
    return parts;
  }

  /** Σ a·V*. */
  private Phasor against(TrendFindings.Part part) {
    if (part instanceof TrendFindings.Weighted weighted) {
      return weighted.sum(
          phase,
          signal ->
              signals.computeIfAbsent(
                  signal, unused -> against((anyPhase, reading) -> signal.apply(reading))));
    }
    Phasor sum = Phasor.ZERO;
    for (int i : chosen) {
      sum = sum.plus(part.at(phase, i).times(readings.voltage(phase, order, i).conjugate()));
    }
    return sum;
  }

  private Phasor part(
      Attributed.@Nullable Factors factors,
      IntFunction<Phasor> voltages,
      IntFunction<Phasor> currents) {
    return factors == null
        ? new Phasor(Double.NaN, Double.NaN)
        : through(factors.ofVoltage, voltages).plus(through(factors.ofCurrent, currents));
  }

  /** The zero sequence is the mean of the phases, and the rotating ones are what is left. */
  private Phasor through(@Nullable Phasor[] factors, IntFunction<Phasor> values) {
    if (!sequences) {
      return values.apply(phase).times(given(factors, Sequence.of(order)));
    }
    Phasor zero = values.apply(0).plus(values.apply(1)).plus(values.apply(2)).times(1.0 / 3);
    return values
        .apply(phase)
        .minus(zero)
        .times(given(factors, Sequence.ROTATING))
        .plus(zero.times(given(factors, Sequence.ZERO)));
  }

  private static Phasor given(@Nullable Phasor[] factors, Sequence sequence) {
    Phasor factor = factors[sequence.ordinal()];
    return factor == null ? new Phasor(Double.NaN, Double.NaN) : factor;
  }

  private Phasor[] byPhase(IntFunction<Phasor> value) {
    return IntStream.range(0, readings.phases().size()).mapToObj(value).toArray(Phasor[]::new);
  }
}
