package org.harmoshare.network.internal.shunts;

import org.harmoshare.model.pcc.Generator;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.PowerCurve;
import org.harmoshare.network.internal.elements.SpectrumShunt;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/**
 * A generator: constant power in the load flow, and at harmonics a balanced EMF behind an
 * admittance.
 */
public final class GeneratorModel extends SpectrumShunt<Generator> {

  /** Of one branch. */
  private final double volts;

  private final Phasor impedance;

  public GeneratorModel(Generator shunt, Models models) {
    super(shunt, models, Role.EQUIPMENT);
    volts = volts(shunt.getRatedVoltage());
    impedance =
        new Phasor(shunt.getResistancePercent(), shunt.getReactancePercent())
            .times(branches * volts * volts / shunt.getRatedPower() / 100);
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    Phasor y = impedance.inverse();
    return tone.order() == 1 ? Phasor.ZERO : new Phasor(y.re(), y.im() / tone.multiple());
  }

  @Override
  protected Phasor[] sources(Tone tone, Phasor[] across) {
    if (tone.order() == 1) {
      return eachBranch(b -> exported(across[b]));
    }
    Tone natural = Tone.between(tone.order());
    Phasor emf = across[0].plus(impedance.times(exported(across[0])));
    // The spectrum is that of the equivalent star, whose EMF lags that of a delta by 30°.
    Phasor first =
        branches == 3 && isDelta()
            ? harmonic(tone.order(), emf.over(lineVoltage(Tone.of(1)))).times(lineVoltage(natural))
            : harmonic(tone.order(), emf);
    return eachBranch(b -> first.times(natural.on(b)).times(ofBranch(tone)));
  }

  private static Phasor lineVoltage(Tone tone) {
    return Phasor.ONE.minus(tone.on(1));
  }

  private Phasor exported(Phasor voltage) {
    double part =
        PowerCurve.bounded(
            voltage.abs() / volts,
            shunt.getLowestVoltagePercent() / 100,
            shunt.getHighestVoltagePercent() / 100);
    return current(
        new Phasor(shunt.getActivePower(), shunt.getReactivePower()).times(part / branches),
        voltage);
  }
}
