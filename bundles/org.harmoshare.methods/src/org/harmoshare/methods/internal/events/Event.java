package org.harmoshare.methods.internal.events;

import java.util.List;

/**
 * A switching: two steady stretches of a current, with whatever inrush lay between them left out.
 */
public final class Event {
  /** More cycles on each side would let the background drift. */
  private static final int SIDE = 10;

  final List<Cycle> earlier;
  final List<Cycle> later;
  public final State before;
  public final State after;

  Event(List<Cycle> earlier, List<Cycle> later) {
    this.earlier = List.copyOf(earlier);
    this.later = List.copyOf(later);
    before = State.mean(lastCycles());
    after = State.mean(firstCycles());
  }

  /** Those that give the state before it. */
  List<Cycle> lastCycles() {
    return earlier.subList(Math.max(0, earlier.size() - SIDE), earlier.size());
  }

  List<Cycle> firstCycles() {
    return later.subList(0, Math.min(SIDE, later.size()));
  }

  /** In seconds from the start of the record, as are the others. */
  public double steadyFrom() {
    return earlier.get(0).start();
  }

  public double begins() {
    return earlier.get(earlier.size() - 1).end();
  }

  public double ends() {
    return later.get(0).start();
  }

  public double steadyUntil() {
    return later.get(later.size() - 1).end();
  }

  /** Whether a current is the larger afterwards. */
  public boolean raises(int current) {
    return after.size(current) > before.size(current);
  }
}
