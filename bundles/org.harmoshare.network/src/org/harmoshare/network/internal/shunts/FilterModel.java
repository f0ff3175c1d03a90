package org.harmoshare.network.internal.shunts;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.model.pcc.Filter;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Impedances;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.network.solution.FilterParts;
import org.harmoshare.signal.Phasor;

/** A passive filter, whose equations are those of {@link FilterParts}. */
public final class FilterModel extends ShuntModel<Filter> {
  public FilterModel(Filter shunt, Models models) {
    super(shunt, models, Role.EQUIPMENT);
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    FilterParts parts =
        FilterParts.of(
            shunt.getKind(),
            tuningOrder(),
            capacitivePower(),
            shunt.getQualityFactor(),
            starVolts());
    return Impedances.admittance(parts.impedance(tone.multiple()));
  }

  @Override
  public double capacitivePower() {
    return shunt.getReactivePower();
  }

  @Override
  public double tuningOrder() {
    return shunt.getTuningOrder();
  }

  @Override
  public void check(ElementCheck check) {
    check.require(tuningOrder() > 1, tr("it must be tuned above order 1."));
  }
}
