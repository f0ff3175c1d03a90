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
public final class InverterPlantModel extends ShuntModel {
  private final InverterPlant plant;

  public InverterPlantModel(InverterPlant plant, Models models) {
    super(plant, models, Role.EQUIPMENT);
    this.plant = plant;
    addSources(plant.getHarmonics(), 1);
    spectrum.putIfAbsent(1.0, Phasor.ZERO);
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    double capacitor = branches * volts(0) * volts(0) / capacitivePower();
    return capacitivePower() > 0
        ? Impedances.admittance(
            new Phasor(plant.getFilterResistance(), -capacitor / tone.multiple()))
        : Phasor.ZERO;
  }

  /** It exports its power as a current in phase with its voltage. */
  @Override
  protected Phasor[] sources(Tone tone, Phasor[] across) {
    Phasor[] own = super.sources(tone, across);
    double amperes = tone.order() == 1 ? plant.getActivePower() / branches / volts(0) : 0;
    double lead = models.lead(plant.getBus());
    IntToDoubleFunction angle =
        b -> Double.isNaN(lead) ? across[b].radians() : lead + tone.on(b).radians();
    return eachBranch(b -> own[b].plus(Phasor.polar(amperes, angle.applyAsDouble(b))));
  }

  @Override
  public double capacitivePower() {
    return plant.getFilterReactivePower();
  }

  @Override
  public void check(ElementCheck check) {
    check.harmonics(plant.getHarmonics(), 1);
  }
}
