package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;

/** Holds the nominal voltage, which chooses the limits, against the level that was recorded. */
final class NominalVoltage {
  /** A supply stays within this part of its nominal voltage. */
  private static final double TOLERANCE = 0.2;

  /** The top of low voltage, in volts. Above it, meters stand behind voltage transformers. */
  static final double LOW = 1000;

  /** A voltage transformer gives 100 to 120 V, and a supply of 127 V is no longer one. */
  private static final double SECONDARY = 125;

  /** No network has a nominal voltage below this, so such a figure was meant in kilovolts. */
  private static final double LOWEST = 100;

  private final LimitSet limits;
  private final double volts;
  private final String source;
  private final Omissions omissions;

  /** The nominal voltage that the recording suggests, where the stated one cannot be trusted. */
  private double other = Double.NaN;

  private String cause = "";

  NominalVoltage(LimitSet limits, double volts, String source, Omissions omissions) {
    this.limits = limits;
    this.volts = volts;
    this.source = source;
    this.omissions = omissions;
    if (volts < LOWEST) {
      other = 1000 * volts;
      cause =
          tr(
              "no network has a nominal voltage of {0}. Write its unit, as in 13.8 kV",
              Quantities.format(volts, "V"));
    }
  }

  /** {@code level} is a channel's usual one in volts, through its probe; NaN if it is not known. */
  void check(String channel, double level, boolean lineToLine) {
    double between = lineToLine ? level : Math.sqrt(3) * level;
    // A single-phase supply's nominal voltage is to neutral.
    if (!(level > 0)
        || Math.abs(between / volts - 1) <= TOLERANCE
        || Math.abs(level / volts - 1) <= TOLERANCE) {
      return;
    }
    omissions.warnings.add(
        tr(
            "{0}: the voltage is far from the nominal {1}. Check that figure, which chooses the limits, or the probe's ratio.",
            source, Quantities.format(volts, "V")));
    // A ratio changes no percentage, so a level that is too low matters only if other limits hold
    // there.
    boolean harmless =
        between < volts
            && ((volts > LOW && level <= SECONDARY)
                || (at(between).equals(at(volts))
                    && (between > limits.lineToLineAbove()) == (volts > limits.lineToLineAbove())));
    if (!harmless) {
      other = between;
      cause =
          tr(
              "{0} is at {1}, far from the nominal {2}. Correct that figure, or give the probe's ratio with {3}",
              channel,
              Quantities.format(level, "V", 3),
              Quantities.format(volts, "V"),
              SettingName.ofCase("ratio"));
    }
  }

  /**
   * Why there is no verdict, as a clause; empty if there is no doubt, or a limit is broken at
   * either voltage.
   */
  String withheld(List<Compliance.Indicator> breaches) {
    return !cause.isEmpty() && breaches.stream().anyMatch(this::holdsAtOther) ? "" : cause;
  }

  /** Why the limits cannot be trusted, as a clause; empty if they can. */
  String doubt() {
    return cause;
  }

  private boolean holdsAtOther(Compliance.Indicator breach) {
    return breach.quantity() == Quantity.VOLTAGE
        && at(other).stream()
            .anyMatch(
                limit ->
                    limit.name().equals(breach.limit().name())
                        && breach.ratio() * breach.limit().percent() > limit.percent());
  }

  private List<LimitSet.Limit> at(double nominal) {
    return limits.limits(Quantity.VOLTAGE, nominal, Double.NaN);
  }
}
