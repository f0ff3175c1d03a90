package org.harmoshare.network.internal.shunts;

import static org.harmoshare.base.Texts.tr;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.harmoshare.model.pcc.ImpedanceTable;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Impedances;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/**
 * An impedance that is linear between its points. Beyond them, it is the reactor or capacitor that
 * the nearest one shows.
 */
public final class ImpedanceTableModel extends ShuntModel<ImpedanceTable> {
  private final NavigableMap<Double, Phasor> known = new TreeMap<>();

  public ImpedanceTableModel(ImpedanceTable shunt, Models models) {
    super(shunt, models, Role.EQUIPMENT);
    shunt
        .getPoints()
        .forEach(at -> known.put(at.getOrder(), new Phasor(at.getResistance(), at.getReactance())));
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    double h = tone.multiple();
    Map.Entry<Double, Phasor> below = known.floorEntry(h);
    Map.Entry<Double, Phasor> above = known.higherEntry(h);
    if (below == null || above == null) {
      Map.Entry<Double, Phasor> nearest = Objects.requireNonNull(below == null ? above : below);
      return Impedances.admittance(Impedances.scale(nearest.getValue(), h / nearest.getKey()));
    }
    Phasor rise = above.getValue().minus(below.getValue());
    double along = (h - below.getKey()) / (above.getKey() - below.getKey());
    return Impedances.admittance(below.getValue().plus(rise.times(along)));
  }

  @Override
  public void check(ElementCheck check) {
    check.require(
        !known.isEmpty()
            && known.size() == shunt.getPoints().size()
            && known.keySet().stream().allMatch(order -> order > 0)
            && known.values().stream()
                .allMatch(z -> z.re() >= 0 && Double.isFinite(z.re() + z.im())),
        tr("it needs points at distinct orders above zero, with no negative resistance."));
  }
}
