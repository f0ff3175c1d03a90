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
public final class CapacitorBankModel extends ShuntModel {
  private final CapacitorBank bank;

  public CapacitorBankModel(CapacitorBank bank, Models models) {
    super(bank, models, Role.EQUIPMENT);
    this.bank = bank;
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    double volts = volts(bank.getRatedVoltage());
    double capacitor = branches * volts * volts / bank.getReactivePower();
    double h = tone.multiple();
    return Impedances.admittance(
        new Phasor(bank.getSeriesResistance(), h * bank.getSeriesReactance() - capacitor / h));
  }

  @Override
  public double capacitivePower() {
    return bank.getReactivePower()
        * Math.pow(bank.getBus().getNominalVoltage() / Cases.lineVoltage(bank), 2);
  }

  @Override
  public void check(ElementCheck check) {
    // A bank is often rated well above its bus, but never far below.
    double ratio = bank.getRatedVoltage() / bank.getBus().getNominalVoltage();
    if (ratio > 0 && isBalanced() && (ratio < 1 || ratio > 1.5)) {
      check.matches(bank.getRatedVoltage(), bank.getBus());
    }
  }
}
