package org.harmoshare.studies.remedy.design;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.remedy.FilterSpec;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;

/** The voltages after some measures: as the bus was measured, and in each draw of its errors. */
final class MitigatedBus {
  /** An order with a source may rise by this factor, and beyond it has met a resonance. */
  static final double MOST_GAIN = 1.5;

  final Equipment equipment;
  private final RemedyInputs site;
  private final BusVoltages bus;
  private final int orders;
  private final Mitigation measures;

  /** The factor by which the fundamental rises, by situation. */
  private final double[] rises;

  /** The highest of each order as the bus is, by situation and index. */
  private final double[][] highest;

  private final double answer;

  /** Each cut with its party's part, by phase and index. */
  private final Map<List<Integer>, Map<BusVoltages.Part, Double>> cuts = new HashMap<>();

  MitigatedBus(RemedyInputs site, Mitigation measures) {
    this.site = site;
    this.measures = measures;
    bus = site.bus;
    orders = bus.orders().length;
    equipment = new Equipment(site, measures);
    rises = IntStream.range(0, equipment.count()).mapToDouble(equipment::rise).toArray();
    highest = site.highest(equipment.situations, equipment.count());
    answer = site.answer(change());
    measures.cuts().forEach(this::addCut);
  }

  int draws() {
    return site.impedance.draws().length;
  }

  /** The largest factor by which the fundamental rises. */
  double rise() {
    return rises[equipment.fullest()];
  }

  /** In a draw, −1 for none, with the parts as they are rated. */
  BusLimits.Change in(int draw) {
    return in(draw, gains(draw, 0));
  }

  /**
   * By joint sample, the highest indicator over its limit, with the parts anywhere within their
   * tolerances.
   */
  double[] strains() {
    return Arrays.stream(site.samples()).parallel().mapToDouble(this::strainIn).toArray();
  }

  /**
   * The highest gain that new filters give an order with a source, on the bus as it was measured
   * and within their tolerances. Detuning takes a resonance away, so it has none.
   */
  double resonance() {
    double most = 0;
    for (int corner = 1; corner <= equipment.corners() && !measures.filters().isEmpty(); corner++) {
      double[][] gains = gains(-1, corner);
      for (int situation : equipment.occurring) {
        for (int o = 0; o < orders; o++) {
          most = site.hasSource(highest[situation][o]) ? Math.max(most, gains[situation][o]) : most;
        }
      }
    }
    return most;
  }

  /**
   * Of those {@link #strains} at the wanted confidence, or the resonance over what is allowed if
   * that is more. At most 1 for a sound remedy.
   */
  double strain(double[] strains) {
    return Math.max(Percentiles.of(strains, 100 * site.confidence), resonance() / MOST_GAIN);
  }

  double strain() {
    return strain(strains());
  }

  /**
   * The filters, and then the banks that are retuned, each with the least rated voltage that would
   * do.
   */
  List<Prediction.Branch> branches(Ratings ratings) {
    List<FilterSpec> specs = new ArrayList<>(measures.filters());
    int[] steps = new int[specs.size() + equipment.retuned.size()];
    Arrays.fill(steps, 1);
    for (Equipment.Retuned one : equipment.retuned) {
      steps[specs.size()] =
          IntStream.range(0, site.states()).map(one.bank().steps()).max().orElseThrow();
      specs.add(one.bank().with(one.reactor(), steps[specs.size()], site.volts));
    }
    return IntStream.range(0, specs.size())
        .mapToObj(b -> ratings.least(specs.get(b), amperes(b, steps[b]), answer, rise()))
        .toList();
  }

  /**
   * By index, the most that flows in so many of a branch. A filter's steps are rated for what one
   * bears alone.
   */
  private double[] amperes(int branch, int count) {
    double[] amperes = new double[orders];
    for (int corner = 0; corner <= equipment.corners(); corner++) {
      for (int situation : equipment.occurring) {
        for (int o = 0; o < orders && equipment.inService(branch, situation) > 0; o++) {
          double gain =
              RemedyInputs.gain(
                  site.impedance.at(-1, equipment.state(situation), o),
                  equipment.added(situation, o, corner, -1));
          amperes[o] =
              Math.max(
                  amperes[o],
                  count
                      * highest[situation][o]
                      * gain
                      * equipment.admittance(branch, corner, o).abs());
        }
      }
    }
    return amperes;
  }

  private double strainIn(int draw) {
    return IntStream.rangeClosed(Math.min(1, equipment.corners()), equipment.corners())
        .mapToDouble(corner -> site.gauge.ratioToLimit(in(draw, gains(draw, corner))))
        .max()
        .orElseThrow();
  }

  /** By situation and index; for a corner, the highest on the way to it. */
  private double[][] gains(int draw, int corner) {
    double[][] gains = new double[equipment.count()][orders];
    for (int situation : equipment.occurring) {
      for (int o = 0; o < orders; o++) {
        gains[situation][o] =
            RemedyInputs.gain(
                site.impedance.at(draw, equipment.state(situation), o),
                equipment.added(situation, o, 0, draw),
                equipment.added(situation, o, corner, draw));
      }
    }
    return gains;
  }

  private BusLimits.Change in(int draw, double[][] gains) {
    double[][] factors = new double[gains.length][orders];
    for (int situation : equipment.occurring) {
      for (int o = 0; o < orders; o++) {
        factors[situation][o] =
            gains[situation][o] * site.errors(draw).of(o, answer) / rises[situation];
      }
    }
    int[] situations = equipment.situations;
    if (cuts.isEmpty() && measures.activeFilter() == 0) {
      return (phase, index, reading) -> factors[situations[reading]][index];
    }
    double[][][] left = new double[bus.phases().size()][orders][];
    for (int p = 0; p < left.length; p++) {
      for (int o = 0; o < orders; o++) {
        left[p][o] = left(p, o, draw);
      }
      cancel(left[p], p, draw);
    }
    return (phase, index, reading) ->
        factors[situations[reading]][index] * left[phase][index][reading];
  }

  /** An active filter cancels the same part of every order's current, as far as its rating goes. */
  private void cancel(double[][] left, int phase, int draw) {
    if (measures.activeFilter() == 0) {
      return;
    }
    double[][] siemens = new double[site.states()][orders];
    for (int state = 0; state < siemens.length; state++) {
      for (int o = 0; o < orders; o++) {
        double ohms = site.impedance.at(draw, state, o).abs();
        siemens[state][o] = ohms > 0 ? 1 / ohms : 0;
      }
    }
    for (int i = 0; i < bus.readings(); i++) {
      double[] reached = siemens[bus.states()[i]];
      double squares = 0;
      for (int o = 0; o < orders; o++) {
        double amperes = bus.volts()[phase][o][i] * left[o][i] * reached[o];
        squares += amperes * amperes;
      }
      double kept = Math.max(0, 1 - measures.activeFilter() / Math.sqrt(squares));
      for (int o = 0; o < orders; o++) {
        left[o][i] *= reached[o] > 0 ? kept : 1;
      }
    }
  }

  /** In those {@link #changes}. */
  List<Prediction.Indicator> indicators(List<BusLimits.Change> changes) {
    List<Prediction.Indicator> indicators = new ArrayList<>();
    BusLimits gauge = site.gauge;

    for (int p = 0; p < bus.phases().size(); p++) {
      int phase = p;
      double[] before = gauge.indicators(p, (any, index, reading) -> 1);
      List<double[]> after =
          changes.parallelStream().map(change -> gauge.indicators(phase, change)).toList();
      for (int l = 0; l < before.length; l++) {
        int limit = l;
        double[] values = after.stream().mapToDouble(all -> all[limit]).toArray();
        indicators.add(
            new Prediction.Indicator(
                gauge.criteria.get(l).limit(),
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
  List<Prediction.Voltage> voltages(List<BusLimits.Change> changes) {
    List<Prediction.Voltage> voltages = new ArrayList<>();

    for (int p = 0; p < bus.phases().size(); p++) {
      for (int o = 0; o < orders; o++) {
        double[] values = new double[changes.size()];
        for (int d = 0; d < values.length; d++) {
          BusLimits.Change change = changes.get(d);
          values[d] =
              level(
                  p,
                  o,
                  (phase, index, reading) ->
                      change.at(phase, index, reading) * rises[equipment.situations[reading]]);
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
                site.impedance.fitted().contains(o)));
      }
    }
    // An order may be lost in the noise on one phase, where zero would be a false figure.
    voltages.removeIf(one -> one.before() == 0);
    return voltages;
  }

  /** The one with no error first. */
  List<BusLimits.Change> changes() {
    return IntStream.range(-1, draws()).mapToObj(this::in).toList();
  }

  private double level(int phase, int index, BusLimits.Change change) {
    double[] volts = bus.volts()[phase][index].clone();
    Arrays.setAll(volts, i -> Math.pow(volts[i] * change.at(phase, index, i), 2));
    return Math.sqrt(site.decidingRule.percentile(site.decidingRule.means(volts), 0));
  }

  private void addCut(String party, double cut) {
    if (!bus.parties().contains(party)) {
      throw new BadInputException(tr("\"{0}\" is not one of {1}.", party, bus.parties()));
    }
    for (int p = 0; p < bus.phases().size(); p++) {
      for (int o = 0; o < orders; o++) {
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
    double[] left = new double[bus.readings()];
    List<Map.Entry<BusVoltages.Part, Double>> parts =
        List.copyOf(cuts.getOrDefault(List.of(phase, index), Map.of()).entrySet());
    for (int i = 0; i < left.length; i++) {
      Phasor rest = Phasor.ONE;
      for (int n = 0; n < parts.size(); n++) {
        rest = rest.minus(parts.get(n).getKey().at(i, draw).times(parts.get(n).getValue()));
      }
      left[i] = rest.abs();
    }
    return left;
  }

  /** By what part of itself the distortion changes its shape. */
  private double change() {
    double changed = 0;
    double all = 0;
    for (int o = 0; o < orders; o++) {
      for (int situation : equipment.occurring) {
        Phasor factor =
            Phasor.ONE
                .plus(
                    site.impedance
                        .at(-1, equipment.state(situation), o)
                        .times(equipment.added(situation, o, 0, -1)))
                .inverse();
        int index = o;
        double square =
            IntStream.range(0, bus.readings())
                .filter(i -> equipment.situations[i] == situation)
                .mapToDouble(i -> Math.pow(bus.volts()[0][index][i], 2))
                .sum();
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
