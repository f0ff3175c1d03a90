package org.harmoshare.methods.internal.fluctuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.signal.Phasor;

/**
 * How far the metered neighbours move with a party, by their admittances at the fundamental. Their
 * harmonics then move with its own, and pass for an impedance.
 */
public final class NeighbourCorrelation {
  /**
   * Beyond this part of the party's relative change, the regression no longer measures the rest.
   */
  private static final double TOO_CLOSE = 0.15;

  /**
   * A neighbour that holds its power follows the voltage by up to this many times its relative
   * change.
   */
  private static final double VOLTAGE_DEPENDENCE = 2;

  private final Map<Integer, Double> byLag = new HashMap<>();
  private final List<String> neighbours = new ArrayList<>();

  public NeighbourCorrelation(List<BusCapture> steps, String party, List<String> parties) {
    Phasor[] own = admittances(steps, party);
    Phasor[] level =
        steps.stream().map(step -> new Phasor(step.voltage(1).size(), 0)).toArray(Phasor[]::new);
    for (String other : parties) {
      Phasor[] theirs = admittances(steps, other);
      if (!other.equals(party) && !feeds(theirs, own)) {
        neighbours.add(other);
        for (int lag : lags(steps.size()).toArray()) {
          double following =
              slope(theirs, own, lag).abs()
                  - chance(theirs, own, lag)
                  - VOLTAGE_DEPENDENCE * slope(level, own, lag).abs();
          byLag.merge(lag, following > 0 ? following : 0, Math::max);
        }
      }
    }
  }

  /** The distances, in steps, over which changes are taken. */
  static IntStream lags(int steps) {
    return IntStream.iterate(1, lag -> lag == 1 || 10 * lag <= steps, lag -> 3 * lag);
  }

  public boolean isMetered() {
    return !neighbours.isEmpty();
  }

  /** Whether there is no distance over which the party moves alone. */
  public boolean movesTogether() {
    return isMetered() && Collections.min(byLag.values()) > TOO_CLOSE;
  }

  double following(int lag) {
    return byLag.getOrDefault(lag, 0.0);
  }

  /** The supply's feeder is no neighbour: it delivers whatever the party draws. */
  private static boolean feeds(Phasor[] feeder, Phasor[] party) {
    Phasor absolute = slope(feeder, party, 1).times(mean(feeder)).over(mean(party));
    return absolute.plus(Phasor.ONE).abs() < 0.3
        || (mean(feeder).re() < 0
            && -mean(feeder).re() > 0.9 * mean(party).re()
            && absolute.re() < -0.7);
  }

  /** Of the relative changes of one series on those of another. */
  private static Phasor slope(Phasor[] follower, Phasor[] leader, int lag) {
    Phasor cross = Phasor.ZERO;
    double square = 0;
    for (int i = lag; i < leader.length; i++) {
      Phasor led = leader[i].minus(leader[i - lag]);
      cross = cross.plus(follower[i].minus(follower[i - lag]).times(led.conjugate()));
      square += led.absSquared();
    }
    return cross.times(1 / square).times(mean(leader)).over(mean(follower));
  }

  /**
   * Twice the slope that unrelated series would show. A regression's own standard error allows for
   * that much.
   */
  private static double chance(Phasor[] follower, Phasor[] leader, int lag) {
    return 2 * swing(follower, lag) / swing(leader, lag) * Math.sqrt((double) lag / leader.length);
  }

  private static double swing(Phasor[] series, int lag) {
    return Math.sqrt(
            IntStream.range(lag, series.length)
                .mapToDouble(i -> series[i].minus(series[i - lag]).absSquared())
                .sum())
        / mean(series).abs();
  }

  private static Phasor mean(Phasor[] values) {
    return Arrays.stream(values).reduce(Phasor.ZERO, Phasor::plus).times(1.0 / values.length);
  }

  private static Phasor[] admittances(List<BusCapture> steps, String party) {
    return steps.stream()
        .map(step -> step.current(party, 1).over(step.voltage(1)))
        .toArray(Phasor[]::new);
  }
}
