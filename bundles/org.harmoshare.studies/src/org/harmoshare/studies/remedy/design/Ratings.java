package org.harmoshare.studies.remedy.design;

import java.util.LinkedHashMap;
import java.util.Map;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.network.solution.FilterDuty;
import org.harmoshare.network.solution.FilterParts;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.studies.remedy.FilterSpec;
import org.harmoshare.studies.remedy.Prediction;

/**
 * What a branch's capacitors must be rated for. The sum of the orders' voltages stays within the
 * rated voltage, and the RMS current within {@link #OVERCURRENT} times the rated current.
 */
final class Ratings {
  /**
   * A capacitor that must be rated for more than this factor of the bus's voltage is overloaded,
   * whatever it costs.
   */
  static final double BUILDABLE = 3;

  /** A design keeps well below that. */
  static final double HIGHEST = 2;

  /** The supply may be this far over its nominal voltage for good. */
  private static final double OVERVOLTAGE = 1.05;

  /** IEC 60871-1 allows a capacitor this factor of its rated current, and IEEE Std 18 1.35. */
  private static final double OVERCURRENT = 1.3;

  /** A current is not taken to be more than this factor above what the measured impedance gives. */
  private static final double WIDEST = 1.5;

  private final RemedyInputs inputs;

  /**
   * By index, the part by which the bus's admittance, and so the current behind a voltage, may be
   * larger.
   */
  private final double[] admittanceErrors;

  Ratings(RemedyInputs inputs) {
    this.inputs = inputs;
    admittanceErrors = new double[inputs.bus.orders().length];
    for (int o = 0; o < admittanceErrors.length; o++) {
      for (int state = 0; state < inputs.impedance.states(); state++) {
        admittanceErrors[o] = Math.max(admittanceErrors[o], spread(state, o) - 1);
      }
    }
  }

  /**
   * With the least rated voltage that would do. It has so many amperes at each index; {@code
   * sourceError} is the relative standard error of the sources. Each current is raised by the root
   * sum of squares of that and of the admittance's error.
   */
  Prediction.Branch least(FilterSpec spec, double[] harmonics, double sourceError, double rise) {
    FilterParts parts = spec.parts(inputs.volts);
    Map<Integer, Double> amperes = new LinkedHashMap<>();
    double volts =
        Math.max(inputs.meanFundamental * rise, OVERVOLTAGE * inputs.volts / Math.sqrt(3));
    amperes.put(1, volts / parts.impedance(1).abs());
    for (int o = 0; o < harmonics.length; o++) {
      if (harmonics[o] > 0) {
        double variance = sourceError * sourceError + admittanceErrors[o] * admittanceErrors[o];
        amperes.put(inputs.bus.orders()[o], harmonics[o] * (1 + Math.sqrt(variance)));
      }
    }
    FilterDuty duty = FilterDuty.of("", parts, amperes);
    double forCurrent = Math.sqrt(3) * duty.rmsCurrent() * parts.capacitor() / OVERCURRENT;
    // The power, at most V_rms I_rms, is then within IEEE Std 18's 135 % of its rating too.
    return rated(spec, duty, Math.max(duty.arithmeticVoltage(), forCurrent));
  }

  /** The same with a standard voltage. */
  static Prediction.Branch standard(Prediction.Branch least) {
    return rated(least.spec(), least.duty(), StandardSizes.voltage(least.ratedVoltage()));
  }

  private static Prediction.Branch rated(FilterSpec spec, FilterDuty duty, double volts) {
    FilterParts parts = duty.parts();
    double reactor = 3 * parts.reactor() * duty.rmsCurrent() * duty.rmsCurrent();
    double capacitors =
        volts * volts / parts.capacitor() + (parts.kind() == FilterKind.CTYPE ? reactor : 0);
    return new Prediction.Branch(spec, duty, volts, capacitors, reactor);
  }

  /** The 90th percentile of the admittance over its measured value. */
  private double spread(int state, int index) {
    double nominal = inputs.impedance.at(Sample.NOMINAL, state, index).abs();
    double[] factors =
        inputs.designSamples.stream()
            .mapToDouble(sample -> nominal / inputs.impedance.at(sample, state, index).abs())
            .filter(Double::isFinite)
            .toArray();
    return factors.length == 0 ? 1 : Math.min(WIDEST, Percentiles.of(factors, 90));
  }
}
