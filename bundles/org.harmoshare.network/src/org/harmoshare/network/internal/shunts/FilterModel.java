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
public final class FilterModel extends ShuntModel {
  private final Filter filter;

  public FilterModel(Filter filter, Models models) {
    super(filter, models, Role.EQUIPMENT);
    this.filter = filter;
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    FilterParts parts =
        FilterParts.of(
            filter.getKind(),
            tuningOrder(),
            capacitivePower(),
            filter.getQualityFactor(),
            starVolts());
    return Impedances.admittance(parts.impedance(tone.multiple()));
  }

  @Override
  public double capacitivePower() {
    return filter.getReactivePower();
  }

  @Override
  public double tuningOrder() {
    return filter.getTuningOrder();
  }

  @Override
  public void check(ElementCheck check) {
    check.require(tuningOrder() > 1, tr("it must be tuned above order 1."));
  }
}
