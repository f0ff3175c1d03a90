package org.harmoshare.studies.remedy.design;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.network.solution.ImpedanceScan;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Sampled;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;

/**
 * The voltages of a bus after a mitigation, at each reading and in each sample of the errors.
 *
 * <p>Each order becomes V′ = V·|1 − Σ c·a|·(1 − I_af/I)·G·E. Here c is a party's cut and a its part
 * of V, I_af is the rating of an active filter and I the RMS of the currents V/Z that are left, G
 * is the gain of the {@link Equipment}, and E is the factor of {@link RemedyInputs.Errors}. Limits
 * are in percent of the fundamental, so its rise divides them.
 */
final class MitigatedBus {
  final Equipment equipment;
  private final RemedyInputs inputs;
  private final Mitigation mitigation;
  private final BusVoltages bus;
  private final int orders;

  /** At each reading. */
  private final int[] situations;

  /** The highest of each order as the bus is, by situation and index. */
  private final double[][] highest;

  private final double sourceError;

  /** Each cut with its party's part, by phase and index. */
  private final Map<List<Integer>, Map<BusVoltages.Part, Double>> cuts = new HashMap<>();

  MitigatedBus(RemedyInputs inputs, Mitigation mitigation) {
    this.inputs = inputs;
    this.mitigation = mitigation;
    bus = inputs.bus;
    orders = bus.orders().length;
    equipment = new Equipment(inputs, mitigation);
    situations = IntStream.range(0, bus.readings()).map(equipment::situation).toArray();
    highest = inputs.highest(situations, equipment.situations);
    double[][] squares = new double[equipment.situations][orders];
    for (int o = 0; o < orders; o++) {
      for (int i = 0; i < situations.length; i++) {
        squares[situations[i]][o] += Math.pow(bus.volts()[0][o][i], 2);
      }
    }
    sourceError = equipment.converterCurrentError(squares);
    mitigation.cuts().forEach(this::addCut);
  }

  /**
   * The highest ratio of an indicator to its limit in one sample, with the parts as they are rated.
   */
  double ratioToLimit(Sample sample) {
    return inputs.limits.ratioToLimit(change(sample, 0));
  }

  /** The same in each sample of a design, with the parts anywhere within their tolerances. */
  double[] ratiosToLimit() {
    return inputs.designSamples.parallelStream()
        .mapToDouble(
            sample ->
                IntStream.rangeClosed(Math.min(1, equipment.corners), equipment.corners)
                    .mapToDouble(corner -> inputs.limits.ratioToLimit(change(sample, corner)))
                    .max()
                    .orElseThrow())
        .toArray();
  }

  /**
   * The percentile of those ratios at the wanted confidence, or the resonance over what is allowed
   * if that is more. At most 1 for a sound remedy.
   */
  double designRatio(double[] ratiosToLimit) {
    return Math.max(
        Percentiles.of(ratiosToLimit, 100 * inputs.confidence), resonance() / Equipment.MOST_GAIN);
  }

  double designRatio() {
    return designRatio(ratiosToLimit());
  }

  double resonance() {
    return equipment.resonance(highest);
  }

  List<Prediction.Branch> branches() {
    return equipment.branches(highest, sourceError);
  }

  /** With the parts as they are rated. */
  Prediction.Effect effect() {
    Sampled<BusLimits.Change> changes =
        Sampled.of(inputs.errors.count(), sample -> change(sample, 0));
    List<Prediction.Voltage> voltages = new ArrayList<>();
    List<Prediction.Indicator> indicators = new ArrayList<>();
    for (int p = 0; p < bus.phases().size(); p++) {
      indicators.addAll(indicators(p, changes));
      for (int o = 0; o < orders; o++) {
        voltages.add(voltage(p, o, changes));
      }
    }
    // An order may be lost in the noise on one phase, where zero would be a false figure.
    voltages.removeIf(one -> one.before() == 0);
    return new Prediction.Effect(
        voltages, indicators, 100 * (equipment.highestRise() - 1), this::scans);
  }

  private List<Prediction.Indicator> indicators(int phase, Sampled<BusLimits.Change> changes) {
    double[] before = inputs.limits.indicators(phase, BusLimits.Change.NONE);
    Function<BusLimits.Change, double[]> evaluate =
        change -> inputs.limits.indicators(phase, change);
    Sampled<double[]> after =
        new Sampled<>(
            evaluate.apply(changes.value()),
            changes.samples().parallelStream().map(evaluate).toList());
    return IntStream.range(0, before.length)
        .mapToObj(
            c ->
                new Prediction.Indicator(
                    inputs.limits.criteria.get(c).limit(),
                    bus.phases().get(phase),
                    before[c],
                    ConfidenceInterval.of(after.map(all -> all[c]))))
        .toList();
  }

  private Prediction.Voltage voltage(int phase, int index, Sampled<BusLimits.Change> changes) {
    double[] volts = bus.volts()[phase][index];
    double[] rises =
        IntStream.range(0, equipment.situations).mapToDouble(equipment::rise).toArray();
    Sampled<Double> after =
        changes.map(
            change -> level(i -> volts[i] * change.at(phase, index, i) * rises[situations[i]]));
    return new Prediction.Voltage(
        bus.orders()[index],
        bus.phases().get(phase),
        level(i -> volts[i]),
        ConfidenceInterval.of(after),
        Arrays.stream(bus.fundamental()[phase]).average().orElse(0),
        inputs.impedance.fitted().contains(index));
  }

  /** The deciding rule's percentile of a voltage. */
  private double level(IntToDoubleFunction volts) {
    double[] squares = new double[bus.readings()];
    for (int i = 0; i < squares.length; i++) {
      double one = volts.applyAsDouble(i);
      squares[i] = one * one;
    }
    return Math.sqrt(inputs.decidingRule.percentile(inputs.decidingRule.means(squares), 0));
  }

  /** The curve is that of the state which lasts longest. */
  private List<ImpedanceScan> scans() {
    DoubleFunction<Phasor> before = inputs.impedance.curve();
    int situation = equipment.withAllOn(inputs.impedance.longest());
    DoubleFunction<Phasor> after =
        order -> before.apply(order).inverse().plus(equipment.added(situation, order)).inverse();
    int last = Math.max(15, bus.orders()[orders - 1] + 2);
    return List.of(ImpedanceScan.scan(before, last), ImpedanceScan.scan(after, last));
  }

  private BusLimits.Change change(Sample sample, int corner) {
    RemedyInputs.Errors errors = inputs.errors.in(sample);
    double[][] factors = new double[equipment.situations][orders];
    for (int situation = 0; situation < factors.length; situation++) {
      double[] gains = equipment.gains(situation, corner, sample);
      double rise = equipment.rise(situation);
      Arrays.setAll(factors[situation], o -> gains[o] * errors.factor(o, sourceError) / rise);
    }
    if (cuts.isEmpty() && mitigation.activeFilter() == 0) {
      return (phase, index, reading) -> factors[situations[reading]][index];
    }
    double[][][] left = new double[bus.phases().size()][orders][];
    for (int p = 0; p < left.length; p++) {
      for (int o = 0; o < orders; o++) {
        left[p][o] = leftByCuts(p, o, sample);
      }
      if (mitigation.activeFilter() > 0) {
        cancel(left[p], p, inputs.impedance.ohms().in(sample));
      }
    }
    return (phase, index, reading) ->
        factors[situations[reading]][index] * left[phase][index][reading];
  }

  /** An active filter cancels the same part of every order's current, as far as its rating goes. */
  private void cancel(double[][] left, int phase, Phasor[][] impedances) {
    double[][] siemens =
        Arrays.stream(impedances)
            .map(
                state ->
                    Arrays.stream(state).mapToDouble(z -> z.abs() > 0 ? 1 / z.abs() : 0).toArray())
            .toArray(double[][]::new);
    for (int i = 0; i < bus.readings(); i++) {
      double[] reached = siemens[bus.states()[i]];
      double squares = 0;
      for (int o = 0; o < orders; o++) {
        double amperes = bus.volts()[phase][o][i] * left[o][i] * reached[o];
        squares += amperes * amperes;
      }
      double kept = Math.max(0, 1 - mitigation.activeFilter() / Math.sqrt(squares));
      for (int o = 0; o < orders; o++) {
        left[o][i] *= reached[o] > 0 ? kept : 1;
      }
    }
  }

  private void addCut(String party, double cut) {
    if (!bus.parties().contains(party)) {
      throw new BadInputException(tr("\"{0}\" is not one of {1}.", party, bus.parties()));
    }
    for (int p = 0; p < bus.phases().size(); p++) {
      for (int o = 0; o < orders; o++) {
        Map<BusVoltages.Part, Double> own =
            cuts.computeIfAbsent(List.of(p, o), unused -> new LinkedHashMap<>());
        bus.part(party, p, o).ifPresent(part -> own.put(part, cut));
      }
    }
  }

  /** |1 − Σ c·a| at each reading. */
  private double[] leftByCuts(int phase, int index, Sample sample) {
    List<IntFunction<Phasor>> stopped = new ArrayList<>();
    cuts.getOrDefault(List.of(phase, index), Map.of())
        .forEach(
            (part, cut) -> {
              IntFunction<Phasor> own = part.in(sample);
              stopped.add(reading -> own.apply(reading).times(cut));
            });
    double[] left = new double[bus.readings()];
    for (int i = 0; i < left.length; i++) {
      Phasor rest = Phasor.ONE;
      for (int n = 0; n < stopped.size(); n++) {
        rest = rest.minus(stopped.get(n).apply(i));
      }
      left[i] = rest.abs();
    }
    return left;
  }
}
