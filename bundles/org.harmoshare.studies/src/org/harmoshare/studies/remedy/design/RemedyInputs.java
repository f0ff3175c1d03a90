package org.harmoshare.studies.remedy.design;

import static org.harmoshare.base.Texts.tr;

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
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Sampled;

/**
 * All that a remedy is worked out from: the bus as it was measured, its errors, its limits and the
 * user's terms.
 */
final class RemedyInputs {
  /**
   * k in {@link #converterCurrentError}. It is our own judgement, and covers the ngspice simulation
   * of the rectifier example.
   */
  private static final double CONVERTER_SENSITIVITY = 0.3;

  /**
   * The relative standard error of a measured voltage, by its transformer. It is our own judgement.
   */
  private static final double METER_ERROR = 0.005;

  /** An order is taken to have a source from this part of the fundamental on. */
  private static final double LEAST_SOURCE = 0.001;

  /** A design is held to so many of the samples, which bounds the time of the search. */
  private static final int DESIGN_SAMPLES = 100;

  /**
   * One sample of the errors that are not the impedance's.
   *
   * @param meter the gain of the voltage transformer
   * @param sources by the index of an order, a complex Gaussian value g of RMS length 1
   */
  record Errors(double meter, List<Phasor> sources) {
    /** The factor meter·|1 + σ·g| on an order whose sources have the relative standard error σ. */
    double factor(int index, double sourceError) {
      return meter * Phasor.ONE.plus(sources.get(index).times(sourceError)).abs();
    }
  }

  final BusLimits limits;

  /** The rule that is furthest over a limit, or nearest to one, as the bus is. */
  final LimitEvaluator decidingRule;

  final BusVoltages bus;
  final BusImpedance impedance;
  final Sampled<Errors> errors;

  /** Only {@link Sample#NOMINAL} for a bus that is known exactly. */
  final List<Sample> designSamples;

  final Remedy terms;
  final FundamentalLoad load;
  final List<ExistingBank> banks;
  final Ratings ratings;

  /** Nominal, from line to line. */
  final double volts;

  /** The bus's impedance at the fundamental. */
  final Phasor supply;

  /** In volts to neutral. */
  final double meanFundamental;

  /** As parts of one. */
  final double confidence;

  final double capacitorTolerance;
  final double reactorTolerance;
  final double frequencyDrift;

  RemedyInputs(
      BusLimits limits,
      BusImpedance impedance,
      Remedy terms,
      double volts,
      FundamentalLoad load,
      List<ExistingBank> banks) {
    this.limits = limits;
    this.impedance = impedance;
    this.terms = terms;
    this.volts = volts;
    this.load = load;
    this.banks = banks;
    bus = limits.bus;
    if (bus.orders().length == 0) {
      throw new BadInputException(tr("the bus has no harmonic voltage to cure."));
    }
    confidence = terms.getConfidencePercent() / 100;
    if (confidence < 0.5 || confidence > 0.99) {
      throw new BadInputException("confidence", tr("it must be from 50 to 99 %."));
    }
    decidingRule = decidingRule(limits);
    supply = impedance.curve().apply(1);
    meanFundamental =
        Arrays.stream(bus.fundamental()).flatMapToDouble(Arrays::stream).average().orElse(0);
    capacitorTolerance = terms.getCapacitorTolerancePercent() / 100;
    reactorTolerance = terms.getReactorTolerancePercent() / 100;
    frequencyDrift = terms.getDriftPercent() / 100;
    int count = impedance.ohms().count();
    errors =
        new Sampled<>(
            new Errors(1, Collections.nCopies(bus.orders().length, Phasor.ZERO)),
            IntStream.range(0, count)
                .mapToObj(seed -> errors(new SplittableRandom(seed), limits.bus.orders().length))
                .toList());
    designSamples =
        count == 0 ? List.of(Sample.NOMINAL) : Sample.first(Math.min(DESIGN_SAMPLES, count));
    ratings = new Ratings(this);
  }

  /**
   * The relative standard error of the converters' harmonic currents once a remedy is in service.
   *
   * <p>A filter stiffens the bus, and a diode rectifier then draws more of some orders and less of
   * others. The model is σ = k·min(1, ΔV/V). Here ΔV/V is the relative change of the harmonic
   * voltages, and k is {@link #CONVERTER_SENSITIVITY}. σ is 0 if a switching test showed that the
   * sources are constant.
   */
  double converterCurrentError(double relativeVoltageChange) {
    return bus.result().equivalent().steadySources()
        ? 0
        : CONVERTER_SENSITIVITY * Math.min(1, relativeVoltageChange);
  }

  /** Whether an order that reaches so many volts has a source. */
  boolean hasSource(double highest) {
    return highest > LEAST_SOURCE * meanFundamental;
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

  private static Errors errors(RandomGenerator random, int orders) {
    double meter = 1 + METER_ERROR * random.nextGaussian();
    return new Errors(
        meter, Stream.generate(() -> Sample.complexGaussian(random, 1)).limit(orders).toList());
  }

  private static LimitEvaluator decidingRule(BusLimits limits) {
    double[] ratios = new double[limits.criteria.size()];
    for (int p = 0; p < limits.bus.phases().size(); p++) {
      double[] percents = limits.indicators(p, BusLimits.Change.NONE);
      Arrays.setAll(
          ratios, c -> Math.max(ratios[c], percents[c] / limits.criteria.get(c).limit().percent()));
    }
    int worst =
        IntStream.range(0, ratios.length)
            .boxed()
            .max(Comparator.comparingDouble(c -> ratios[c]))
            .orElseThrow();
    return limits.rules.get(limits.criteria.get(worst).rule());
  }
}
