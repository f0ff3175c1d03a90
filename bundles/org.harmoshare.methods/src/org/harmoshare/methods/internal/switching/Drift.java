package org.harmoshare.methods.internal.switching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmoshare.core.method.Capture;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.signal.Phasor;

/**
 * What drifts within the captures of one switching, and so may have drifted between them. A line is
 * fitted to each party's I/V over a capture's windows, with the slope Σt·(I/V) / Σt² for times t
 * from their mean. The constants are our own judgement.
 */
final class Drift {
  /** A line through fewer windows leaves too little scatter to judge it by. */
  private static final int FEWEST_WINDOWS = 4;

  /**
   * Noise gives a slope of z standard errors with a chance of exp(−z²). At this many, it hardly
   * ever does so in any of the hundreds of slopes of a test.
   */
  private static final double CERTAIN = 4;

  /** Once some source is known to move, this many show at which orders. */
  private static final double LIKELY = 2.5;

  /**
   * Loads wander and do not run away, so an interval allows for drift over this many captures'
   * lengths at most.
   */
  private static final double REACH = 2;

  /**
   * The impedances follow the mains frequency, near a resonance by this many times its change. The
   * frequency soon turns back, so that is allowed for in the interval, and is no fault.
   */
  private static final double FREQUENCY_SENSITIVITY = 12;

  /** In seconds. The times of a switching are stated to a hundredth. */
  private static final double ROUNDING = 0.011;

  /**
   * The slope of I/V in siemens a second, over a capture of so many seconds.
   *
   * @param noise its standard error by the noise beside the order
   * @param innocent the most that the windows' scatter and the frequency explain
   */
  private record Slope(double size, double noise, double innocent, double seconds) {}

  private record PartyOrder(String party, int order) {}

  private final TwoStates states;
  private final Map<PartyOrder, List<Slope>> slopes = new HashMap<>();

  Drift(TwoStates states, MeteredBus bus) {
    this.states = states;
    for (BusCapture capture : List.of(states.before, states.after)) {
      List<BusCapture> windows = windows(capture);
      for (String party : windows.size() < FEWEST_WINDOWS ? List.<String>of() : bus.parties()) {
        for (int order : bus.orders()) {
          if (capture.hasVoltage(order)) {
            slopes
                .computeIfAbsent(new PartyOrder(party, order), unused -> new ArrayList<>())
                .add(slope(windows, party, order, capture.first().duration()));
          }
        }
      }
    }
    // A source that moves does so at all of its orders, and moves every party's I/V. So the
    // clearest slope speaks for those that the noise hides.
    if (slopes.values().stream()
        .flatMap(List::stream)
        .noneMatch(slope -> slope.size() > CERTAIN * slope.noise())) {
      slopes.clear();
    }
  }

  /** By how much the voltage share would be off, if a clear drift went on between the captures. */
  double points(String party, int order) {
    double siemens =
        slopes(party, order).stream()
            .filter(slope -> slope.size() > slope.innocent())
            .mapToDouble(slope -> slope.size() * apart(slope))
            .max()
            .orElse(0);
    return 100 * siemens / states.bank(order).abs();
  }

  /** The error to allow for in the party's I/V. */
  double siemens(String party, int order) {
    double most = 0;
    for (Slope slope : slopes(party, order)) {
      double square = Math.max(0, Math.pow(slope.size(), 2) - Math.pow(slope.noise(), 2));
      most = Math.max(most, Math.sqrt(square) * Math.min(apart(slope), REACH * slope.seconds()));
    }
    return most;
  }

  private List<Slope> slopes(String party, int order) {
    return slopes.getOrDefault(new PartyOrder(party, order), List.of());
  }

  /** The seconds between the captures, which are at least one length with no common clock. */
  private double apart(Slope slope) {
    return Math.max(
        slope.seconds(),
        Math.abs(states.after.first().clock().time() - states.before.first().clock().time()));
  }

  /** The windows of the record that lie within the capture, which may be a part of it. */
  private static List<BusCapture> windows(BusCapture capture) {
    Capture whole = capture.first();
    List<Capture> steps = whole.steps();
    int found = Collections.binarySearch(steps, whole, Comparator.comparingDouble(Capture::start));
    return IntStream.range(Math.max(0, found < 0 ? -found - 2 : found), steps.size())
        .mapToObj(capture::step)
        .dropWhile(window -> window.first().start() < whole.start() - ROUNDING)
        .takeWhile(window -> end(window.first()) < end(whole) + ROUNDING)
        .toList();
  }

  private static double end(Capture capture) {
    return capture.start() + capture.duration();
  }

  private static Slope slope(List<BusCapture> windows, String party, int order, double seconds) {
    int count = windows.size();
    double middle = windows.stream().mapToDouble(one -> one.first().start()).sum() / count;
    Phasor sum = Phasor.ZERO;
    Phasor moment = Phasor.ZERO;
    double squares = 0;
    double spread = 0;
    double variance = 0;
    double ofFrequency = 0;
    for (BusCapture window : windows) {
      double time = window.first().start() - middle;
      Phasor ratio = window.current(party, order).over(window.voltage(order));
      sum = sum.plus(ratio);
      moment = moment.plus(ratio.times(time));
      squares += ratio.absSquared();
      spread += time * time;
      ofFrequency += time * Math.log(window.first().frequency().orElseThrow());
      double amperes =
          Math.hypot(window.currentNoise(party, order), ratio.abs() * window.voltageNoise(order));
      variance += Math.pow(amperes / window.voltage(order).size(), 2);
    }
    double residual = squares - sum.absSquared() / count - moment.absSquared() / spread;
    double noise = Math.sqrt(variance / count / spread);
    double scatter = Math.sqrt(Math.max(0, residual) / (count - 2) / spread);
    return new Slope(
        moment.abs() / spread,
        noise,
        LIKELY * Math.max(noise, scatter)
            + FREQUENCY_SENSITIVITY * sum.abs() / count * Math.abs(ofFrequency) / spread,
        seconds);
  }
}
