package org.harmoshare.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.network.internal.grid.Equations;
import org.harmoshare.network.internal.grid.Grid;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Statistics;

/**
 * What joins the PCC and some meters at one order. The PCC is place 0, and the meters follow in
 * their order. Phases count from 0.
 */
public final class Transfers {
  private final Phasor[][] impedances;
  private final ZMatrixRMaj pccAdmittance;
  private final List<ZMatrixRMaj> admittances = new ArrayList<>();

  /** A meter on a bus, which measures all that its party has there. */
  public record Meter(String party, String bus) {}

  Transfers(Grid grid, Equations equations, List<Bus> places, List<List<Integer>> feeders) {
    impedances = new Phasor[3 * places.size()][3 * places.size()];
    for (int from = 0; from < places.size(); from++) {
      ZMatrixRMaj currents = new ZMatrixRMaj(3, 3);
      for (int phase = 0; phase < 3; phase++) {
        int probed = phase;
        Phasor[] voltages =
            equations.response(places.get(from), each -> each == probed ? Phasor.ONE : Phasor.ZERO);
        for (int to = 0; to < impedances.length; to++) {
          impedances[to][3 * from + phase] = voltages[grid.node(places.get(to / 3), to % 3)];
        }
        for (int row = 0; row < 3; row++) {
          Terminal meter = new Terminal(places.get(from), row + 1);
          Phasor current = equations.current(feeders.get(from), meter, voltages, Map.of());
          Matrices.add(currents, row, phase, current);
        }
      }

      ZMatrixRMaj admittance = new ZMatrixRMaj(3, 3);
      CommonOps_ZDRM.mult(currents, seenFrom(from), admittance);
      admittances.add(admittance);
    }
    pccAdmittance = seenFrom(0);
  }

  /** The admittance of the whole network at a place. */
  private ZMatrixRMaj seenFrom(int place) {
    return Matrices.inverse(Matrices.of(3, (r, c) -> impedance(place, r, place, c)));
  }

  /**
   * The voltage at one place for an ampere into another, with every admittance of the network in.
   */
  public Phasor impedance(int to, int toPhase, int from, int fromPhase) {
    return impedances[3 * to + toPhase][3 * from + fromPhase];
  }

  /** The current into the party at a meter for a volt on one phase, with its own sources off. */
  public Phasor admittance(int place, int currentPhase, int voltagePhase) {
    return Matrices.get(admittances.get(place), currentPhase, voltagePhase);
  }

  /** The voltage at a place for a volt on one phase of the PCC, and none on its other two. */
  public Phasor voltageRatio(int to, int toPhase, int pccPhase) {
    return Statistics.sum(
        List.of(0, 1, 2),
        p -> impedance(to, toPhase, 0, p).times(Matrices.get(pccAdmittance, p, pccPhase)));
  }
}
