package org.harmoshare.core.limits;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.method.Quantity;

/**
 * A standard's limits, as read from its data file.
 *
 * @param id an installed set's id, or the path of a user's own file
 * @param lineToLineAbove the nominal voltage, in volts, above which those between lines are judged
 */
public record LimitSet(
    String id,
    String name,
    String edition,
    List<String> notes,
    List<Rule> rules,
    List<Band> bands,
    double lineToLineAbove) {
  /** The parameter that chooses between {@code phase} and {@code line-to-line} voltages. */
  public static final String JUDGED_VOLTAGES = "judged-voltages";

  /** What a rule takes its percentile of. */
  public enum Values {
    /** The 10-minute values of each seven days. */
    WEEK,
    /** Each 1008 valid 10-minute values. */
    READINGS,
    /** The 10-minute values of each day. */
    DAY,
    /** The 3 s values of each day; only their 99th percentile is kept. */
    DAY_OF_3S
  }

  /**
   * A percentile that must stay within {@code factor} times each limit. The mark says how well it
   * is sourced.
   */
  public record Rule(
      Quantity quantity,
      Values values,
      double percentile,
      double factor,
      String label,
      String mark) {
    /** What the percentile must stay within, in percent. */
    public double bound(Limit limit) {
      return factor * limit.percent();
    }
  }

  /**
   * One limit, in percent: of the fundamental for a voltage, of the maximum demand current for a
   * current.
   *
   * @param orders one, or those whose root sum of squares is limited
   */
  public record Limit(
      String name, boolean total, SortedSet<Integer> orders, double percent, String mark) {}

  /**
   * The limits that hold where every condition does.
   *
   * @param betweenLines those that take the place of their namesakes where the voltages are line to
   *     line
   */
  public record Band(
      Quantity quantity, List<Condition> conditions, List<Limit> limits, List<Limit> betweenLines) {
    private List<Limit> onLines() {
      Map<String, Limit> special = new HashMap<>();
      betweenLines.forEach(one -> special.putIfAbsent(one.name(), one));
      return limits.stream().map(usual -> special.getOrDefault(usual.name(), usual)).toList();
    }
  }

  /**
   * A bound on {@code kV}, the nominal voltage, or on {@code ratio}, the short-circuit current over
   * the maximum demand current.
   */
  public record Condition(String variable, String operator, double bound) {
    boolean holds(double kilovolts, double ratio) {
      double value = variable.equals("kV") ? kilovolts : ratio;
      return switch (operator) {
        case "<" -> value < bound;
        case "<=" -> value <= bound;
        case ">" -> value > bound;
        default -> value >= bound;
      };
    }
  }

  /**
   * Those of the first band that fits; none if no band does. The ratio is NaN if it is not known.
   */
  public List<Limit> limits(Quantity quantity, double volts, double ratio) {
    return band(quantity, volts, ratio).map(Band::limits).orElse(List.of());
  }

  /** The rules on one quantity. */
  public List<Rule> rules(Quantity quantity) {
    return rules.stream().filter(rule -> rule.quantity() == quantity).toList();
  }

  /** Those on a voltage to neutral, or on one between lines. */
  public List<Limit> onVoltage(double volts, boolean lineToLine) {
    return band(Quantity.VOLTAGE, volts, Double.NaN)
        .map(band -> lineToLine ? band.onLines() : List.copyOf(band.limits()))
        .orElse(List.of());
  }

  private Optional<Band> band(Quantity quantity, double volts, double ratio) {
    return bands.stream()
        .filter(band -> band.quantity() == quantity)
        .filter(band -> band.conditions().stream().allMatch(one -> one.holds(volts / 1000, ratio)))
        .findFirst();
  }

  /** The name with the edition. */
  public String title() {
    return edition.isEmpty() ? name : name + " (" + edition + ")";
  }

  /** Which voltages are judged, and what a current's limits need to be known. */
  public static List<Parameter> parameters() {
    return List.of(
        new Parameter(
            JUDGED_VOLTAGES,
            tr("Voltages to judge"),
            tr(
                "Line-to-line voltages are worked out from the phases' waveforms if they were not recorded. Default: those that the limits ask for, if they were recorded."),
            Parameter.Type.CHOICE,
            "",
            List.of("phase", "line-to-line"),
            "",
            false),
        amperes(
            "demand-current",
            tr("Maximum demand current"),
            tr("IL, to which the limits on current are relative.")),
        amperes(
            "short-circuit-current",
            tr("Short-circuit current"),
            tr("Isc at the PCC, which chooses the limits on current.")));
  }

  private static Parameter amperes(String name, String label, String description) {
    return new Parameter(
        name, label, description, Parameter.Type.QUANTITY, "A", List.of(), "", false);
  }
}
