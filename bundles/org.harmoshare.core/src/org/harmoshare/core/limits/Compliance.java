package org.harmoshare.core.limits;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.method.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A recording held against a set of limits.
 *
 * @param compliant null where the record is too short for the rule
 * @param validReadings the 10-minute values that are not flagged
 */
public record Compliance(
    LimitSet limits,
    double nominalVoltage,
    @Nullable Boolean compliant,
    int validReadings,
    List<Indicator> indicators,
    List<String> warnings) {
  /**
   * One figure of one channel, in percent, and its bound, which is the limit times its rule's
   * factor.
   */
  public record Indicator(
      String name,
      String channel,
      Quantity quantity,
      LimitSet.Limit limit,
      double value,
      double bound) {
    /**
     * Whether the figure, as far as the record goes, keeps to its bound. Single precision may leave
     * one that meets it just above.
     */
    public boolean isWithin() {
      return value <= bound * (1 + 1e-6);
    }
  }

  /** The verdict in a few words. */
  public String verdict() {
    if (compliant != null) {
      return compliant ? tr("Compliant") : tr("Not compliant");
    }
    return indicators.stream().allMatch(Indicator::isWithin)
        ? tr("Too short for a verdict; within the limits")
        : tr("Too short for a verdict; over a limit");
  }

  /**
   * The indicators as text, headings first: every total, and each single order that is over half
   * its bound.
   */
  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            tr("Indicator"),
            tr("Channel"),
            tr("Value, %"),
            tr("Limit, %"),
            tr("Source"),
            tr("Result")));
    indicators.stream()
        .filter(one -> one.limit().total() || one.value() > one.bound() / 2)
        .forEach(
            one ->
                rows.add(
                    List.of(
                        one.name(),
                        one.channel(),
                        Texts.fixed(one.value(), 2),
                        Texts.number(one.bound(), 3),
                        one.limit().mark(),
                        one.isWithin() ? tr("within") : tr("OVER"))));
    return rows;
  }

  /** What the marks in the column of sources mean, and the set's own notes. */
  public String notes() {
    return Stream.concat(
            Stream.of(
                tr(
                    "Sources: [2] two secondary sources agree, [1] one does, [0] none was found. Check [0] and [1] figures against the official text.")),
            limits.notes().stream())
        .collect(Collectors.joining(" "));
  }

  /** The limits on the voltage at the PCC. */
  public List<LimitSet.Limit> voltageLimits() {
    return limits.limits(Quantity.VOLTAGE, nominalVoltage, Double.NaN);
  }
}
