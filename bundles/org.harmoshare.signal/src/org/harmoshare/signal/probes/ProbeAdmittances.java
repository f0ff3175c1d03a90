package org.harmoshare.signal.probes;

import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;

/**
 * The ratio I/V of a feeder at one order, or that of their changes.
 *
 * @param byProbe in siemens; 0 where it is not known
 */
public record ProbeAdmittances(int order, List<Phasor> byProbe) {
  /** In degrees. A load between two phases parts their angles by this much, and a swap by 120°. */
  private static final double MOST_SPREAD = 60;

  /** The error of that spread, in degrees. It is our own judgement, as is the next. */
  private static final double SPREAD_ERROR = 15;

  /** A phase with under this part of another's current is idle, and its angle counts for less. */
  private static final double IDLE = 0.1;

  /** A value that is not finite is not known. */
  public ProbeAdmittances {
    byProbe = byProbe.stream().map(one -> one.isFinite() ? one : Phasor.ZERO).toList();
  }

  /** The sum over the phases. */
  public Phasor total(ProbeConnection connection) {
    return corrected(connection).stream().reduce(Phasor.ZERO, Phasor::plus);
  }

  /** The sum over the phases, with the probes as they are stated. */
  public Phasor total() {
    return total(ProbeConnection.stated(byProbe.size()));
  }

  /** By how many degrees each probe's current lags its voltage. */
  public List<Long> lags() {
    return byProbe.stream().map(one -> Math.round(-one.degrees())).toList();
  }

  /** The sum of the phases' magnitudes, which no connection changes. */
  public double size() {
    return byProbe.stream().mapToDouble(Phasor::abs).sum();
  }

  /** From 0 to 1: how clearly the phases differ by more than those of one plant do. */
  public double unevenness(ProbeConnection connection) {
    List<Phasor> phases = corrected(connection);
    double worst = 0;
    for (Phasor one : phases) {
      for (Phasor other : phases) {
        if (one.abs() > 0 && one.abs() <= other.abs()) {
          double misfit =
              new Sector(-MOST_SPREAD, MOST_SPREAD).misfit(one.over(other), SPREAD_ERROR);
          worst = Math.max(worst, misfit * Math.min(1, one.abs() / other.abs() / IDLE));
        }
      }
    }
    return worst;
  }

  private List<Phasor> corrected(ProbeConnection connection) {
    return IntStream.range(0, byProbe.size())
        .mapToObj(probe -> connection.corrected(byProbe.get(probe), probe, order))
        .toList();
  }
}
