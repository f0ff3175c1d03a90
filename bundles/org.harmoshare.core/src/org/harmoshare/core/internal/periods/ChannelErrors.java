package org.harmoshare.core.internal.periods;

import java.util.List;
import java.util.function.IntFunction;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.internal.uncertainty.Perturbation;
import org.harmoshare.signal.Phasor;

/** One sample of the errors of the channels, which hold for the whole period. */
final class ChannelErrors {
  /** By the voltage and then each party, by phase and by order. */
  private final Phasor[][][] gains;

  private final Phasor[] averaging;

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
