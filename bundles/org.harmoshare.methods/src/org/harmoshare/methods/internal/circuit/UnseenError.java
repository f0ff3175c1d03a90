package org.harmoshare.methods.internal.circuit;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Readings;
import org.harmoshare.methods.internal.steps.MeteredPlants;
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
  private static final double IMPEDANCE = 0.03;

  /** Of the shape that stands for a resonance, since few load steps fall within one. */
  private static final double RESONANCE = 0.2;

  /** Of each Y, besides the unbalance of the plant's load, which couples the sequences. */
  private static final double ADMITTANCE = 0.04;

  /** Of how converters respond to the voltage, which the fit counts as their plant's admittance. */
  private static final double CONVERTERS = 0.7;

  /** Of each share, for all that is not named here: half a point. */
  private static final double SHARE = 0.005;

  /** The part of a feeder's residual that may be the meter's noise, and so not move the voltage. */
  static final double METER_NOISE = 0.1;

  /** From magnitudes, the part of |Z|·|I| by which angles that move may put a party's part off. */
  private static final double ANGLES = 0.18;

  /** Angles that are snapshots multiply the allowances on Z and Y by this. */
  private static final double SNAPSHOTS = 2;

  /**
   * All but those for the meter's noise.
   *
   * @param converters each feeder's current at the order that shows its converters best
   * @param fundamental the short-circuit impedance at the fundamental
   */
  static List<UnseenError> of(
      CircuitFit fit,
      CircuitMeans means,
      boolean emissions,
      List<PhasorSeries> converters,
      Phasor fundamental) {
    AveragedLog log = fit.log;
    boolean angles = log.readings.kind() != Readings.Kind.MAGNITUDES;
    double scale = log.readings.hasSnapshotAngles() ? SNAPSHOTS : 1;
    List<UnseenError> all = new ArrayList<>();
    PhasorSeries impedance = fit.supply.slope();
    double ofImpedance = scale * IMPEDANCE + (angles ? activePart(impedance) : 0);
    all.add(varying("impedance", "", means.withImpedance(times(impedance, ofImpedance))));
    if (angles) {
      List<PhasorSeries> shapes = fit.supply.shapes();
      PhasorSeries resonance = times(shapes.get(shapes.size() - 1), RESONANCE);
      all.add(varying("resonance", "", means.withImpedance(resonance)));
    }
    for (int k = 0; k < log.feeders.size(); k++) {
      String feeder = log.feeders.get(k);
      PlantEquation plant = fit.plants.get(k);
      double ofAngles = angles ? 0 : ANGLES * fit.order * fundamental.abs();
      PhasorSeries ofShare =
          CircuitFit.over(times(plant.current, ofAngles), fit.voltage, Double.MIN_NORMAL)
              .plus(log.series(i -> new Phasor(SHARE, 0)));
      all.add(varying("share", feeder, means.withPart(k, ofShare)));
      if (emissions) {
        continue;
      }
      PhasorSeries ofAdmittance =
          plant.unseenSource.isPresent()
              ? times(plant.regression.slope(), plant.unseenSource.getAsDouble() / Math.sqrt(2))
              : times(plant.fittedPart(), Math.hypot(scale * ADMITTANCE, log.unbalance(k)));
      all.add(varying("admittance", feeder, means.withAdmittance(k, ofAdmittance)));
      if (angles && plant.unseenSource.isEmpty()) {
        PhasorSeries amperes = converters.get(k);
        PhasorSeries response =
            log.series(
                i ->
                    new Phasor(
                        MeteredPlants.converterResponse(amperes.at(i).abs(), log.volts, fit.order),
                        0));
        all.add(
            new UnseenError(
                ModelError.CONVERTERS,
                "",
                feeder,
                means.withAdmittance(k, times(response, CONVERTERS))));
      }
    }
    return all;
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

  private static PhasorSeries times(PhasorSeries values, double factor) {
    return values.times(new Phasor(factor, 0));
  }
}
