package org.harmoshare.signal.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Flags windows and aggregates them by IEC 61000-4-30, in a memory that hardly grows with the
 * record.
 */
public final class Aggregator implements Consumer<Window> {
  private static final double TEN_MINUTES = 600;
  private static final int THREE_SECONDS = 15;
  private static final int MOST_STEPS = 3100;
  private static final double DIP = 0.9;
  private static final double SWELL = 1.1;

  /** The sliding reference voltage follows with a time constant of a minute. */
  private static final double FOLLOW = 0.0033;

  /** A voltage below this part of the reference channel's, such as a neutral's, flags nothing. */
  private static final double LIVE = 0.3;

  private final Setup setup;
  private final int stepWindows;
  private final double stepSeconds;
  private final double[] sliding;
  private final Interval.Sum whole;
  private final Interval.Sum step;
  private final Interval.Sum brief;
  private final Interval.Sum reading;
  private final DailyPercentiles days;
  private final List<Interval> timeline = new ArrayList<>();
  private final List<Campaign.Reading> readings = new ArrayList<>();
  private double tick = Double.NaN;
  private double end = Double.NaN;

  /** For a record of about {@code seconds}. */
  public Aggregator(Setup setup, int orders, double seconds) {
    this.setup = setup;
    double steps = MOST_STEPS * Math.min(1, 8.0 / setup.channels());
    stepWindows =
        seconds / 0.2 <= steps ? 1 : seconds / 3 <= steps ? THREE_SECONDS : Integer.MAX_VALUE;
    stepSeconds = TEN_MINUTES * Math.ceil(seconds / TEN_MINUTES / steps);
    sliding = new double[setup.channels()];
    whole = new Interval.Sum(setup.channels(), orders);
    step = new Interval.Sum(setup.channels(), orders);
    brief = new Interval.Sum(setup.channels(), orders);
    reading = new Interval.Sum(setup.channels(), orders);
    days = new DailyPercentiles(setup, orders);
  }

  @Override
  public void accept(Window window) {
    double now = TEN_MINUTES * Math.floor(window.start / TEN_MINUTES);
    boolean gap = !(window.start - end < 0.01);
    if (now != tick) {
      endReading();
    }
    if (now != tick || gap) {
      // 3 s values restart on the clock's tick, and one that is cut short is dropped.
      brief.take(setup.cycles());
      if (stepWindows <= THREE_SECONDS
          || Math.floor(now / stepSeconds) != Math.floor(tick / stepSeconds)) {
        endStep();
      }
    }
    tick = now;
    end = window.start + window.duration;
    boolean flag = window.lost || isDisturbed(window);
    whole.add(window, flag);
    step.add(window, flag);
    brief.add(window, flag);
    reading.add(window, flag);
    if (brief.size() == THREE_SECONDS) {
      days.add(brief.take(setup.cycles()));
    }
    if (step.size() == stepWindows) {
      endStep();
    }
  }

  /** Once every window has been accepted. */
  public Campaign finish() {
    endStep();
    endReading();
    return new Campaign(
        whole.take(setup.cycles()), List.copyOf(timeline), List.copyOf(readings), days.finish(end));
  }

  private boolean isDisturbed(Window window) {
    boolean disturbed = false;
    for (int c : setup.voltages()) {
      double lowest = window.values[c][Window.LOWEST];
      double highest = window.values[c][Window.HIGHEST];
      double level = (lowest + highest) / 2;
      sliding[c] = sliding[c] == 0 ? level : sliding[c];
      boolean live = sliding[c] > LIVE * sliding[setup.reference()];
      disturbed |= live && (lowest < DIP * sliding[c] || highest > SWELL * sliding[c]);
      // Not while it is disturbed, or the recovery from a dip would pass for a swell; a lasting
      // change is followed slowly.
      sliding[c] += (disturbed ? FOLLOW / 10 : FOLLOW) * (level - sliding[c]);
    }
    return disturbed;
  }

  private void endStep() {
    if (!step.isEmpty()) {
      timeline.add(step.take(setup.cycles()));
    }
  }

  private void endReading() {
    Interval value = reading.take(setup.cycles());
    // With every window flagged there is no frequency to count them by.
    double covered =
        value.windows() == 0
            ? value.duration()
            : (value.windows() + value.flagged()) * setup.cycles() / value.frequency();
    if (value.windows() + value.flagged() > 0 && covered > TEN_MINUTES - 3) {
      float[][] subgroups = new float[setup.channels()][value.orders() + 1];
      for (int c = 0; c < subgroups.length; c++) {
        for (int h = 1; h <= value.orders(); h++) {
          subgroups[c][h] = (float) value.subgroup(c, h);
        }
      }
      readings.add(new Campaign.Reading(tick, value.flagged() > 0, new Campaign.Table(subgroups)));
    }
  }
}
