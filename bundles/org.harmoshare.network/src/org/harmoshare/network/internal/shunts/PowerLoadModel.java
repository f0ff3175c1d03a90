package org.harmoshare.network.internal.shunts;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.model.pcc.Arrangement;
import org.harmoshare.model.pcc.PowerLoad;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Impedances;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** A constant impedance, from what it draws at the nominal voltage. */
public final class PowerLoadModel extends ShuntModel<PowerLoad> {
  public PowerLoadModel(PowerLoad shunt, Models models) {
    super(shunt, models, Role.LOAD);
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    Phasor y =
        new Phasor(shunt.getActivePower(), -shunt.getReactivePower())
            .times(1 / (starVolts() * starVolts()));
    return shunt.getArrangement() == Arrangement.PARALLEL
        ? Impedances.scale(y, tone.multiple())
        : Impedances.admittance(Impedances.scale(y.inverse(), tone.multiple()));
  }

  @Override
  public void check(ElementCheck check) {
    check.require(
        shunt.getActivePower() != 0 || shunt.getReactivePower() != 0, tr("it draws no power."));
  }
}
