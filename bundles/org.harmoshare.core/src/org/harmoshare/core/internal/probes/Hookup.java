package org.harmoshare.core.internal.probes;

import java.util.Collections;
import java.util.List;
import org.harmoshare.signal.Phasor;

/**
 * One way in which a feeder's probes may really be connected.
 *
 * @param signs for each probe, −1 if it is reversed and else 1
 * @param thirds for each probe, the thirds of a cycle by which its conductor lags its stated phase
 */
public record Hookup(List<Integer> signs, List<Integer> thirds) {
  /** As the case states it. */
  public static Hookup stated(int probes) {
    return new Hookup(Collections.nCopies(probes, 1), Collections.nCopies(probes, 0));
  }

  /** What a probe's I/V at an order would be against the voltage of its own conductor. */
  Phasor corrected(Phasor admittance, int probe, int order) {
    return admittance.times(
        Phasor.polarDegrees(signs.get(probe), 120.0 * order * thirds.get(probe)));
  }

  boolean moves() {
    return thirds.stream().anyMatch(third -> third != 0);
  }

  boolean turns() {
    return signs.contains(-1);
  }
}
