package org.harmoshare.network.internal.shunts;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.model.pcc.FeederLoad;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.PowerCurve;
import org.harmoshare.network.internal.elements.SpectrumShunt;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** A load as in OpenDSS: a current source beside a parallel and a series branch. */
public final class FeederLoadModel extends SpectrumShunt<FeederLoad> {
  /** The ratings of one branch. */
  private final double volts;

  private final Phasor power;
  private final PowerCurve curve;

  public FeederLoadModel(FeederLoad shunt, Models models) {
    super(shunt, models, Role.LOAD);
    volts = volts(shunt.getRatedVoltage());
    power = new Phasor(shunt.getActivePower(), shunt.getReactivePower()).times(1.0 / branches);
    curve = new PowerCurve(shunt);
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    Phasor rated = power.conjugate().times(1 / (volts * volts));
    if (tone.order() == 1) {
      return rated;
    }
    return shunt.isDamping() && power.abs() > 0 ? damping(rated, tone.multiple()) : Phasor.ZERO;
  }

  @Override
  protected Phasor[] sources(Tone tone, Phasor[] across) {
    return drawing(this::power, tone, across);
  }

  @Override
  public void check(ElementCheck check) {
    check.require(shunt.getSeriesPercent() <= 100, tr("its series part cannot exceed 100 %."));
  }

  private Phasor power(double across) {
    Phasor part = curve.at(across / volts);
    return new Phasor(power.re() * part.re(), power.im() * part.im());
  }

  /** One part is a resistor beside a reactor, and the other the two in series. */
  private Phasor damping(Phasor rated, double h) {
    double series = shunt.getSeriesPercent() / 100;
    Phasor parallel = rated.times(1 - series);
    Phasor z =
        shunt.getMotorReactance() > 0
            ? new Phasor(shunt.getMotorResistance(), shunt.getMotorReactance())
            : rated.times(series).inverse();
    return new Phasor(parallel.re(), parallel.im() / h)
        .plus(series > 0 ? new Phasor(z.re(), h * z.im()).inverse() : Phasor.ZERO);
  }
}
