package org.harmoshare.methods.internal.circuit;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * An error that the scatter of a log cannot show, and that a longer log does not lessen. Each is
 * complex, with the given standard deviation in both of its parts. The sizes are our own judgement,
 * checked by the coverage of the intervals on simulated weeks.
 *
 * @param party whose error it is; empty for the network's
 * @param effect by how much it moves the {@link CircuitMeans}
 */
@SuppressWarnings("ArrayRecordComponent")
record UnseenError(ModelError kind, String name, String party, Phasor[] effect) {
  /** Of Z, for what varies with neither the hour nor the load. */
  private static final double IMPEDANCE = 0.025;

  /**
   * Of how far the fitted Z varies within a state of the bank: both that and its mean are less
   * sure.
   */
  private static final double UNRESOLVED = 0.4;

  /** Of the part of Z that is put down to resonances, since few load steps fall within one. */
  private static final double RESONANCE = 0.45;

  /** Of each Y, besides this part of the unbalance of its load, which couples the sequences. */
  private static final double ADMITTANCE = 0.025;

  private static final double UNBALANCE = 0.7;

  /**
   * A six-pulse rectifier responds to the voltage as an admittance of about 6·|I₅| / (h·V₁), which
   * the fit counts as its plant's. This is 0.7 of that 6.
   */
  private static final double CONVERTERS = 4.2;

  /** Of each share, for all that is not named here: 0.3 points. */
  private static final double SHARE = 0.003;

  /** The part of a feeder's residual that may be the meter's noise, and so not move the voltage. */
  private static final double METER_NOISE = 0.08;

  /** From magnitudes, the part of |Z|·|I| by which angles that move may put a party's part off. */
  private static final double ANGLES = 0.18;

  /**
   * The allowances on Z, Y and the noise are multiplied by this if the angles are snapshots, or if
   * no power factor tells a converter's steps from a motor's.
   */
  private static final double POOR_LOG = 2;

  /** All but those for the meter's noise. */
  static List<UnseenError> of(Measured measured, CircuitMeans means, boolean emissions) {
    CircuitFit fit = measured.fit();
    AveragedLog log = fit.log;
    boolean angles = log.readings.kind() != Readings.Kind.MAGNITUDES;
    double scale = scale(log.readings);
    List<UnseenError> all = new ArrayList<>();
    PhasorSeries impedance = fit.supply.slope();
    // From magnitudes, Z varies with the angles, which have an allowance of their own.
    PhasorSeries variation = means.variation(impedance).times(angles ? 1 : 0);
    all.add(varying("variation", "", means.withImpedance(variation.times(UNRESOLVED))));
    double varies = variation.times(fit.voltage).rms() / impedance.times(fit.voltage).rms();
    double ofImpedance =
        Math.hypot(scale * IMPEDANCE, UNRESOLVED * varies) + (angles ? activePart(impedance) : 0);
    all.add(varying("impedance", "", means.withImpedance(impedance.times(ofImpedance))));
    if (angles) {
      PhasorSeries resonance = fit.supply.lastTerm().times(RESONANCE);
      all.add(varying("resonance", "", means.withImpedance(resonance)));
    }
    for (int k = 0; k < log.feeders.size(); k++) {
      String feeder = log.feeders.get(k);
      PlantEquation plant = fit.plants.get(k);
      double ofAngles = angles ? 0 : ANGLES * fit.order * measured.fundamental().abs();
      PhasorSeries ofShare =
          plant
              .current
              .times(ofAngles)
              .over(fit.voltage, Double.MIN_NORMAL)
              .plus(log.series(i -> new Phasor(SHARE, 0)));
      all.add(varying("share", feeder, means.withPart(k, ofShare)));
      if (emissions) {
        continue;
      }
      // What is read as I/V needs no allowance, unless a source may hide in it.
      PhasorSeries ofAdmittance =
          plant.unseenSource.isPresent()
              ? plant.regression.slope().times(plant.unseenSource.getAsDouble() / Math.sqrt(2))
              : plant
                  .regression
                  .slope()
                  .minus(plant.regression.lastTerm())
                  .times(Math.hypot(scale * ADMITTANCE, UNBALANCE * log.unbalances.get(k)));
      all.add(varying("admittance", feeder, means.withAdmittance(k, ofAdmittance)));
      if (angles && plant.unseenSource.isEmpty()) {
        double[] squares = measured.converters().get(k).squares();
        PhasorSeries response = PhasorSeries.of(log.each(i -> Math.sqrt(squares[i])));
        double perAmpere = log.volts > 0 ? CONVERTERS / fit.order / log.volts : 0;
        Phasor[] effect = means.withAdmittance(k, response.times(perAmpere));
        all.add(new UnseenError(ModelError.CONVERTERS, "", feeder, effect));
      }
    }
    return all;
  }

  /** The part of a feeder's residual that may be the meter's noise. */
  static double noise(Readings readings) {
    // One phase has no others with which to average its noise.
    return scale(readings) * METER_NOISE * (readings.phases().size() == 1 ? Math.sqrt(3) : 1);
  }

  private static double scale(Readings readings) {
    return readings.hasSnapshotAngles() || !readings.hasPowerFactor() ? POOR_LOG : 1;
  }

  static UnseenError varying(String name, String party, Phasor[] effect) {
    return new UnseenError(ModelError.VARIATION, name, party, effect);
  }

  /** No network has a negative resistance, so a fit that gives one errs by at least that much. */
  private static double activePart(PhasorSeries impedance) {
    double negative = 0;
    for (int i = 0; i < impedance.count(); i++) {
      negative += Math.max(0, -impedance.at(i).re());
    }
    return negative / impedance.count() / impedance.rms();
  }
}
