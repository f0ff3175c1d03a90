package org.harmoshare.studies.remedy.design;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.core.compliance.LimitEvaluator;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.network.FilterParts;
import org.harmoshare.signal.Phasor;

/** All that a remedy is worked out from. */
final class RemedyInputs {
  /**
   * The standard error of a converter's current when the voltage changes wholly. A filter stiffens
   * the bus, and a diode rectifier then draws more of some orders and less of others.
   */
  private static final double ANSWER = 0.3;

  /** The standard error of a measured voltage, by its transformer. */
  private static final double METER = 0.005;

  /** An order has a source from this part of the fundamental on. */
  private static final double SOURCE = 0.001;

  /** The joint samples that a design is held to. */
  private static final int SAMPLES = 100;

  /**
   * One draw of the errors that are not the impedance's: the meter's gain, and a standard complex
   * value for each order's sources.
   */
  record Errors(double meter, List<Phasor> answers) {
    /** The factor on an order whose sources have that standard error. */
    double of(int index, double answer) {
      return meter * Phasor.ONE.plus(answers.get(index).times(answer)).abs();
    }
  }

  final BusLimits gauge;

  /** The rule that is furthest over a limit, or nearest to one, as the bus is. */
  final LimitEvaluator decidingRule;

  final BusVoltages bus;
  final BusImpedance impedance;
  final Remedy terms;

  /** Nominal, from line to line. */
  final double volts;

  final FundamentalLoad loading;
  final List<ExistingBank> banks;

  /** The bus's impedance at the fundamental. */
  final Phasor supply;

  /** The mean of the fundamental, to neutral. */
  final double usual;

  /** As a part of one. */
  final double confidence;

  private final double capacitors;
  private final double reactors;
  private final double drift;
  private final List<Errors> errors = new ArrayList<>();

  RemedyInputs(
      BusLimits gauge,
      BusImpedance impedance,
      Remedy terms,
      double volts,
      FundamentalLoad loading,
      List<ExistingBank> banks) {
    this.gauge = gauge;
    bus = gauge.bus;
    decidingRule = decidingRule(gauge);
    this.impedance = impedance;
    this.terms = terms;
    this.volts = volts;
    this.loading = loading;
    this.banks = banks;
    if (bus.orders().length == 0) {
      throw new BadInputException(tr("the bus has no harmonic voltage to cure."));
    }
    confidence = terms.getConfidencePercent() / 100;
    if (confidence < 0.5 || confidence > 0.99) {
      throw new BadInputException("confidence", tr("it must be from 50 to 99 %."));
    }
    supply = impedance.curve().apply(1);
    usual = Arrays.stream(bus.fundamental()).flatMapToDouble(Arrays::stream).average().orElse(0);
    capacitors = terms.getCapacitorTolerancePercent() / 100;
    reactors = terms.getReactorTolerancePercent() / 100;
    drift = terms.getDriftPercent() / 100;
    errors.add(new Errors(1, Collections.nCopies(bus.orders().length, Phasor.ZERO)));
    for (int draw = 0; draw < impedance.draws().length; draw++) {
      RandomGenerator random = new SplittableRandom(draw);
      errors.add(
          new Errors(
              1 + METER * random.nextGaussian(),
              Stream.generate(
                      () ->
                          new Phasor(random.nextGaussian(), random.nextGaussian())
                              .times(Math.sqrt(0.5)))
                  .limit(bus.orders().length)
                  .toList()));
    }
  }

  int states() {
    return impedance.nominal().length;
  }

  /** The draws that a design is held to; only −1 for a bus that is known exactly. */
  int[] samples() {
    return impedance.draws().length == 0
        ? new int[] {-1}
        : IntStream.range(0, Math.min(SAMPLES, impedance.draws().length)).toArray();
  }

  /** In a draw; −1 for none. */
  Errors errors(int draw) {
    return errors.get(draw + 1);
  }

  /**
   * The standard error of the sources, as a part of them, after the voltage has changed by that
   * part; 0 if they are steady.
   */
  double answer(double change) {
    return bus.result().steadySources() ? 0 : ANSWER * Math.min(1, change);
  }

  /** Whether an order that reaches so many volts has a source. */
  boolean hasSource(double highest) {
    return highest > SOURCE * usual;
  }

  /** The highest of each order on any phase, by a group of readings and by index. */
  double[][] highest(int[] groups, int count) {
    double[][] highest = new double[count][bus.orders().length];
    for (double[][] phase : bus.volts()) {
      for (int o = 0; o < phase.length; o++) {
        for (int i = 0; i < groups.length; i++) {
          highest[groups[i]][o] = Math.max(highest[groups[i]][o], phase[o][i]);
        }
      }
    }
    return highest;
  }

  /**
   * The corners of the tolerances that so many branches are checked at, from 1: all high, all low,
   * and every other one high.
   */
  static int corners(int branches) {
    return Math.min(4, 2 * branches);
  }

  /**
   * The admittance of a branch at a multiple of the fundamental, with its parts and the frequency
   * at a corner; as rated for corner 0.
   */
  Phasor admittance(FilterParts parts, int branch, int corner, double order) {
    int direction = corner == 0 ? 0 : (corner + (corner > 2 ? branch : 0)) % 2 * 2 - 1;
    double capacitance = 1 + direction * capacitors;
    double multiple = order * (1 + direction * drift);
    double second = parts.kind() == FilterKind.CTYPE ? 1 / capacitance / multiple : 0;
    Phasor coil = new Phasor(0, parts.reactor() * ((1 + direction * reactors) * multiple - second));
    Phasor damper = new Phasor(parts.resistance(), 0);
    Phasor rest =
        parts.kind() == FilterKind.TUNED
            ? damper.plus(coil)
            : damper.times(coil).over(damper.plus(coil));
    return rest.plus(new Phasor(0, -parts.capacitor() / capacitance / multiple)).inverse();
  }

  /** By how much a voltage behind an impedance changes when an admittance is put on it. */
  static double gain(Phasor impedance, Phasor admittance) {
    return gain(impedance, admittance, admittance);
  }

  /**
   * The highest such gain for an admittance anywhere between two, since a resonance may pass the
   * order on the way.
   */
  static double gain(Phasor impedance, Phasor from, Phasor to) {
    double re = 1 + impedance.re() * from.re() - impedance.im() * from.im();
    double im = impedance.re() * from.im() + impedance.im() * from.re();
    double wayRe = 1 + impedance.re() * to.re() - impedance.im() * to.im() - re;
    double wayIm = impedance.re() * to.im() + impedance.im() * to.re() - im;
    double along =
        Math.max(
            0,
            Math.min(
                1,
                -(re * wayRe + im * wayIm) / (wayRe * wayRe + wayIm * wayIm + Double.MIN_NORMAL)));
    re += along * wayRe;
    im += along * wayIm;
    return 1 / Math.sqrt(re * re + im * im);
  }

  private static LimitEvaluator decidingRule(BusLimits limits) {
    double[] ratios = new double[limits.criteria.size()];
    for (int p = 0; p < limits.bus.phases().size(); p++) {
      double[] percents = limits.indicators(p, BusLimits.Change.NONE);
      Arrays.setAll(
          ratios, c -> Math.max(ratios[c], percents[c] / limits.criteria.get(c).limit().percent()));
    }
    return limits.rules.get(
        limits
            .criteria
            .get(
                IntStream.range(0, ratios.length)
                    .boxed()
                    .max(Comparator.comparingDouble(c -> ratios[c]))
                    .orElseThrow())
            .rule());
  }
}
