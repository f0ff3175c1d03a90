package org.harmoshare.network.internal.shunts;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.model.pcc.ConverterLoad;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.PowerCurve;
import org.harmoshare.network.internal.elements.SpectrumShunt;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** A rectifier or a drive: constant power in the load flow, and no admittance at harmonics. */
public final class ConverterLoadModel extends SpectrumShunt<ConverterLoad> {
  /** It holds its power between these parts of its nominal voltage. */
  private static final double LOWEST = 0.8;

  private static final double HIGHEST = 1.2;

  private final Phasor power;

  public ConverterLoadModel(ConverterLoad shunt, Models models) {
    super(shunt, models, Role.EQUIPMENT);
    double factor = shunt.getPowerFactor();
    power =
        Phasor.polar(
            shunt.getRatedPower() / branches, Math.copySign(Math.acos(Math.abs(factor)), factor));
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    return tone.order() == 1 ? power.conjugate().times(1 / (volts(0) * volts(0))) : Phasor.ZERO;
  }

  @Override
  protected Phasor[] sources(Tone tone, Phasor[] across) {
    return drawing(
        v -> power.times(PowerCurve.bounded(v / volts(0), LOWEST, HIGHEST)), tone, across);
  }

  @Override
  public void check(ElementCheck check) {
    check.require(Math.abs(shunt.getPowerFactor()) <= 1, tr("its power factor cannot exceed 1."));
  }
}
