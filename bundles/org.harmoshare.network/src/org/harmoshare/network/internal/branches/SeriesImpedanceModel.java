package org.harmoshare.network.internal.branches;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.model.pcc.SeriesImpedance;
import org.harmoshare.network.internal.elements.Impedances;
import org.harmoshare.network.internal.elements.Model;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.Nodes;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** R + j(h·X_L − X_C/h) in each conductor, with any resistor across it. */
public final class SeriesImpedanceModel implements Model {
  private final SeriesImpedance series;
  private final List<Terminal> terminals;

  public SeriesImpedanceModel(SeriesImpedance series, Models models) {
    this.series = series;
    terminals = Nodes.of(series);
  }

  @Override
  public List<Terminal> terminals() {
    return terminals;
  }

  @Override
  public ZMatrixRMaj admittance(Tone tone) {
    double h = tone.multiple();
    Phasor z =
        new Phasor(
            series.getResistance(),
            h * series.getReactance() - series.getCapacitiveReactance() / h);
    Phasor y =
        Impedances.admittance(z).plus(Impedances.conductance(series.getParallelResistance()));
    return Matrices.ofPi(
        terminals.size() / 2, (r, c) -> r == c ? y : Phasor.ZERO, (r, c) -> Phasor.ZERO);
  }
}
