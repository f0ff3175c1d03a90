package org.harmoshare.network.internal.shunts;

import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Rotation;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** The stated currents, with no admittance. */
public final class CurrentSourceModel extends ShuntModel<CurrentSource> {
  public CurrentSourceModel(CurrentSource shunt, Models models) {
    super(shunt, models, Role.EQUIPMENT);
    addSources(shunt.getHarmonics(), 1);
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    return Phasor.ZERO;
  }

  @Override
  protected Rotation rotation() {
    return shunt.getRotation();
  }

  @Override
  public void check(ElementCheck check) {
    check.harmonics(shunt.getHarmonics(), 1);
  }
}
