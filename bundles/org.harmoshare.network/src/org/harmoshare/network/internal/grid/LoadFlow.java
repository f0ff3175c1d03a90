package org.harmoshare.network.internal.grid;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/**
 * The voltages at the fundamental. The loads' rated admittances are in the matrix, which is
 * factored once, and what they draw beyond that is injected until the voltages settle. Regulators
 * then move their taps, and it is solved again.
 */
public final class LoadFlow {
  /**
   * As parts of a bus's nominal voltage. A load whose power jumps at a voltage may keep the flow
   * from the first.
   */
  private static final double SETTLED = 1e-9;

  private static final double NEAR_ENOUGH = 1e-3;
  private static final int MOST_ROUNDS = 300;
  private static final int MOST_TAP_ROUNDS = 100;

  private final double[] nominal;
  private final List<String> warnings = new ArrayList<>();
  private Phasor[] voltages;

  /**
   * Solves it.
   *
   * @throws BadInputException if the voltages do not settle
   */
  public LoadFlow(Grid grid) {

    nominal =
        grid.system.nodes().stream().mapToDouble(node -> node.bus().getNominalVoltage()).toArray();
    voltages = Matrices.zeros(nominal.length);
    List<TapChanger> regulators = TapChanger.of(grid);
    for (int round = 0; ; round++) {
      Equations equations = grid.at(Tone.of(1));
      settle(equations);
      if (round == MOST_TAP_ROUNDS) {
        warnings.add(
            tr("The regulators hunt, and never settle. Their taps are those of the last attempt."));
        return;
      }
      if (!moveTaps(regulators, equations)) {
        warnOfLimits(regulators, equations);
        return;
      }
    }
  }

  /** By the index of the node. */
  public Phasor[] voltages() {
    return voltages;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Of those that would move, only the quickest do. */
  private boolean moveTaps(List<TapChanger> regulators, Equations equations) {
    Map<TapChanger, Double> wanted = new LinkedHashMap<>();
    for (TapChanger one : regulators) {
      double tap = one.next(one.error(equations, voltages));
      if (Math.abs(tap - one.winding().getTap()) > 1e-9) {
        wanted.put(one, tap);
      }
    }
    double quickest = wanted.keySet().stream().mapToDouble(TapChanger::delay).min().orElse(0);
    wanted.forEach(
        (one, tap) -> {
          if (one.delay() == quickest) {
            one.winding().setTap(tap);
          }
        });
    return !wanted.isEmpty();
  }

  private void warnOfLimits(List<TapChanger> regulators, Equations equations) {
    List<String> stuck =
        regulators.stream()
            .filter(one -> one.isAtLimit() && one.error(equations, voltages) != 0)
            .map(TapChanger::name)
            .toList();
    if (!stuck.isEmpty()) {
      warnings.add(
          tr("These regulators end on their last tap, short of their set voltage: {0}.", stuck));
    }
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
