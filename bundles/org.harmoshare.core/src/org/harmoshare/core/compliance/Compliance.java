package org.harmoshare.core.compliance;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Trend;
import org.jspecify.annotations.Nullable;

/**
 * A recording held against a set of limits.
 *
 * @param compliant null where the record is too short for the rule, or leaves the verdict in doubt
 * @param validReadings the 10-minute values that are not flagged
 */
public record Compliance(
    LimitSet limits,
    double nominalVoltage,
    @Nullable Boolean compliant,
    int validReadings,
    List<Indicator> indicators,
    List<String> warnings,
    Scope scope) {

  /** Joins two phase voltages in the name of the one that is worked out between them. */
  public static final String MINUS = " − ";

  /**
   * What was judged, and what was not.
   *
   * @param voltages the channels
   * @param flagged with {@code outages} and {@code incomplete}, the readings that were left out
   * @param unassessed a sentence on each thing that has limits and was not held against them
   * @param remarks a sentence on each thing that the limits are not for
   * @param doubtful whether something that was not assessed is over a limit
   * @param withheld why the data support no verdict, as a clause; empty if they do, or are only too
   *     short
   * @param misrated why the nominal voltage, and so the limits, cannot be trusted, as a clause;
   *     empty if they can
   */
  public record Scope(
      List<String> voltages,
      boolean lineToLine,
      int flagged,
      int outages,
      int incomplete,
      List<String> unassessed,
      List<String> remarks,
      boolean doubtful,
      String withheld,
      String misrated) {}

  /**
   * The readings that gave an indicator: the worst run that its rule asks for.
   *
   * @param from with {@code to}, in seconds from 1970 on the meter's clock
   * @param percentOver the part of them that are over the bound
   */
  public record Run(double from, double to, double percentOver) {}

  /**
   * One figure of one channel, in percent, and its bound, which is the limit times its rule's
   * factor.
   *
   * @param run null where the figure does not come from readings over time
   */
  public record Indicator(
      String name,
      String channel,
      Quantity quantity,
      LimitSet.Limit limit,
      double value,
      double bound,
      @Nullable Run run) {
    /** The percentile that a rule has found. */
    public static Indicator of(
        LimitSet.Rule rule, String channel, LimitSet.Limit limit, double value, @Nullable Run run) {
      String name = (limit.name() + " " + rule.label()).strip();
      return new Indicator(name, channel, rule.quantity(), limit, value, rule.bound(limit), run);
    }

    /**
     * Whether it is of that channel, or of the voltage that was worked out from it to the next
     * phase.
     */
    public boolean isOf(String recorded) {
      return channel.split(MINUS, -1)[0].equalsIgnoreCase(recorded);
    }

    /** The figure over its bound. */
    public double ratio() {
      return value / bound;
    }

    /** The figure against its bound, in words. */
    public String sentence() {
      return tr(
          "{0} is {1} %, where {2} % is allowed: {3}.",
          name,
          Texts.fixed(value, 2),
          Texts.number(bound, 3),
          isWithin() ? tr("within") : tr("OVER"));
    }

    /** Whether the figure, as far as the record goes, keeps to its bound. */
    public boolean isWithin() {
      return LimitEvaluator.isWithin(value, bound);
    }
  }

  /** The verdict in a few words. */
  public String verdict() {
    if (compliant != null) {
      return !compliant
          ? tr("Not compliant")
          : scope.unassessed().isEmpty() ? tr("Compliant") : tr("Compliant as far as assessed");
    }
    if (!scope.withheld().isEmpty()) {
      return tr("No verdict; {0}", scope.withheld());
    }
    if (scope.doubtful()) {
      return tr("No verdict; what could not be assessed is over a limit");
    }
    return indicators.stream().allMatch(Indicator::isWithin)
        ? tr("Too short for a verdict; within the limits")
        : tr("Too short for a verdict; over a limit");
  }

  /** The indicator that is furthest over its bound, or nearest to it. */
  public Optional<Indicator> worst() {
    return indicators.stream().max(Comparator.comparingDouble(Indicator::ratio));
  }

  /** The same among those of one quantity. */
  public Optional<Indicator> worst(Quantity quantity) {
    return indicators.stream()
        .filter(one -> one.quantity() == quantity)
        .max(Comparator.comparingDouble(Indicator::ratio));
  }

  /**
   * The readings, the voltages and the days that were judged, and all that was not, in sentences.
   */
  public List<String> account() {
    List<String> text = new ArrayList<>();
    if (validReadings > 0 || compliant == null) {
      text.add(tr("Valid 10-minute readings: {0}", validReadings) + ".");
    }
    if (scope.flagged() + scope.outages() + scope.incomplete() > 0) {
      text.add(
          tr(
              "Left out: {0} flagged, {1} in an outage or on a dead input, {2} incomplete.",
              scope.flagged(), scope.outages(), scope.incomplete()));
    }
    if (!scope.voltages().isEmpty()) {
      text.add(
          scope.lineToLine()
              ? tr("The line-to-line voltages were judged: {0}.", scope.voltages())
              : tr("The phase voltages were judged: {0}.", scope.voltages()));
    }
    Run run = worst().map(Indicator::run).orElse(null);
    if (run != null && Trend.isDated(run.from())) {
      text.add(
          tr("The worst run is from {0} to {1}.", Trend.clock(run.from()), Trend.clock(run.to())));
    }
    text.addAll(scope.unassessed());
    text.addAll(scope.remarks());
    return text;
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
    return limits.onVoltage(nominalVoltage, scope.lineToLine());
  }
}
