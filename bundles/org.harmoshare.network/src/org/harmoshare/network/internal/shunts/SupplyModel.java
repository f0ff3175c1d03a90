package org.harmoshare.network.internal.shunts;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.model.pcc.Rotation;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Impedances;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** The upstream grid: an EMF behind R + jhX, as its Norton equivalent. */
public final class SupplyModel extends ShuntModel<Supply> {
  public SupplyModel(Supply shunt, Models models) {
    super(shunt, models, Role.GRID);
    addSources(shunt.getBackground(), 1);
    spectrum.put(1.0, new Phasor(volts(shunt.getVoltage()), 0));
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    Phasor z =
        shunt.getShortCircuitPower() > 0
            ? Phasor.polarDegrees(
                starVolts() * starVolts() / shunt.getShortCircuitPower(),
                shunt.getShortCircuitAngle())
            : new Phasor(shunt.getResistance(), models.omega() * shunt.getInductance());
    return Impedances.admittance(Impedances.scale(z, tone.multiple()));
  }

  @Override
  protected Phasor ofZeroSequence(Tone tone) {
    Phasor stated =
        new Phasor(
            shunt.getZeroSequenceResistance(),
            tone.multiple() * models.omega() * shunt.getZeroSequenceInductance());
    return stated.abs() > 0
        ? stated.inverse()
        : ofBranch(tone).times(1 / shunt.getZeroSequenceRatio());
  }

  @Override
  protected Phasor[] sources(Tone tone, Phasor[] across) {
    Phasor first = spectrum.getOrDefault(tone.order(), Phasor.ZERO);
    double angle =
        shunt.getVoltage() > 0 ? Math.toRadians(shunt.getAngle()) : models.lead(shunt.getBus());
    boolean turned = tone.order() == 1 && !Double.isNaN(angle);
    Phasor[] emf = rotated(turned ? Phasor.polar(first.re(), angle) : first, tone);
    Phasor common = mean(emf).times(ofZeroSequence(tone).minus(ofBranch(tone)));
    return eachBranch(b -> emf[b].times(ofBranch(tone)).plus(common));
  }

  @Override
  protected Rotation rotation() {
    return shunt.getRotation();
  }

  @Override
  public boolean isBalanced() {
    return super.isBalanced() && shunt.getVoltage() <= 0;
  }

  @Override
  public void check(ElementCheck check) {
    boolean byPower = shunt.getShortCircuitPower() != 0;
    check.require(
        byPower != (shunt.getResistance() != 0 || shunt.getInductance() != 0),
        tr("give either its short-circuit power, or its resistance and inductance."));
    check.require(
        shunt.getShortCircuitAngle() <= 90, tr("its short-circuit angle cannot exceed 90°."));
    check.harmonics(shunt.getBackground(), 2);
  }
}
