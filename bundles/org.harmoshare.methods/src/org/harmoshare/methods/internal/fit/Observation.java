package org.harmoshare.methods.internal.fit;

import org.harmoshare.signal.Phasor;

/**
 * An admittance as one order gave it. The errors are RMS lengths, in siemens.
 *
 * @param noise of the measurement
 * @param moved from what the sources are seen to have changed by themselves
 * @param perResponse from the sources' response to the change in voltage, for each unit of the
 *     level of a {@link ConverterResponse}
 * @param distortion the branch's harmonic current over the fundamental voltage: the scale of its
 *     converters
 */
public record Observation(
    int order,
    Phasor admittance,
    double noise,
    double moved,
    double perResponse,
    double distortion) {
  /**
   * No circuit of a few parts follows a real plant more closely than this part of its admittance
   * (our own judgement).
   */
  static final double ROUGHNESS = 0.05;

  /** The variance that the sources add. */
  double ofSources(ConverterResponse response) {
    double responded = response.at(order) * perResponse;
    // The converters' own admittance follows 1/h only on the whole.
    return moved * moved
        + responded * responded
        + response.ownAdmittance(distortion, order).absSquared();
  }

  /** The variance of this about a circuit's admittance. */
  double variance(Phasor circuit, ConverterResponse response) {
    return noise * noise + ofSources(response) + ROUGHNESS * ROUGHNESS * circuit.absSquared();
  }

  /** By how much this differs from a circuit's admittance and the converters' own. */
  Phasor gap(Phasor circuit, ConverterResponse response) {
    return admittance.minus(circuit).minus(response.ownAdmittance(distortion, order));
  }
}
