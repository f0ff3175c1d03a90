package org.harmoshare.methods.internal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * A circuit that varies, as its means in each state of the bank, and how those follow its errors.
 * Feeder k has the part Z_b·Yₖ·V − Z_b·Iₖ of the voltage, where Z_b = Z/D is the bus's impedance.
 * For each state, a vector of means holds Z_b and then each aₖ = Z_b·Yₖ, weighted by |V|².
 *
 * <p>An error moves Z_b by δZ_b = δZ/D² − Z_b²·ΣδY at each reading, and the part by δZ_b·Jₖ +
 * Z_b·V·δYₖ, where Jₖ = Yₖ·V − Iₖ. The mean aₖ is moved by just so much that the share over the
 * period moves as it would reading by reading.
 */
final class CircuitMeans {
  /** At each reading. */
  final PhasorSeries busImpedance;

  final List<PhasorSeries> admittances;

  private final List<String> feeders;
  private final List<Integer> states;
  private final List<int[]> rows = new ArrayList<>();
  private final PhasorSeries divider;
  private final PhasorSeries squares;
  private final double[] totals;

  /** For each feeder, V·Jₖ* at each reading, and Σ Iₖ·V* / Σ|V|² in each state. */
  private final List<PhasorSeries> sources = new ArrayList<>();

  private final List<List<Phasor>> ratios = new ArrayList<>();

  /** An emission is what the parts come to with every Yₖ taken as 0. */
  CircuitMeans(CircuitFit fit, boolean emissions) {
    AveragedLog log = fit.log;
    feeders = log.feeders;
    states = log.readings.states();
    PhasorSeries voltage = fit.voltage;

    admittances =
        fit.plants.stream()
            .map(plant -> plant.regression.slope().times(emissions ? 0 : 1))
            .toList();
    divider = emissions ? log.series(i -> Phasor.ONE) : fit.divider();
    busImpedance = fit.supply.slope().times(divider);
    squares = PhasorSeries.of(voltage.squares());
    for (int state : states) {
      int[] own = IntStream.range(0, log.count).filter(i -> log.state(i) == state).toArray();
      rows.add(own.length > 0 ? own : IntStream.range(0, log.count).toArray());
    }
    totals = rows.stream().mapToDouble(own -> voltage.dot(voltage, own).re()).toArray();
    for (int k = 0; k < feeders.size(); k++) {
      PhasorSeries current = fit.plants.get(k).current;
      sources.add(voltage.times(admittances.get(k).times(voltage).minus(current).conjugate()));
      ratios.add(IntStream.range(0, rows.size()).mapToObj(s -> mean(current, voltage, s)).toList());
    }
  }

  /** The bus in one state, from a vector of means. */
  static BusAdmittances bus(Phasor[] means, List<String> feeders, int stateIndex) {
    int first = stateIndex * (feeders.size() + 1);
    Map<String, Phasor> plants = new LinkedHashMap<>();
    Phasor rest = means[first].inverse();
    for (String feeder : feeders) {
      Phasor own = means[first + 1 + plants.size()].over(means[first]);
      plants.put(feeder, own);
      rest = rest.minus(own);
    }
    return new BusAdmittances(plants, rest);
  }

  /** The state that holds the most of the squared voltage. */
  int strongest() {
    return states.get(
        IntStream.range(0, totals.length)
            .reduce((a, b) -> totals[b] > totals[a] ? b : a)
            .orElse(0));
  }

  Phasor[] nominal() {
    List<PhasorSeries> parts = admittances.stream().map(busImpedance::times).toList();
    return vector((s, k) -> mean(k < 0 ? busImpedance : parts.get(k), squares, s));
  }

  /** A series less its mean in the state of each reading. */
  PhasorSeries variation(PhasorSeries values) {
    Phasor[] means = new Phasor[values.count()];
    for (int s = 0; s < totals.length; s++) {
      Phasor mean = mean(values, squares, s);
      Arrays.stream(rows.get(s)).forEach(i -> means[i] = mean);
    }
    return values.minus(new PhasorSeries(means.length, i -> means[i]));
  }

  /** How the means move if Z errs by so much at each reading. */
  Phasor[] withImpedance(PhasorSeries error) {
    return effect(error.times(divider).times(divider), -1, error);
  }

  /** The same for a feeder's Y. */
  Phasor[] withAdmittance(int feeder, PhasorSeries error) {
    PhasorSeries own = error.times(busImpedance);
    return effect(own.times(busImpedance).times(-1), feeder, own);
  }

  /** The same if a feeder's part errs by so many times V, and nothing else does. */
  Phasor[] withPart(int feeder, PhasorSeries error) {
    return effect(error.times(Phasor.ZERO), feeder, error);
  }

  private Phasor[] effect(PhasorSeries ofBus, int feeder, PhasorSeries ofOwn) {
    List<Phasor> bus =
        IntStream.range(0, rows.size()).mapToObj(s -> mean(ofBus, squares, s)).toList();
    return vector(
        (s, k) ->
            k < 0
                ? bus.get(s)
                : mean(ofBus, sources.get(k), s)
                    .plus(bus.get(s).times(ratios.get(k).get(s)))
                    .plus(k == feeder ? mean(ofOwn, squares, s) : Phasor.ZERO));
  }

  /** From each mean, by the index of its state and its feeder; that of Z_b is −1. */
  private Phasor[] vector(BiFunction<Integer, Integer, Phasor> element) {
    int width = feeders.size() + 1;
    IntFunction<Phasor> each = n -> element.apply(n / width, n % width - 1);
    return IntStream.range(0, rows.size() * width).mapToObj(each).toArray(Phasor[]::new);
  }

  private Phasor mean(PhasorSeries values, PhasorSeries conjugated, int state) {
    return values.dot(conjugated, rows.get(state)).times(1 / totals[state]);
  }
}
