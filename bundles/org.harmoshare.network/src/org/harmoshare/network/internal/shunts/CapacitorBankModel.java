package org.harmoshare.network.internal.shunts;

import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Impedances;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** Capacitors, with any resistance and reactor in series: R + j(h·X_L − X_C/h). */
public final class CapacitorBankModel extends ShuntModel<CapacitorBank> {
  public CapacitorBankModel(CapacitorBank shunt, Models models) {
    super(shunt, models, Role.EQUIPMENT);
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    double volts = volts(shunt.getRatedVoltage());
    double capacitor = branches * volts * volts / shunt.getReactivePower();
    double h = tone.multiple();
    return Impedances.admittance(
        new Phasor(shunt.getSeriesResistance(), h * shunt.getSeriesReactance() - capacitor / h));
  }

  @Override
  public double capacitivePower() {
    return shunt.getReactivePower()
        * Math.pow(shunt.getBus().getNominalVoltage() / Cases.lineVoltage(shunt), 2);
  }

  @Override
  public void check(ElementCheck check) {
    // A bank is often rated well above its bus, but never far below.
    double ratio = shunt.getRatedVoltage() / shunt.getBus().getNominalVoltage();
    if (ratio > 0 && isBalanced() && (ratio < 1 || ratio > 1.5)) {
      check.matches(shunt.getRatedVoltage(), shunt.getBus());
    }
  }
}
