package org.harmoshare.methods.internal.switching;

import java.util.List;
import org.harmoshare.core.method.Capture;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.signal.Phasor;

/**
 * What drifts within a capture, if it went on between the two.
 *
 * @param points by how much the voltage share would be off
 * @param siemens the error to allow for in the ratio of the party's current to the voltage
 */
record Drift(double points, double siemens) {
  /**
   * Loads wander and do not run away, so an interval allows for drift over this many captures'
   * lengths at most.
   */
  private static final double REACH = 2;

  /** None where a capture is too short to show drift, or shows none beyond its noise. */
  static Drift of(TwoStates states, String party, int order) {
    double worst = 0;
    double likely = 0;
    for (BusCapture capture : List.of(states.before, states.after)) {
      Capture times = capture.first();
      double half = times.duration() / 2;
      if (times.steps().size() >= 4
          && half > 1.9 * times.steps().get(0).duration()
          && isUnbroken(times)) {
        BusCapture early = capture.part(times.start(), times.start() + half);
        BusCapture late = capture.part(times.start() + half, times.start() + 2 * half);
        double moved = ratio(late, party, order).minus(ratio(early, party, order)).abs();
        double apart =
            Math.max(
                2 * half,
                Math.abs(
                    states.after.first().clock().time() - states.before.first().clock().time()));
        // Drift itself passes for scatter: a steady one makes the halves differ by some five of
        // their errors.
        if (moved
            > 2.5 * Math.hypot(ratioError(early, party, order), ratioError(late, party, order))) {
          worst = Math.max(worst, moved * apart / half);
          likely = Math.max(likely, moved * Math.min(apart, REACH * 2 * half) / half);
        }
      }
    }
    return new Drift(100 * worst / states.bank(order).abs(), likely);
  }

  /** Flagged windows may leave a half of the capture empty. */
  private static boolean isUnbroken(Capture capture) {
    List<Capture> steps = capture.steps();
    Capture last = steps.get(steps.size() - 1);
    return steps.get(0).start() < capture.start() + capture.duration() / 4
        && last.start() > capture.start() + capture.duration() / 2;
  }

  private static Phasor ratio(BusCapture capture, String party, int order) {
    return capture.current(party, order).over(capture.voltage(order));
  }

  private static double ratioError(BusCapture capture, String party, int order) {
    return Math.hypot(
            capture.currentNoise(party, order),
            ratio(capture, party, order).abs() * capture.voltageNoise(order))
        / capture.voltage(order).size();
  }
}
