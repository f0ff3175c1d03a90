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
public final class SupplyModel extends ShuntModel {
  private final Supply supply;

  public SupplyModel(Supply supply, Models models) {
    super(supply, models, Role.GRID);
    this.supply = supply;
    addSources(supply.getBackground(), 1);
    spectrum.put(1.0, new Phasor(volts(supply.getVoltage()), 0));
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    Phasor z =
        supply.getShortCircuitPower() > 0
            ? Phasor.polarDegrees(
                starVolts() * starVolts() / supply.getShortCircuitPower(),
                supply.getShortCircuitAngle())
            : new Phasor(supply.getResistance(), models.omega() * supply.getInductance());
    return Impedances.admittance(Impedances.scale(z, tone.multiple()));
  }

  @Override
  protected Phasor ofZeroSequence(Tone tone) {
    Phasor stated =
        new Phasor(
            supply.getZeroSequenceResistance(),
            tone.multiple() * models.omega() * supply.getZeroSequenceInductance());
    return stated.abs() > 0
        ? stated.inverse()
        : ofBranch(tone).times(1 / supply.getZeroSequenceRatio());
  }

  @Override
  protected Phasor[] sources(Tone tone, Phasor[] across) {
    Phasor first = spectrum.getOrDefault(tone.order(), Phasor.ZERO);
    double angle =
        supply.getVoltage() > 0 ? Math.toRadians(supply.getAngle()) : models.lead(supply.getBus());
    boolean turned = tone.order() == 1 && !Double.isNaN(angle);
    Phasor[] emf = rotated(turned ? Phasor.polar(first.re(), angle) : first, tone);
    Phasor common = mean(emf).times(ofZeroSequence(tone).minus(ofBranch(tone)));
    return eachBranch(b -> emf[b].times(ofBranch(tone)).plus(common));
  }

  @Override
  protected Rotation rotation() {
    return supply.getRotation();
  }

  @Override
  public boolean isBalanced() {
    return super.isBalanced() && supply.getVoltage() <= 0;
  }

  @Override
  public void check(ElementCheck check) {
    boolean byPower = supply.getShortCircuitPower() != 0;
    check.require(
        byPower != (supply.getResistance() != 0 || supply.getInductance() != 0),
        tr("give either its short-circuit power, or its resistance and inductance."));
    check.require(
        supply.getShortCircuitAngle() <= 90, tr("its short-circuit angle cannot exceed 90°."));
    check.harmonics(supply.getBackground(), 2);
  }
}
