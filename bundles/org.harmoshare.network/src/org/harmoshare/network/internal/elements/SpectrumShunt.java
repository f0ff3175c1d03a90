package org.harmoshare.network.internal.elements;

import java.util.function.DoubleFunction;
import org.harmoshare.model.pcc.SpectrumSource;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** A shunt element that takes part in the load flow, and whose harmonics follow its fundamental. */
public abstract class SpectrumShunt<S extends SpectrumSource> extends ShuntModel<S> {
  protected SpectrumShunt(S source, Models models, Role role) {
    super(source, models, role);
    if (source.getSpectrum() != null) {
      addSources(source.getSpectrum().getHarmonics(), 100);
    }
    spectrum.put(1.0, Phasor.ONE);
  }

  /** The harmonic that goes with a fundamental. */
  protected final Phasor harmonic(double order, Phasor fundamental) {
    return spectrum
        .getOrDefault(order, Phasor.ZERO)
        .times(Phasor.polar(fundamental.abs(), order * fundamental.radians()));
  }

  /** The current that takes that power at that voltage. */
  protected static Phasor current(Phasor power, Phasor voltage) {
    return voltage.absSquared() > 0 ? power.over(voltage).conjugate() : Phasor.ZERO;
  }

  /**
   * The sources of a load, each branch of which draws harmonics in proportion to its own
   * fundamental current.
   *
   * @param power what one branch draws at a voltage
   */
  protected final Phasor[] drawing(DoubleFunction<Phasor> power, Tone tone, Phasor[] across) {
    return eachBranch(
        b -> {
          Phasor drawn = current(power.apply(across[b].abs()), across[b]);
          return tone.order() == 1
              ? ofBranch(tone).times(across[b]).minus(drawn)
              : harmonic(tone.order(), drawn).negate();
        });
  }
}
