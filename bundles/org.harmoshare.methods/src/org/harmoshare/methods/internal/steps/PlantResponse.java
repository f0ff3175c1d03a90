package org.harmoshare.methods.internal.steps;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * A plant's admittance in one mode, from how its current follows the voltage that others move.
 *
 * @param admittance its mean, with each reading weighing by its squared voltage
 * @param error the standard error of that; infinite if nothing measures it
 * @param variation by how much it differs from that at a reading
 */
public record PlantResponse(Phasor admittance, double error, IntFunction<Phasor> variation) {
  /** That of a plant of which nothing is known. */
  static final PlantResponse UNKNOWN =
      new PlantResponse(Phasor.ZERO, Double.POSITIVE_INFINITY, reading -> Phasor.ZERO);

  /**
   * Of a plant with no source, it is simply the current over the voltage.
   *
   * @param unseen the part of the current that could be a source's all the same
   */
  static PlantResponse ofPassive(PhaseValues[] volts, PhaseValues[] amperes, double unseen) {
    Phasor power = Phasor.ZERO;
    double squares = 0;
    for (int i = 0; i < volts.length; i++) {
      power = power.plus(amperes[i].dot(volts[i]));
      squares += volts[i].dot(volts[i]).re();
    }
    Phasor mean = power.times(1 / squares);
    Phasor[] each = new Phasor[volts.length];
    Arrays.setAll(each, i -> amperes[i].over(volts[i]).minus(mean));
    return new PlantResponse(
        mean, unseen * mean.abs(), i -> each[i].isFinite() ? each[i] : Phasor.ZERO);
  }
}
