package org.harmoshare.methods.internal.bus;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Findings;

/** Puts two captures on one time base. */
public final class CaptureAlignment {
  /**
   * A small bank shifts the fundamental by hundredths of a degree, never by this much (our own
   * judgement).
   */
  private static final double SUSPECT = Math.toRadians(2);

  private CaptureAlignment() {}

  /**
   * The angle of the fundamental by which {@code after} must be advanced. Each capture already
   * refers to its own fundamental, so aligning on the fundamentals needs no shift.
   */
  public static double shift(Capture before, Capture after, boolean byClock, Findings findings) {
    if (before.voltage().has(1) != after.voltage().has(1) && !byClock) {
      throw new BadInputException(
          (before.voltage().has(1) ? after : before).source(),
          tr(
              "it has no order 1, so it cannot be aligned on the fundamental. Add that row, or use {0} if the angles share a reference.",
              SettingName.parameter("alignment").at("clock")));
    }
    if (!byClock) {
      return 0;
    }
    double shift = atOrigin(after, before, after) - atOrigin(before, before, after);
    shift = Math.IEEEremainder(shift, 2 * Math.PI);
    if (Math.abs(shift) > SUSPECT && before.voltage().has(1) && after.voltage().has(1)) {
      findings.warn(
          tr(
              "On their clocks the fundamentals of the two captures are {0} degrees apart, so they seem to share no clock. Use {1}.",
              Texts.fixed(Math.abs(Math.toDegrees(shift)), 1),
              SettingName.parameter("alignment").at("fundamental")));
    }
    return shift;
  }

  /**
   * How far the bank itself may have shifted the fundamental, in radians: the rise of its magnitude
   * times the supply's R/X, taken to be below 0.2.
   */
  public static double slack(Capture before, Capture after) {
    double level = before.voltage().harmonic(1).rms();
    return level > 0 ? 0.2 * Math.abs(after.voltage().harmonic(1).rms() / level - 1) : 0;
  }

  /** One frequency serves both captures, so that its error cancels where their times overlap. */
  private static double atOrigin(Capture capture, Capture before, Capture after) {
    if (capture.frequency().isEmpty()) {
      return capture.clock().radians();
    }
    double own = capture.frequency().getAsDouble();
    double frequency = (before.frequency().orElse(own) + after.frequency().orElse(own)) / 2;
    double origin = after.frequency().isPresent() ? before.clock().time() : 0;
    return capture.clock().radians() - 2 * Math.PI * frequency * (capture.clock().time() - origin);
  }
}
