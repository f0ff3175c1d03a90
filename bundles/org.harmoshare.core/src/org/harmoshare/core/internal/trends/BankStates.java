package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.internal.metering.BankTimes;
import org.harmoshare.core.internal.metering.MeteredBank;
import org.harmoshare.core.internal.uncertainty.Tolerances;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.trend.VoltageSteps;

/**
 * The state of a switched bank at each reading.
 *
 * @param unstated what to tell a user who has not said when it is on; empty if they have
 */
@SuppressWarnings("ArrayRecordComponent")
record BankStates(int[] states, String unstated) {
  private static final int MOST_STEPS = 12;
  private static final SettingName SETTING = SettingName.parameter(Tolerances.BANK_STATE);

  static BankStates of(TrendReadings readings, String stated, TrendFindings findings) {
    Trend trend = readings.bus().trend();
    if (stated.isEmpty() && !readings.bus().metered().wiring().bank().isEmpty()) {
      MeteredBank bank = new MeteredBank(List.of(readings.bus().metered()));
      return new BankStates(
          rounded(
              readings, MeteredBank.PARAMETER, readings.each(i -> bank.steps(readings.logged(i)))),
          "");
    }

    List<String> changing =
        trend.states().stream().filter(name -> changes(logged(readings, name))).toList();
    if (stated.isEmpty() && !changing.isEmpty()) {
      throw new BadInputException(
          readings.source(),
          tr(
              "its status \"{0}\" changes, and a bank that is switched changes the impedance. Give {1} if that is a bank's, and else {2}.",
              changing.get(0), SETTING.at(changing.get(0)), SETTING.at("none")));
    }
    boolean none = stated.isEmpty() || stated.equalsIgnoreCase("none");
    int[] states = none ? new int[readings.count()] : stated(readings, stated);
    Optional<String> seen = UnstatedBank.times(readings, states);
    Optional<String> named =
        changing.stream()
            .filter(name -> none && name.matches("(?i).*(ban[kc]|cap|[ck]ond).*"))
            .findFirst();
    Optional<String> suspect = seen.or(() -> named);
    if (suspect.isPresent()) {
      String message =
          tr(
              "{0}: a bank seems to be switched that is not stated. If so, give {1}.",
              readings.source(), SETTING.at(suspect.get()));
      findings.warn(message);
      findings.doubtEach(null, readings.parties(), message);
    }
    return new BankStates(states, stated.isEmpty() ? unstated(seen) : "");
  }

  private static boolean changes(double[] status) {
    return Arrays.stream(status).filter(Double::isFinite).distinct().count() > 1;
  }

  private static String unstated(Optional<String> seen) {
    return tr(
            "it must be stated when a bank on the bus is on, since one that is overlooked moves a share by tens of points.")
        + " "
        + seen.map(
                times ->
                    tr("The voltage steps as if one were; if so, give {0}.", SETTING.at(times)))
            .orElse(
                tr(
                    "The trend shows no daily switching. If there is none, give {0}; else give the bank's status column, or its times.",
                    SETTING.at("none")));
  }

  private static int[] stated(TrendReadings readings, String stated) {
    List<String> columns = readings.bus().trend().states();
    Optional<String> column = columns.stream().filter(stated::equalsIgnoreCase).findFirst();
    if (column.isPresent()) {
      return rounded(readings, column.get(), logged(readings, column.get()));
    }
    Optional<BankTimes> times =
        BankTimes.parse(stated, readings.time(0), readings.time(readings.count() - 1));
    if (times.isEmpty()) {
      List<String> known = Stream.concat(columns.stream(), Stream.of("none")).toList();
      throw new BadInputException(
          readings.source(),
          tr("\"{0}\" is neither times such as 07:00-22:00 nor one of {1}.", stated, known));
    }
    if (!Trend.isDated(readings.time(0))) {
      throw new BadInputException(
          readings.source(),
          tr("its readings have no time of day, so the bank's state needs a status column."));
    }
    int[] states = new int[readings.count()];
    Arrays.setAll(states, i -> times.get().isOn(readings.time(i) + readings.period() / 2) ? 1 : 0);
    return VoltageSteps.of(readings, i -> true).aligned(states);
  }

  private static int[] rounded(TrendReadings readings, String name, double[] values) {
    double known = Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(-1);
    int[] states = new int[values.length];
    for (int i = 0; i < states.length; i++) {
      known = Double.isNaN(values[i]) ? known : values[i];
      if (known < 0 || known > MOST_STEPS) {
        throw new BadInputException(
            readings.source(),
            tr(
                "at {0}, the status \"{1}\" is no number of steps from 0 to {2}.",
                Trend.clock(readings.time(i)), name, MOST_STEPS));
      }
      states[i] = (int) Math.round(known);
    }
    return states;
  }

  private static double[] logged(TrendReadings readings, String name) {
    return readings.each(i -> readings.bus().trend().state(name, readings.logged(i)));
  }
}
