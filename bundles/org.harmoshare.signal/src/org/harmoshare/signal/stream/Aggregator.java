package org.harmoshare.signal.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Flags windows and aggregates them by IEC 61000-4-30, in a memory that hardly grows with the
 * record.
 */
public final class Aggregator implements Consumer<Window> {
  private static final double TEN_MINUTES = 600;

  /** The windows in a 3 s value. */
  private static final int THREE_SECONDS = 15;

  /** The timeline of up to eight channels keeps at most so many steps, to bound the memory. */
  private static final int MOST_STEPS = 3100;

  private final Setup setup;
  private final int stepWindows;
  private final double stepSeconds;
  private final SlidingReference levels;
  private final WindowFlagger flagger;
  private final Map<Condition, Integer> conditions = new EnumMap<>(Condition.class);
  private final int[] clipped;
  private final Interval.Sum whole;
  private final Interval.Sum step;
  private final Interval.Sum brief;
  private final Interval.Sum reading;
  private final DailyPercentiles days;
  private final List<Interval> timeline = new ArrayList<>();
  private final List<Campaign.TenMinutes> readings = new ArrayList<>();
  private double tick = Double.NaN;
  private double end = Double.NaN;

  /** Aggregates a record of about {@code seconds}. */
  public Aggregator(Setup setup, int orders, double seconds, FirstPassSummary known) {
    this.setup = setup;
    double steps = MOST_STEPS * Math.min(1, 8.0 / setup.channels());
    int coarser = seconds / 3 <= steps ? THREE_SECONDS : Integer.MAX_VALUE;
    stepWindows = seconds / 0.2 <= steps ? 1 : coarser;
    stepSeconds = TEN_MINUTES * Math.ceil(seconds / TEN_MINUTES / steps);
    levels = new SlidingReference(setup, known.levels());
    flagger = new WindowFlagger(setup, orders, levels, known.mostlyClipped(), this::add);
    clipped = new int[setup.channels()];
    whole = new Interval.Sum(setup.channels(), orders);
    step = new Interval.Sum(setup.channels(), orders);
    brief = new Interval.Sum(setup.channels(), orders);
    reading = new Interval.Sum(setup.channels(), orders);
    days = new DailyPercentiles(setup, orders);
  }

  @Override
  public void accept(Window window) {
    flagger.take(window);
  }

  private void add(Window window, Condition condition) {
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
    conditions.merge(condition, 1, Integer::sum);
    for (int c = 0; c < clipped.length; c++) {
      clipped[c] += !condition.flags() && window.clipped[c] ? 1 : 0;
    }
    whole.add(window, condition);
    step.add(window, condition);
    brief.add(window, condition);
    reading.add(window, condition);
    if (brief.size() == THREE_SECONDS) {
      days.add(brief.take(setup.cycles()));
    }
    if (step.size() == stepWindows) {
      endStep();
    }
  }

  /** The result, once every window has been accepted. */
  public Campaign finish() {
    flagger.finish();
    endStep();
    endReading();
    return new Campaign(
        whole.take(setup.cycles()),
        List.copyOf(timeline),
        List.copyOf(readings),
        days.finish(end),
        Map.copyOf(conditions),
        Arrays.stream(clipped).boxed().toList());
  }

  /** What a second pass should know, once this one has finished. */
  public FirstPassSummary summary() {
    Map<Integer, Double> missed = levels.missedAtStart();
    // By a wrong level, the sound windows were taken for swells.
    int sound =
        conditions.getOrDefault(Condition.SOUND, 0)
            + (missed.isEmpty() ? 0 : conditions.getOrDefault(Condition.DISTURBED, 0));
    return new FirstPassSummary(missed, conditions.getOrDefault(Condition.CLIPPED, 0) > sound);
  }

  private void endStep() {
    if (step.size() > 0) {
      timeline.add(step.take(setup.cycles()));
    }
  }

  private void endReading() {
    boolean complete = reading.covered() > TEN_MINUTES - 3;
    Interval value = reading.take(setup.cycles());
    if (complete) {
      float[][] subgroups = new float[setup.channels()][value.orders() + 1];
      for (int c = 0; c < subgroups.length; c++) {
        for (int h = 1; h <= value.orders(); h++) {
          subgroups[c][h] = (float) value.subgroup(c, h);
        }
      }
      readings.add(new Campaign.TenMinutes(tick, value.flagged() > 0, subgroups));
    }
  }
}
