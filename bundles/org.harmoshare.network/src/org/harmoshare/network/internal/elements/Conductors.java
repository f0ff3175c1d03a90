package org.harmoshare.network.internal.elements;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.function.DoubleFunction;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.ConductorLine;
import org.harmoshare.model.pcc.SeriesImpedance;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** Conductors from one bus to another, as a π. */
record Conductors(
    List<Terminal> terminals, DoubleFunction<LineConstants.PerKm> constants, double km)
    implements Model {
  static Conductors of(ConductorLine line, LineConstants constants) {
    List<Terminal> terminals = Nodes.of(line);
    if (terminals.size() != 2 * constants.conductors) {
      throw new BadInputException(
          tr(
              "it names {0} nodes at each end, but its line type has {1} conductors.",
              terminals.size() / 2, constants.conductors));
    }
    return new Conductors(terminals, constants::at, line.getLength() / 1000);
  }

  static Conductors of(SeriesImpedance series) {
    List<Terminal> terminals = Nodes.of(series);
    int count = terminals.size() / 2;
    return new Conductors(
        terminals,
        h -> {
          Phasor y =
              Impedances.admittance(
                      new Phasor(
                          series.getResistance(),
                          h * series.getReactance() - series.getCapacitiveReactance() / h))
                  .plus(Impedances.conductance(series.getParallelResistance()));
          return new LineConstants.PerKm(
              Matrices.of(count, (r, c) -> r == c ? y : Phasor.ZERO),
              new ZMatrixRMaj(count, count));
        },
        1);
  }

  @Override
  public ZMatrixRMaj admittance(Tone tone) {
    LineConstants.PerKm perKm = constants.apply(tone.multiple());
    int count = terminals.size() / 2;
    ZMatrixRMaj pi = new ZMatrixRMaj(2 * count, 2 * count);
    for (int r = 0; r < count; r++) {
      for (int c = 0; c < count; c++) {
        Phasor series = Matrices.get(perKm.series(), r, c).times(1 / km);
        Phasor own = series.plus(Matrices.get(perKm.shunt(), r, c).times(km / 2));
        Matrices.add(pi, r, c, own);
        Matrices.add(pi, count + r, count + c, own);
        Matrices.add(pi, r, count + c, series.negate());
        Matrices.add(pi, count + r, c, series.negate());
      }
    }
    return pi;
  }
}
