package org.harmoshare.network.internal.grid;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/**
 * The voltages at the fundamental. The loads' rated admittances are in the matrix, which is
 * factored once, and what they draw beyond that is injected until the voltages settle.
 */
public final class LoadFlow {
  /**
   * As parts of a bus's nominal voltage. A load whose power jumps at a voltage may keep the flow
   * from the first.
   */
  private static final double SETTLED = 1e-9;

  private static final double NEAR_ENOUGH = 1e-3;
  private static final int MOST_ROUNDS = 300;

  private final double[] nominal;
  private final List<String> warnings = new ArrayList<>();
  private Phasor[] voltages;

  /**
   * @throws BadInputException if the voltages do not settle
   */
  public LoadFlow(Grid grid) {

    nominal =
        grid.system.nodes().stream().mapToDouble(node -> node.bus().getNominalVoltage()).toArray();
    voltages = Matrices.zeros(nominal.length);
    settle(grid.at(Tone.of(1)));
  }

  /** By the index of the node. */
  public Phasor[] voltages() {
    return voltages;
  }

  public List<String> warnings() {
    return warnings;
  }

  private void settle(Equations equations) {
    double change = 1;
    for (int round = 0; round < MOST_ROUNDS && change > SETTLED; round++) {
      Phasor[] before = voltages;
      voltages = equations.voltages(equations.sources(before), any -> true);
      change =
          IntStream.range(0, before.length)
              .mapToDouble(n -> voltages[n].minus(before[n]).abs() / nominal[n])
              .max()
              .orElse(0);
    }
    if (change > NEAR_ENOUGH) {
      throw new BadInputException(
          tr("the load flow does not converge. The loads may be too large for the network."));
    }
  }
}
