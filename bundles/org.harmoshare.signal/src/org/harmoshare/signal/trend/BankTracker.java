package org.harmoshare.signal.trend;

import static org.harmoshare.signal.trend.Timetable.DAY;
import static org.harmoshare.signal.trend.Timetable.NIGHT;
import static org.harmoshare.signal.trend.Timetable.SLACK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmoshare.signal.trend.BankTrack.Switching;
import org.harmoshare.signal.trend.VoltageSteps.Odds;

/**
 * Finds the likeliest switchings of a bank among the steps of the voltage. The same search places
 * the times that a user gave and finds those of a bank that nobody stated. Only the price of
 * departing from what was expected differs.
 *
 * <p>A track scores the logarithm of the odds of each of its switchings, less those prices, and
 * Viterbi's algorithm finds the best. The bank's step is then taken anew as the median of the
 * track's own steps, and the search is repeated. The prices are our own judgement.
 */
final class BankTracker {
  /** The price of a switching that is an hour early or late, beyond that of a punctual one. */
  private static final double FAR = 2;

  /** The price of each hour in another state than that of a timetable that was found. */
  private static final double HOUR_APART = 0.5;

  private static final double FORBIDDEN = Double.POSITIVE_INFINITY;
  private static final int PASSES = 3;

  /** A timetable is sought to within this many seconds. */
  private static final double SLOT = 1200;

  private final VoltageSteps steps;

  /** The middle of each reading that is tried. All the arrays here are indexed alike. */
  private final double[] times;

  /** The odds against one reading in a day, and against one within an hour of its time. */
  private final double anyTime;

  private final double onTime;

  /**
   * What a track pays at each reading that is tried.
   *
   * @param switchings for going off there, and for going on
   * @param states for being off from there to the next, and for being on
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Prices(double[][] switchings, double[][] states) {}

  BankTracker(BusSeries readings, VoltageSteps steps) {
    this.steps = steps;
    times =
        IntStream.of(steps.tried)
            .mapToDouble(i -> readings.time(i) + readings.period() / 2)
            .toArray();
    double spacing = readings.period() * readings.count() / Math.max(1, times.length);
    anyTime = Math.log(DAY / spacing) + 1;
    onTime = Math.max(0, Math.log(SLACK / spacing) - 1);
  }

  /** These very states, with the odds of their switchings. */
  BankTrack at(int[] states) {
    List<Switching> rough =
        BankTrack.edges(states)
            .mapToObj(i -> new Switching(i, i, states[i] - states[i - 1], 0))
            .toList();
    return refined(
        steps.odds(rough),
        odds -> {
          List<Switching> each =
              rough.stream().map(one -> odds.at(one.edge(), one.steps())).toList();
          double score = each.stream().mapToDouble(Switching::odds).sum();
          return new BankTrack(states[0], each, odds.clear(), score);
        });
  }

  /** The track of a step at any times. */
  BankTrack free(Odds start) {
    double[] each = new double[times.length];
    Arrays.fill(each, anyTime);
    Prices prices = new Prices(new double[][] {each, each}, new double[2][times.length]);
    return refined(start, odds -> best(odds, prices));
  }

  /** The same if it is off at night, and keeps its times on every day or every working day. */
  BankTrack daily(Odds start) {
    return refined(
        start,
        odds -> {
          Timetable usual = commonest(odds);
          return Timetable.WEEKS.stream()
              .map(days -> best(odds, prices(new Timetable(usual.on(), usual.off(), days))))
              .max(Comparator.comparingDouble(BankTrack::score))
              .orElseThrow();
        });
  }

  /** The same within an hour of each switching of some stated states. */
  BankTrack near(Odds start, int[] stated) {
    IntPredicate isOn = n -> stated[steps.tried[n]] > 0;
    double[][] apart = apart(isOn);
    double[][] states = new double[2][times.length];
    for (int n = 0; n < times.length; n++) {
      states[isOn.test(n) ? 0 : 1][n] = Math.min(apart[0][n], apart[1][n]) <= SLACK ? 0 : FORBIDDEN;
    }
    Prices prices =
        new Prices(
            priced(apart, seconds -> seconds > SLACK ? FORBIDDEN : onTime + FAR * seconds / SLACK),
            states);
    return refined(start, odds -> best(odds, prices));
  }

  private BankTrack refined(Odds start, Function<Odds, BankTrack> search) {
    BankTrack track = search.apply(start);
    for (int pass = 1; pass < PASSES && track.clear() > 1; pass++) {
      track = search.apply(steps.odds(track.switchings()));
    }
    return track;
  }

  private Prices prices(Timetable usual) {
    boolean[] expected = new boolean[times.length];
    double[][] states = new double[2][times.length];
    for (int n = 0; n < times.length; n++) {
      expected[n] = usual.isOn(times[n]);
      double hours = (times[Math.min(n + 1, times.length - 1)] - times[n]) / 3600;
      states[expected[n] ? 0 : 1][n] = HOUR_APART * hours;
    }
    DoubleUnaryOperator price =
        seconds -> seconds > SLACK ? anyTime + BankTrack.CLEAR : onTime + FAR * seconds / SLACK;
    return new Prices(priced(apart(n -> expected[n]), price), states);
  }

  private static double[][] priced(double[][] apart, DoubleUnaryOperator price) {
    double[][] prices = new double[2][apart[0].length];
    for (int on = 0; on < 2; on++) {
      double[] seconds = apart[on];
      Arrays.setAll(prices[on], n -> price.applyAsDouble(seconds[n]));
    }
    return prices;
  }

  /** The two times of one day near which the most days have a step with good odds. */
  private Timetable commonest(Odds odds) {
    double[] ons = bySlot(odds.ofTried[1]);
    double[] offs = bySlot(odds.ofTried[0]);
    int[] best = {0, ons.length - 1};
    for (int on = 0; on < ons.length; on++) {
      for (int off = on + (int) (2 * SLACK / SLOT); off < ons.length; off++) {
        best = ons[on] + offs[off] > ons[best[0]] + offs[best[1]] ? new int[] {on, off} : best;
      }
    }
    return new Timetable(NIGHT + (best[0] + 0.5) * SLOT, NIGHT + (best[1] + 0.5) * SLOT, 7);
  }

  /**
   * For each time of day from {@link Timetable#NIGHT} on, the sum of each day's best odds near it.
   */
  private double[] bySlot(double[] odds) {
    double start = times[0] - Timetable.ofDay(times[0] - NIGHT);
    double[] slots = new double[(int) ((times[times.length - 1] - start) / SLOT) + 1];
    for (int n = 0; n < times.length; n++) {
      int slot = (int) ((times[n] - start) / SLOT);
      slots[slot] = Math.max(slots[slot], odds[n]);
    }
    double[] sums = new double[(int) (DAY / SLOT)];
    int reach = (int) (SLACK / SLOT);
    for (int slot = 0; slot < slots.length; slot++) {
      double best = 0;
      for (int near = Math.max(0, slot - reach);
          near <= slot + reach && near < slots.length;
          near++) {
        best = Math.max(best, slots[near] - FAR * Math.abs(near - slot) / reach);
      }
      sums[slot % sums.length] += best;
    }
    return sums;
  }

  /** The seconds to the nearest time at which a bank goes off, and to that at which it goes on. */
  private double[][] apart(IntPredicate isOn) {
    double[][] apart = new double[2][times.length];
    for (int on = 0; on < 2; on++) {
      double last = Double.NEGATIVE_INFINITY;
      for (int n = 0; n < times.length; n++) {
        if (n > 0 && isOn.test(n) == (on == 1) && isOn.test(n - 1) != (on == 1)) {
          last = (times[n] + times[n - 1]) / 2;
          for (int back = n - 1; back >= 0 && last - times[back] <= SLACK; back--) {
            apart[on][back] = Math.min(apart[on][back], last - times[back]);
          }
        }
        apart[on][n] = times[n] - last;
      }
    }
    return apart;
  }

  private BankTrack best(Odds odds, Prices prices) {
    int[] tried = steps.tried;
    double[] score = new double[2];
    double[] before = new double[2];
    boolean[][] switched = new boolean[2][times.length];
    for (int n = 0; n < times.length; n++) {
      System.arraycopy(score, 0, before, 0, 2);
      for (int state = 0; state < 2; state++) {
        double changed = before[1 - state] + odds.ofTried[state][n] - prices.switchings[state][n];
        // A bank stays as it is for longer than its own step lasts.
        boolean hasty = n > 0 && switched[1 - state][n - 1] && tried[n] == tried[n - 1] + 1;
        switched[state][n] = changed > before[state] && !hasty;
        score[state] = (switched[state][n] ? changed : before[state]) - prices.states[state][n];
      }
    }
    List<Switching> switchings = new ArrayList<>();
    int state = score[1] > score[0] ? 1 : 0;
    for (int n = times.length - 1; n >= 0; n--) {
      if (switched[state][n]) {
        switchings.add(odds.in(tried[n], state == 1));
        state = 1 - state;
      }
    }
    Collections.reverse(switchings);
    return new BankTrack(state, switchings, odds.clear(), Math.max(score[0], score[1]));
  }
}
