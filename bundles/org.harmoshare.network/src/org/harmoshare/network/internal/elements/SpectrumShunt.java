package org.harmoshare.network.internal.elements;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.harmoshare.model.pcc.SpectrumSource;
import org.harmoshare.signal.Phasor;

/** A shunt element that takes part in the load flow, and whose harmonics follow its fundamental. */
abstract class SpectrumShunt extends ShuntDevice {
  private final Map<Double, Phasor> factors = new HashMap<>();

  SpectrumShunt(SpectrumSource source) {
    super(source);
    if (source.getSpectrum() != null) {
      for (org.harmoshare.model.pcc.Harmonic one : source.getSpectrum().getHarmonics()) {
        if (one.getMagnitude() > 0) {
          factors.put(
              one.getOrder() + one.getFraction(),
              Phasor.polarDegrees(one.getMagnitude() / 100, one.getAngle()));
        }
      }
    }
    factors.put(1.0, Phasor.ONE);
  }

  @Override
  public final Set<Double> orders() {
    return factors.keySet();
  }

  /** The harmonic that goes with a fundamental. */
  final Phasor harmonic(double order, Phasor fundamental) {
    return factors
        .getOrDefault(order, Phasor.ZERO)
        .times(Phasor.polar(fundamental.abs(), order * fundamental.radians()));
  }

  /** The current that takes that power at that voltage. */
  static Phasor current(Phasor power, Phasor voltage) {
    return voltage.absSquared() > 0 ? power.over(voltage).conjugate() : Phasor.ZERO;
  }
}
