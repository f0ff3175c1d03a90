package org.harmoshare.methods.internal.fit;

import org.harmoshare.signal.Phasor;

/**
 * An admittance as one order gave it. The errors are RMS lengths, in siemens.
 *
 * @param noise of the measurement
 * @param moved from what the sources are seen to have changed by themselves
 * @param answer from the sources' answer to the change in voltage, for each unit of their
 *     responsiveness
 * @param distortion the branch's harmonic current over the fundamental voltage: the scale of its
 *     converters
 */
public record Observation(
    int order, Phasor admittance, double noise, double moved, double answer, double distortion) {
  /**
   * No circuit of a few parts follows a real plant more closely than this part of its admittance.
   */
  static final double ROUGHNESS = 0.05;

  /** The variance that the sources add. */
  double ofSources(Responsiveness responsiveness) {
    double answered = responsiveness.at(order) * answer;
    // The converters' own admittance follows 1/h only on the whole.
    return moved * moved
        + answered * answered
        + responsiveness.ownAdmittance(distortion, order).absSquared();
  }

  /** The variance of this about a circuit's admittance. */
  double variance(Phasor circuit, Responsiveness responsiveness) {
    return noise * noise + ofSources(responsiveness) + ROUGHNESS * ROUGHNESS * circuit.absSquared();
  }

  /** By how much this differs from a circuit's admittance and the converters' own. */
  Phasor gap(Phasor circuit, Responsiveness responsiveness) {
    return admittance.minus(circuit).minus(responsiveness.ownAdmittance(distortion, order));
  }
}
