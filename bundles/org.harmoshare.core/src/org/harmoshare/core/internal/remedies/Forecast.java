package org.harmoshare.core.internal.remedies;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.internal.bus.BusVoltages;
import org.harmoshare.core.internal.bus.Gauge;
import org.harmoshare.core.remedy.Measures;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/** The voltages after some measures: as the bus was measured, and in each draw of its errors. */
final class Forecast {
  /** The standard error of a measured voltage, by its transformer. */
  private static final double METER = 0.005;

  private final Site site;
  private final BusVoltages bus;
  private final double rise;
  private final Phasor[] added;
  private final double answer;

  /** Each cut with its party's part, by phase and index. */
  private final Map<List<Integer>, Map<BusVoltages.Part, Double>> cuts = new HashMap<>();

  Forecast(Site site, Measures measures) {
    this.site = site;
    bus = site.bus();
    rise = site.rise(measures);
    added =
        Arrays.stream(bus.orders())
            .mapToObj(order -> site.admittance(measures, order))
            .toArray(Phasor[]::new);
    answer = site.answer(change());
    measures.cuts().forEach(this::addCut);
  }

  int draws() {
    return site.impedance().draws().length;
  }

  /** In a draw; −1 for none. */
  Gauge.Change in(int draw) {
    RandomGenerator random = new SplittableRandom(draw);
    double meter = draw < 0 ? 1 : 1 + METER * random.nextGaussian();
    double[][] gains = new double[site.impedance().nominal().length][added.length];
    for (int o = 0; o < added.length; o++) {
      double source =
          draw < 0
              ? 1
              : Phasor.ONE
                  .plus(
                      new Phasor(random.nextGaussian(), random.nextGaussian())
                          .times(answer * Math.sqrt(0.5)))
                  .abs();
      for (int state = 0; state < gains.length; state++) {
        gains[state][o] =
            meter * source * Site.gain(site.impedance().at(draw, state, o), added[o]) / rise;
      }
    }
    if (cuts.isEmpty()) {
      return (phase, index, reading) -> gains[bus.states()[reading]][index];
    }
    double[][][] left = new double[bus.phases().size()][added.length][];
    for (int p = 0; p < left.length; p++) {
      for (int o = 0; o < added.length; o++) {
        left[p][o] = left(p, o, draw);
      }
    }
    return (phase, index, reading) ->
        gains[bus.states()[reading]][index] * left[phase][index][reading];
  }

  /** In those {@link #changes}. */
  List<Prediction.Indicator> indicators(List<Gauge.Change> changes) {
    List<Prediction.Indicator> indicators = new ArrayList<>();
    Gauge gauge = site.gauge();

    for (int p = 0; p < bus.phases().size(); p++) {
      int phase = p;
      double[] before = gauge.indicators(p, (any, index, reading) -> 1);
      List<double[]> after =
          changes.stream().map(change -> gauge.indicators(phase, change)).toList();
      for (int l = 0; l < before.length; l++) {
        int limit = l;
        double[] values = after.stream().mapToDouble(all -> all[limit]).toArray();
        indicators.add(
            new Prediction.Indicator(
                gauge.limits.get(l),
                bus.phases().get(p),
                before[l],
                values[0],
                low(values),
                high(values)));
      }
    }
    return indicators;
  }

  /** In those {@link #changes}. */
  List<Prediction.Voltage> voltages(List<Gauge.Change> changes) {
    List<Prediction.Voltage> voltages = new ArrayList<>();

    for (int p = 0; p < bus.phases().size(); p++) {
      for (int o = 0; o < added.length; o++) {
        double[] values = new double[changes.size()];
        for (int d = 0; d < values.length; d++) {
          values[d] = rise * level(p, o, changes.get(d));
        }
        voltages.add(
            new Prediction.Voltage(
                bus.orders()[o],
                bus.phases().get(p),
                level(p, o, (phase, index, reading) -> 1),
                values[0],
                low(values),
                high(values),
                Arrays.stream(bus.fundamental()[p]).average().orElse(0),
                site.impedance().fitted().contains(o)));
      }
    }
    // An order may be lost in the noise on one phase, where zero would be a false figure.
    voltages.removeIf(one -> one.before() == 0);
    return voltages;
  }

  /** The one with no error first. */
  List<Gauge.Change> changes() {
    return IntStream.range(-1, draws()).mapToObj(this::in).toList();
  }

  private double level(int phase, int index, Gauge.Change change) {
    double[] volts = bus.volts()[phase][index].clone();
    Arrays.setAll(volts, i -> volts[i] * change.at(phase, index, i));
    return site.gauge().level(volts);
  }

  private void addCut(String party, double cut) {
    if (!bus.parties().contains(party)) {
      throw new BadInputException(tr("\"{0}\" is not one of {1}.", party, bus.parties()));
    }
    for (int p = 0; p < bus.phases().size(); p++) {
      for (int o = 0; o < added.length; o++) {
        List<Integer> place = List.of(p, o);
        bus.part(party, p, o)
            .ifPresent(
                part ->
                    cuts.computeIfAbsent(place, unused -> new LinkedHashMap<>()).put(part, cut));
      }
    }
  }

  /** |V − Σ cut·a| / |V| at each reading. */
  private double[] left(int phase, int index, int draw) {
    Phasor[] left = new Phasor[bus.readings()];
    Arrays.fill(left, Phasor.ONE);
    cuts.getOrDefault(List.of(phase, index), Map.of())
        .forEach(
            (part, cut) -> Arrays.setAll(left, i -> left[i].minus(part.at(i, draw).times(cut))));
    return Arrays.stream(left).mapToDouble(Phasor::abs).toArray();
  }

  /** By what part of itself the distortion changes its shape. */
  private double change() {
    double changed = 0;
    double all = 0;
    for (int o = 0; o < added.length; o++) {
      for (int i = 0; i < bus.readings(); i++) {
        Phasor factor =
            Phasor.ONE.plus(site.impedance().at(-1, bus.states()[i], o).times(added[o])).inverse();
        double square = Math.pow(bus.volts()[0][o][i], 2);
        changed += square * factor.minus(Phasor.ONE).absSquared();
        all += square;
      }
    }
    return all > 0 ? Math.sqrt(changed / all) : 0;
  }

  private static double low(double[] values) {
    return Math.min(values[0], Percentiles.of(values, 2.5));
  }

  private static double high(double[] values) {
    return Math.max(values[0], Percentiles.of(values, 97.5));
  }
}
