package org.harmoshare.network.internal.shunts;

import java.util.function.IntToDoubleFunction;
import org.harmoshare.model.pcc.InverterPlant;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Impedances;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** A current source beside its output filter, which is a capacitor in series with a resistor. */
public final class InverterPlantModel extends ShuntModel<InverterPlant> {
  public InverterPlantModel(InverterPlant shunt, Models models) {
    super(shunt, models, Role.EQUIPMENT);
    addSources(shunt.getHarmonics(), 1);
    spectrum.putIfAbsent(1.0, Phasor.ZERO);
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    double capacitor = branches * volts(0) * volts(0) / capacitivePower();
    return capacitivePower() > 0
        ? Impedances.admittance(
            new Phasor(shunt.getFilterResistance(), -capacitor / tone.multiple()))
        : Phasor.ZERO;
  }

  /** It exports its power as a current in phase with its voltage. */
  @Override
  protected Phasor[] sources(Tone tone, Phasor[] across) {
    Phasor[] own = super.sources(tone, across);
    double amperes = tone.order() == 1 ? shunt.getActivePower() / branches / volts(0) : 0;
    double lead = models.lead(shunt.getBus());
    IntToDoubleFunction angle =
        b -> Double.isNaN(lead) ? across[b].radians() : lead + tone.on(b).radians();
    return eachBranch(b -> own[b].plus(Phasor.polar(amperes, angle.applyAsDouble(b))));
  }

  @Override
  public double capacitivePower() {
    return shunt.getFilterReactivePower();
  }

  @Override
  public void check(ElementCheck check) {
    check.harmonics(shunt.getHarmonics(), 1);
  }
}
