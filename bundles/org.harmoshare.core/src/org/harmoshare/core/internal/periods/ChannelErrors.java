package org.harmoshare.core.internal.periods;

import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.internal.uncertainty.Perturbation;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** One sample of the errors of the channels, which hold for the whole period. */
final class ChannelErrors {
  /** By the voltage and then each party, by phase and by order. */
  private final Phasor[][][] gains;

  private final Phasor[] averaging;
  private final Collection<Integer> orders;
  private @Nullable ChannelErrors relative;

  ChannelErrors(TrendReadings readings, Perturbation errors) {
    List<String> parties = readings.parties();
    List<String> phases = readings.phases();
    gains = new Phasor[parties.size() + 1][phases.size()][readings.orders().shared().last() + 1];
    for (int branch = 0; branch < gains.length; branch++) {
      for (int p = 0; p < phases.size(); p++) {
        IntFunction<Phasor> gain =
            branch == 0
                ? errors.voltageGain(phases.get(p))
                : errors.currentGain(phases.get(p), parties.get(branch - 1));
        for (int order : readings.orders().shared()) {
          gains[branch][p][order] = gain.apply(order);
        }
      }
    }
    averaging = parties.stream().map(errors::averaging).toArray(Phasor[]::new);
    orders = readings.orders().shared();
  }

  private ChannelErrors(ChannelErrors absolute) {
    averaging = absolute.averaging;
    orders = absolute.orders;
    gains =
        new Phasor[absolute.gains.length][absolute.gains[0].length][absolute.gains[0][0].length];
    for (int order : orders) {
      Phasor ofVoltages = absolute.mean(0, 1, order).inverse();
      Phasor ofCurrents = absolute.mean(1, gains.length, order).inverse();
      for (int branch = 0; branch < gains.length; branch++) {
        for (int p = 0; p < gains[branch].length; p++) {
          gains[branch][p][order] =
              absolute.gains[branch][p][order].times(branch == 0 ? ofVoltages : ofCurrents);
        }
      }
    }
  }

  /**
   * Less what all the voltages have in common, and all the currents. Impedances that are fitted to
   * the readings take that in, so it leaves the shares as they are.
   */
  ChannelErrors relative() {
    if (relative == null) {
      relative = new ChannelErrors(this);
    }
    return relative;
  }

  private Phasor mean(int from, int to, int order) {
    Phasor sum = Phasor.ZERO;
    for (int branch = from; branch < to; branch++) {
      for (Phasor[] phase : gains[branch]) {
        sum = sum.plus(phase[order]);
      }
    }
    return sum.times(1.0 / (to - from) / gains[0].length);
  }

  Phasor ofVoltage(int phase, int order) {
    return gains[0][phase][order];
  }

  Phasor ofCurrent(int party, int phase, int order) {
    return gains[party + 1][phase][order];
  }

  Phasor averaging(int party) {
    return averaging[party];
  }
}
