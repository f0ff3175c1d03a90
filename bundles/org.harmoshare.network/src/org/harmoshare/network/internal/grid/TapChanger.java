package org.harmoshare.network.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.model.pcc.Regulator;
import org.harmoshare.model.pcc.Winding;
import org.harmoshare.model.pcc.WindingTransformer;
import org.harmoshare.network.internal.branches.WindingTransformerModel;
import org.harmoshare.signal.Phasor;

/**
 * The regulator of one winding, at work in a load flow. It moves the tap in the circuit's own copy
 * of the case.
 */
record TapChanger(Grid grid, int part, Winding winding) {
  /** It goes this part of the way at once, since its neighbours move too. */
  private static final double CAUTION = 0.7;

  private static final int MOST_STEPS = 16;

  static List<TapChanger> of(Grid grid) {
    List<TapChanger> all = new ArrayList<>();
    for (int p = 0; p < grid.parts.size(); p++) {
      if (grid.parts.get(p).element() instanceof WindingTransformer transformer) {
        for (Winding winding : transformer.getWindings()) {
          if (winding.getRegulator() != null) {
            all.add(new TapChanger(grid, p, winding));
          }
        }
      }
    }
    return all;
  }

  double delay() {
    return winding.getRegulator().getDelay();
  }

  String name() {
    return grid.parts.get(part).element().getName();
  }

  /** By how many volts the relay is short of its set voltage; 0 within its band. */
  double error(Equations equations, Phasor[] voltages) {
    Regulator relay = winding.getRegulator();
    int end =
        ((WindingTransformerModel) grid.parts.get(part).model())
            .terminal(winding, relay.getCoil() - 1);
    Phasor[] own = grid.system.at(part, voltages);
    Phasor drop =
        new Phasor(relay.getCompensationResistance(), relay.getCompensationReactance())
            .times(equations.inflow(part, end, voltages));
    double error = relay.getSetVoltage() - own[end].minus(own[end + 1]).plus(drop).abs();
    return Math.abs(error) > relay.getBand() / 2 ? error : 0;
  }

  /** The tap that it would go to next. */
  double next(double error) {
    Regulator relay = winding.getRegulator();
    double step = (relay.getHighestTap() - relay.getLowestTap()) / relay.getSteps();
    double needed = Math.rint(Math.abs(error) / winding.getRatedVoltage() / step);
    if (needed == 0) {
      return winding.getTap();
    }
    double steps = Math.max(1, Math.min(MOST_STEPS, Math.floor(CAUTION * needed)));
    double tap = winding.getTap() + Math.signum(error) * steps * step;
    return Math.max(relay.getLowestTap(), Math.min(relay.getHighestTap(), tap));
  }

  boolean isAtLimit() {
    return winding.getTap() > winding.getRegulator().getHighestTap() - 1e-9
        || winding.getTap() < winding.getRegulator().getLowestTap() + 1e-9;
  }
}
