package org.harmoshare.core.recording;

import static org.harmoshare.base.Texts.tr;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The orders of a channel that were logged with no unit.
 *
 * @param level the fundamental or the RMS, in volts or amperes; NaN if neither was logged
 * @param rootSum the median root sum of the squares of these orders
 * @param thd the median of the meter's own, in percent; NaN if it was not logged
 * @param relative whether the fundamental was logged as 100 %
 */
record BareOrders(
    LoggedChannel owner,
    Channel channel,
    double level,
    double rootSum,
    double thd,
    boolean relative) {
  /** A supply's THD lies between these, in percent. */
  private static final double LEAST_THD = 0.2;

  private static final double MOST_THD = 25;

  /** The THD of a rectifier with no choke stays below this. */
  private static final double MOST_OF_CURRENT = 300;

  /** How meters log their orders. None logs volts beside percentages of current. */
  private enum Units {
    PERCENT,
    ABSOLUTE,
    MIXED;

    boolean isPercent(BareOrders orders) {
      return this == PERCENT || (this == MIXED && orders.isVoltage());
    }

    boolean fits(BareOrders orders) {
      return orders.evident().map(percent -> percent == isPercent(orders)).orElse(true);
    }

    String meaning() {
      return switch (this) {
        case PERCENT -> tr("percent of the fundamental");
        case ABSOLUTE -> tr("volts and amperes");
        case MIXED -> tr("voltages in percent and currents in amperes");
      };
    }
  }

  /**
   * Gives each channel the unit that was stated, or else the only one that its values allow.
   *
   * @param source is asked where several do; with none, the first is taken
   */
  static void settle(List<BareOrders> all, @Nullable Source source, Consumer<String> assumed) {
    String stated = source == null ? "" : source.options().text(Question.UNIT);
    if (!stated.isEmpty()) {
      Units units = Units.valueOf(stated.toUpperCase(Locale.ROOT));
      all.forEach(one -> one.owner.takeBareOrders(units.isPercent(one)));
      return;
    }
    List<BareOrders> open =
        all.stream()
            .filter(one -> one.evident().isEmpty() && one.rootSum > 0 && !one.channel.isNeutral())
            .toList();
    // A meter that logs volts logs its fundamental too, so without one percent is the likelier.
    boolean noLevel = open.stream().anyMatch(one -> Double.isNaN(one.level) && one.isVoltage());
    List<Units> likely =
        noLevel
            ? List.of(Units.PERCENT, Units.MIXED, Units.ABSOLUTE)
            : List.of(Units.ABSOLUTE, Units.PERCENT, Units.MIXED);
    List<Units> fitting =
        likely.stream().filter(units -> all.stream().allMatch(units::fits)).toList();
    List<Units> possible = fitting.isEmpty() ? likely : fitting;
    Set<List<Boolean>> readings = new HashSet<>();
    Map<String, String> answers = new LinkedHashMap<>();
    for (Units units : possible) {
      if (readings.add(open.stream().map(units::isPercent).toList())) {
        answers.put(units.name().toLowerCase(Locale.ROOT), units.meaning());
      }
    }
    if (source != null && answers.size() > 1) {
      throw new Question(
          source,
          tr("the orders of {0} have no unit, and their values fit more than one.", names(open)),
          Question.UNIT,
          answers,
          false);
    }
    Map<Boolean, List<BareOrders>> byUnit =
        all.stream()
            .collect(
                Collectors.groupingBy(one -> one.evident().orElse(possible.get(0).isPercent(one))));
    byUnit.forEach(
        (percent, some) -> {
          some.forEach(one -> one.owner.takeBareOrders(percent));
          assumed.accept(
              tr(
                  "the orders of {0} have no unit. By their values they are taken for {1}.",
                  names(some), (percent ? Units.PERCENT : Units.ABSOLUTE).meaning()));
        });
  }

  /**
   * Whether they are percentages, if the meter's own THD shows it, or only one unit gives a THD
   * that occurs.
   */
  private Optional<Boolean> evident() {
    double ifAbsolute = 100 * rootSum / level;
    if (relative) {
      return Optional.of(true);
    }
    if (agrees(rootSum) != agrees(ifAbsolute)) {
      return Optional.of(agrees(rootSum));
    }
    return (channel.isNeutral() || occurs(rootSum) == occurs(ifAbsolute))
        ? Optional.empty()
        : Optional.of(occurs(rootSum));
  }

  /** The file may lack some of the orders that are in its THD. */
  private boolean agrees(double ours) {
    return ours > 0.8 * thd && ours < 1.05 * thd;
  }

  /** A THD that is not known may be any. */
  private boolean occurs(double percent) {
    return Double.isNaN(percent)
        || (isVoltage() ? percent >= LEAST_THD && percent <= MOST_THD : percent <= MOST_OF_CURRENT);
  }

  private boolean isVoltage() {
    return channel.kind() == Channel.Kind.VOLTAGE;
  }

  private static List<String> names(List<BareOrders> some) {
    return some.stream().map(one -> one.channel.name()).toList();
  }
}
