package org.harmoshare.network.internal.branches;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.ConductorLine;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.LineConstants;
import org.harmoshare.network.internal.elements.Model;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.Nodes;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;

/** Coupled conductors from one bus to another, as one lumped π. */
public final class ConductorLineModel implements Model {
  private final ConductorLine line;
  private final LineConstants constants;
  private final List<Terminal> terminals;

  public ConductorLineModel(ConductorLine line, Models models) {
    if (line.getLineType() == null) {
      throw new BadInputException(tr("it has no line type."));
    }
    this.line = line;
    constants = models.constants(line.getLineType());
    terminals = Nodes.of(line);
  }

  @Override
  public List<Terminal> terminals() {
    return terminals;
  }

  @Override
  public void check(ElementCheck check) {
    check.require(
        terminals.size() == 2 * constants.conductors,
        tr(
            "it names {0} nodes at each end, but its line type has {1} conductors.",
            terminals.size() / 2, constants.conductors));
    check.matches(line.getFrom().getNominalVoltage(), line.getTo());
  }

  @Override
  public ZMatrixRMaj admittance(Tone tone) {
    LineConstants.PerKm perKm = constants.at(tone.multiple());
    double km = line.getLength() / 1000;
    return Matrices.ofPi(
        constants.conductors,
        (r, c) -> Matrices.get(perKm.series(), r, c).times(1 / km),
        (r, c) -> Matrices.get(perKm.shunt(), r, c).times(km / 2));
  }
}
