package org.harmoshare.signal.probes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.harmoshare.signal.Phasor;

/**
 * One way in which a feeder's probes may really be connected.
 *
 * @param signs for each probe, −1 if it is reversed and else 1
 * @param thirds for each probe, the thirds of a cycle by which its conductor lags its stated phase
 */
public record ProbeConnection(List<Integer> signs, List<Integer> thirds) {
  /** The connection that the case states. */
  public static ProbeConnection stated(int probes) {
    return new ProbeConnection(Collections.nCopies(probes, 1), Collections.nCopies(probes, 0));
  }

  /** Every way for so many probes: each has two directions and three phases. */
  public static List<ProbeConnection> all(int probes) {
    List<ProbeConnection> all = new ArrayList<>();
    for (int code = 0; code < Math.pow(6, probes); code++) {
      List<Integer> signs = new ArrayList<>();
      List<Integer> thirds = new ArrayList<>();
      for (int probe = 0, rest = code; probe < probes; probe++, rest /= 6) {
        signs.add(rest % 2 == 0 ? 1 : -1);
        thirds.add(rest % 6 / 2);
      }
      all.add(new ProbeConnection(signs, thirds));
    }
    return all;
  }

  /** What a probe's I/V at an order would be against the voltage of its own conductor. */
  Phasor corrected(Phasor admittance, int probe, int order) {
    return admittance.times(
        Phasor.polarDegrees(signs.get(probe), 120.0 * order * thirds.get(probe)));
  }

  /** Whether any probe is on another phase. */
  public boolean moves() {
    return thirds.stream().anyMatch(third -> third != 0);
  }

  /** Whether any probe is reversed. */
  public boolean turns() {
    return signs.contains(-1);
  }
}
