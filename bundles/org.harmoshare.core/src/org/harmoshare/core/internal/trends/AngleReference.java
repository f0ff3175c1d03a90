package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Phasor;

/** Refers the logged angles of every meter and phase to the fundamental of the first voltage. */
final class AngleReference {
  /**
   * Three balanced phases have no zero sequence. With this part of it, each was referred to its own
   * voltage.
   */
  private static final double OWN_PHASE = 0.8;

  private final LoggedBus bus;
  private final Trend trend;

  /**
   * By this much the harmonics must be steadier as they were logged, to count as referred already.
   */
  private static final double CLEARLY = 0.02;

  /**
   * In degrees at each reading: what the harmonics are turned back by, and what the fundamentals
   * are.
   */
  private final float[] turn;

  private final float[] ofFundamental;

  private final double betweenPhases;

  AngleReference(LoggedBus bus, SortedSet<Integer> orders) {
    this.bus = bus;
    trend = bus.trend();
    Wiring.Tap first = bus.voltages().get(0);
    int largest =
        Collections.max(orders, Comparator.comparingDouble(order -> bus.level(first, order)));
    requireReference(largest);
    float[] fundamental = trend.values(Trend.Part.ANGLE, first.channel(), 1);
    float[] none = new float[fundamental.length];
    // Some meters have referred the harmonics already, and log the fundamental against their clock.
    turn =
        steadiness(first, largest, fundamental) + CLEARLY > steadiness(first, largest, none)
            ? fundamental
            : none;
    ofFundamental = bus.has(Trend.Part.ANGLE, first, 1) ? fundamental : none;
    betweenPhases = isByOwnPhase(orders) ? -120 : 0;
    if (betweenPhases != 0 && trend.channels().get(first.channel()).linePair().isPresent()) {
      throw new BadInputException(
          bus.source(),
          tr(
              "the angles have no common reference: each line voltage's refer to itself. Log the voltages to neutral, or the angles against one channel."));
    }
  }

  /** In degrees, at each reading of the trend. */
  float[] ofVoltage(int phase, int order) {
    return referred(bus.voltages().get(phase).channel(), phase, order);
  }

  /**
   * A further meter's currents keep their angles against its own voltage, whatever it refers both
   * to.
   */
  float[] ofCurrent(Wiring.Tap current, int phase, int order) {
    float[] angles = referred(current.channel(), phase, order);
    OptionalInt own = bus.ownVoltage(current, bus.voltages().get(phase));
    if (own.isPresent() && trend.orders(Trend.Part.ANGLE, own.getAsInt()).contains(order)) {
      float[] theirs = referred(own.getAsInt(), phase, order);
      float[] ours = ofVoltage(phase, order);
      for (int i = 0; i < angles.length; i++) {
        angles[i] += Float.isNaN(ours[i] - theirs[i]) ? 0 : ours[i] - theirs[i];
      }
    }
    return angles;
  }

  private float[] referred(int channel, int phase, int order) {
    float[] angles = trend.values(Trend.Part.ANGLE, channel, order);
    for (int i = 0; i < angles.length; i++) {
      angles[i] +=
          (float) (order * (phase * betweenPhases - (order == 1 ? ofFundamental : turn)[i]) % 360);
    }
    return angles;
  }

  private void requireReference(int largest) {
    if (bus.all().stream().allMatch(tap -> isZero(tap, largest))) {
      throw new BadInputException(
          bus.source(),
          tr(
              "every angle of order {0} is 0, so the meter did not log them. Turn that on, or leave their columns out.",
              largest));
    }
    List<String> own =
        bus.currents().stream()
            .filter(
                tap -> bus.has(Trend.Part.ANGLE, tap, 1) && bus.level(tap, 1) > 0 && isZero(tap, 1))
            .map(bus::name)
            .toList();
    if (!own.isEmpty()) {
      throw new BadInputException(
          bus.source(),
          tr(
              "the angles of {0} refer to their own fundamental, which is always at 0°, and not to the voltage. Log them against the voltage, or log the harmonic powers.",
              own));
    }
  }

  private boolean isZero(Wiring.Tap tap, int order) {
    float[] angles = trend.values(Trend.Part.ANGLE, tap.channel(), order);
    return IntStream.range(0, angles.length).noneMatch(i -> Math.abs(angles[i]) > 0);
  }

  private double steadiness(Wiring.Tap tap, int order, float[] by) {
    float[] angles = trend.values(Trend.Part.ANGLE, tap.channel(), order);
    return new PhasorSeries(angles.length, i -> Phasor.polarDegrees(1, angles[i] - order * by[i]))
        .steadiness();
  }

  /**
   * By the fundamentals if they have angles, and else by the harmonics that should not be of zero
   * sequence.
   */
  private boolean isByOwnPhase(SortedSet<Integer> orders) {
    boolean fundamentals =
        bus.voltages().stream().allMatch(tap -> bus.has(Trend.Part.ANGLE, tap, 1));
    double zero = 0;
    double all = 0;
    for (int order :
        fundamentals ? List.of(1) : orders.stream().filter(one -> one % 3 != 0).toList()) {
      for (int i = 0; i < trend.length(); i += 7) {
        Phasor sum = Phasor.ZERO;
        double squares = 0;
        for (Wiring.Tap tap : bus.voltages()) {
          Phasor volts =
              Phasor.polarDegrees(
                  tap.gain() * trend.magnitude(tap.channel(), order, i),
                  trend.value(Trend.Part.ANGLE, tap.channel(), order, i));
          sum = sum.plus(volts);
          squares += volts.absSquared();
        }
        zero += sum.isFinite() ? sum.absSquared() / 3 : 0;
        all += sum.isFinite() ? squares : 0;
      }
    }
    return bus.voltages().size() == 3 && zero > OWN_PHASE * all;
  }
}
