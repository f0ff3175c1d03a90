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
import org.harmoshare.signal.trend.BankSearch;
import org.harmoshare.signal.trend.BankTrack;

/**
 * Settles the state of a switched bank at each reading: as it is stated or metered, or else as the
 * voltage shows it.
 */
final class BankStates {
  private static final int MOST_STEPS = 12;
  private static final SettingName SETTING = SettingName.parameter(Tolerances.BANK_STATE);
  private static final String NONE = "none";
  private static final String UNKNOWN = "unknown";

  private final TrendReadings readings;
  private final TrendFindings findings;
  private final Trend trend;
  private final int[] off;

  /**
   * A bank that the log shows.
   *
   * @param value what a user would give to state it
   * @param status whether that is the name of a status
   */
  private record Seen(BankTrack track, String value, boolean status) {}

  private BankStates(TrendReadings readings, TrendFindings findings) {
    this.readings = readings;
    this.findings = findings;
    trend = readings.bus().trend();
    off = new int[readings.count()];
  }

  /**
   * How many steps are in at each reading.
   *
   * @param rated whether the rating of a switched bank is given
   */
  static int[] of(TrendReadings readings, String stated, boolean rated, TrendFindings findings) {
    BankStates bank = new BankStates(readings, findings);
    if (stated.isEmpty() || stated.equalsIgnoreCase(UNKNOWN)) {
      return readings.bus().metered().wiring().bank().isEmpty()
          ? bank.found(rated)
          : bank.metered();
    }
    return stated.equalsIgnoreCase(NONE) ? bank.denied() : bank.alone(bank.stated(stated));
  }

  private int[] metered() {
    MeteredBank bank = new MeteredBank(List.of(readings.bus().metered()));
    return rounded(MeteredBank.PARAMETER, readings.each(i -> bank.steps(readings.logged(i))));
  }

  private int[] denied() {
    seen().map(Seen::value).or(this::namedForABank).ifPresent(this::suspect);
    return off;
  }

  private int[] found(boolean rated) {
    Optional<Seen> seen = seen();
    if (seen.isPresent()) {
      tell(seen.get());
      return alone(seen.get().track().states(off.length));
    }
    Optional<String> named = namedForABank();
    if (named.isPresent()) {
      fail(
          tr(
              "{0}: its status \"{1}\" changes, but the voltage does not step with it as with a bank. Give {2} if it is a bank's all the same, and else leave its column out.",
              readings.source(), named.get(), SETTING.at(named.get())));
    } else if (rated) {
      fail(
          tr(
              "{0}: the rating of a switched bank is given, but the voltage does not show when it is on. Give its status column or its times with {1}, or give {2}.",
              readings.source(), SETTING, SETTING.at(NONE)));
    } else {
      findings.note(
          tr(
              "The voltage shows no switched bank, so none is assumed. A small bank, or one that keeps no timetable, can go unseen; ask the utility."));
    }
    return off;
  }

  /** A status is exact, so each that changes is tried first. */
  private Optional<Seen> seen() {
    BankSearch search = search(off);
    for (String name : changing()) {
      double[] values = logged(name);
      if (Arrays.stream(values).noneMatch(value -> value < 0 || value > MOST_STEPS)) {
        int[] status = rounded(name, values);
        Optional<BankTrack> shown = search.shownBy(status, isNamedForABank(name));
        if (shown.isPresent()) {
          // A user cannot state a contact that is closed while the bank is off.
          boolean upright = shown.get().first() == status[0];
          return shown.map(track -> new Seen(track, upright ? name : value(track), upright));
        }
      }
    }
    return search.found().map(track -> new Seen(track, value(track), false));
  }

  private String value(BankTrack track) {
    return BankWords.value(readings, track);
  }

  private void tell(Seen seen) {
    if (seen.status()) {
      findings.note(
          tr(
              "The voltage steps with the status \"{0}\" as it does with a bank, so that status is taken as the state of the bank.",
              seen.value()));
    } else if (seen.track().isDependable(readings)) {
      findings.warn(
          tr(
              "{0}: the voltage shows a switched bank that is on at about {1}, and the results allow for it. Ask the utility to confirm that, and then give {2}.",
              readings.source(), seen.value(), SETTING.at(seen.value())));
      findings.note(
          tr(
              "The bank was found to be on in these periods: {0}.",
              BankWords.periods(readings, seen.track())));
    } else {
      fail(
          tr(
              "{0}: the voltage shows a switched bank, and the results allow for it. It keeps no timetable, so some of its switchings may be missed. Ask the utility for its times, and state them. Those that were found are {1}.",
              readings.source(), SETTING.at(seen.value())));
    }
  }

  /** These states, once it is checked that the voltage shows no further bank. */
  private int[] alone(int[] states) {
    search(states).found().map(this::value).ifPresent(this::suspect);
    return states;
  }

  private void suspect(String value) {
    fail(
        tr(
            "{0}: a bank seems to be switched that is not stated. If so, give {1}.",
            readings.source(), SETTING.at(value)));
  }

  private void fail(String message) {
    findings.warn(message);
    findings.doubtEach(null, readings.parties(), message);
  }

  private BankSearch search(int[] known) {
    return new BankSearch(readings, known, readings.isOneBus());
  }

  private List<String> changing() {
    return trend.states().stream()
        .filter(name -> Arrays.stream(logged(name)).filter(Double::isFinite).distinct().count() > 1)
        .toList();
  }

  private Optional<String> namedForABank() {
    return changing().stream().filter(BankStates::isNamedForABank).findFirst();
  }

  private static boolean isNamedForABank(String status) {
    return status.matches("(?i).*(ban[kc]|cap|[ck]ond).*");
  }

  private int[] stated(String stated) {
    List<String> columns = trend.states();
    Optional<String> column = columns.stream().filter(stated::equalsIgnoreCase).findFirst();
    if (column.isPresent()) {
      return rounded(column.get(), logged(column.get()));
    }
    Optional<BankTimes> times =
        BankTimes.parse(stated, readings.time(0), readings.time(readings.count() - 1));
    if (times.isEmpty()) {
      List<String> known = Stream.concat(columns.stream(), Stream.of(NONE, UNKNOWN)).toList();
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
    Optional<BankTrack> aligned = search(off).aligned(states);
    aligned.ifPresentOrElse(
        track -> BankWords.tellMoves(readings, states, track, findings),
        () ->
            findings.note(
                tr(
                    "The voltage does not show the bank's steps clearly, so its times are used as they were given.")));
    return aligned.map(track -> track.states(states.length)).orElse(states);
  }

  private int[] rounded(String name, double[] values) {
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

  private double[] logged(String name) {
    return readings.each(i -> trend.state(name, readings.logged(i)));
  }
}
