package org.harmoshare.network.internal.shunts;

import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Rotation;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** The stated currents, with no admittance. */
public final class CurrentSourceModel extends ShuntModel {
  private final CurrentSource source;

  public CurrentSourceModel(CurrentSource source, Models models) {
    super(source, models, Role.EQUIPMENT);
    this.source = source;
    addSources(source.getHarmonics(), 1);
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    return Phasor.ZERO;
  }

  @Override
  protected Rotation rotation() {
    return source.getRotation();
  }

  @Override
  public void check(ElementCheck check) {
    check.harmonics(source.getHarmonics(), 1);
  }
}
