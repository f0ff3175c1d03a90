package org.harmoshare.methods.internal.events;

import java.util.List;

/**
 * A switching: two steady stretches of a current, with whatever inrush lay between them left out.
 */
public final class Event {
  /** The cycles on each side that give its two states, unless more are found to help. */
  static final int SIDE = 10;

  /** A bank's test takes up to so many, and does not ask whether they help. */
  private static final int STEADY = 60;

  final List<Cycle> earlier;
  final List<Cycle> later;
  public final State before;
  public final State after;

  /** The cycles of each plateau that are this switching's own. */
  private final int ownBefore;

  private final int ownAfter;

  Event(List<Cycle> earlier, List<Cycle> later) {
    this(earlier, later, earlier.size(), later.size());
  }

  private Event(List<Cycle> earlier, List<Cycle> later, int ownBefore, int ownAfter) {
    this.earlier = List.copyOf(earlier);
    this.later = List.copyOf(later);
    this.ownBefore = Math.min(earlier.size(), Math.max(SIDE, ownBefore));
    this.ownAfter = Math.min(later.size(), Math.max(SIDE, ownAfter));
    before = State.mean(order -> lastCycles(SIDE));
    after = State.mean(order -> firstCycles(SIDE));
  }

  /** This event with only half of a plateau that it shares, so that its error is independent. */
  Event among(List<Event> all) {
    return new Event(
        earlier,
        later,
        earlier.size() / (all.stream().anyMatch(other -> other.leadsTo(this)) ? 2 : 1),
        later.size() / (all.stream().anyMatch(this::leadsTo) ? 2 : 1));
  }

  private boolean leadsTo(Event next) {
    return ends() < next.begins() && until(ownAfter) > next.from(next.ownBefore);
  }

  /** Up to so many cycles just before the switching. */
  List<Cycle> lastCycles(int count) {
    return earlier.subList(earlier.size() - Math.min(count, ownBefore), earlier.size());
  }

  List<Cycle> firstCycles(int count) {
    return later.subList(0, Math.min(count, ownAfter));
  }

  /** In seconds from the start of the record, as are the others. */
  public double steadyFrom() {
    return from(STEADY);
  }

  public double begins() {
    return earlier.get(earlier.size() - 1).end();
  }

  public double ends() {
    return later.get(0).start();
  }

  public double steadyUntil() {
    return until(STEADY);
  }

  /** The start of a side of so many cycles. */
  double from(int count) {
    return lastCycles(count).get(0).start();
  }

  double until(int count) {
    return later.get(Math.min(count, ownAfter) - 1).end();
  }

  /** Whether the switched current is the larger afterwards. */
  public boolean isSwitchingOn() {
    return after.size() > before.size();
  }
}
