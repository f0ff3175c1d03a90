package org.harmoshare.methods.internal.events;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmoshare.core.method.Capture;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Spectrum;

/**
 * Finds the switchings of a metered current in a waveform, as pairs of steady stretches (plateaus)
 * whose currents differ. The constants are our own judgement.
 */
public final class EventSearch {
  /** A cycle moves if its current changes by this many times the usual change, */
  private static final double CLEAR = 4;

  /** and by the first of these parts of the large current. The others serve a restless load. */
  private static final List<Double> FLOORS = List.of(0.02, 0.06);

  /** The cycles that are dropped after one that moves, with the one before it. */
  private static final int SETTLING = 2;

  private static final int SHORTEST_PLATEAU = 4;

  /** A plateau is followed for so many cycles from a switching. */
  private static final int LONGEST_PLATEAU = 320;

  /** The two plateaus of one switching are less than so many seconds apart. */
  private static final double LONGEST_GAP = 1;

  /** So many seconds are held in memory at once, with a margin on each side. */
  private static final double PIECE = 12;

  private static final double MARGIN = 4.5;

  /**
   * Up to so many seconds every cycle is looked at, and beyond that only those where the steps
   * change.
   */
  private static final double SHORT_RECORD = 60;

  private static final int MOST_EVENTS = 40;

  private final BusCapture recording;
  private final Collection<Integer> orders;
  private final List<Function<Capture, Spectrum>> currents;

  /** Each event's states hold these currents, of which the first is the one that is switched. */
  public EventSearch(
      BusCapture recording,
      Collection<Integer> orders,
      List<Function<Capture, Spectrum>> currents) {
    this.recording = recording;
    this.orders = orders;
    this.currents = currents;
  }

  /** In the order of their times; in a long record, the first forty or so. */
  public List<Event> find() {
    List<Event> events = new ArrayList<>();
    BitSet pieces = pieces();
    for (int piece = pieces.nextSetBit(0);
        piece >= 0 && events.size() < MOST_EVENTS;
        piece = pieces.nextSetBit(piece + 1)) {
      double from = piece * PIECE;
      List<Cycle> cycles =
          Cycle.between(recording, from - MARGIN, from + PIECE + MARGIN, orders, currents);
      FLOORS.stream()
          .map(floor -> in(cycles, floor))
          .filter(found -> !found.isEmpty())
          .findFirst()
          .orElse(List.of())
          .stream()
          .filter(event -> event.begins() >= from && event.begins() < from + PIECE)
          .forEach(events::add);
    }
    return events;
  }

  private BitSet pieces() {
    Capture first = recording.first();
    List<Capture> steps = first.steps();
    BitSet pieces = new BitSet();
    if (first.duration() <= SHORT_RECORD || steps.size() < 3) {
      pieces.set(0, (int) Math.ceil(first.duration() / PIECE));
      return pieces;
    }
    // The step that holds a switching shows only a part of it, so steps are compared across one.
    List<State> states =
        IntStream.range(0, steps.size())
            .mapToObj(i -> State.of(recording.step(i), List.of(), currents.subList(0, 1)))
            .toList();
    for (int i = 2; i < states.size(); i++) {
      if (states.get(i - 2).differsFrom(states.get(i), usualCurrent())) {
        Capture last = steps.get(i);
        pieces.set(
            (int) (steps.get(i - 2).start() / PIECE),
            (int) ((last.start() + last.duration()) / PIECE) + 1);
      }
    }
    return pieces;
  }

  private List<Event> in(List<Cycle> cycles, double floor) {
    List<List<Cycle>> plateaus = plateaus(cycles, floor);
    List<Event> events = new ArrayList<>();
    for (int p = 1; p < plateaus.size(); p++) {
      List<Cycle> earlier = plateaus.get(p - 1);
      List<Cycle> later = plateaus.get(p);
      Event event =
          new Event(
              earlier.subList(Math.max(0, earlier.size() - LONGEST_PLATEAU), earlier.size()),
              later.subList(0, Math.min(later.size(), LONGEST_PLATEAU)));
      if (event.ends() - event.begins() < LONGEST_GAP
          && event.before.differsFrom(event.after, usualCurrent())) {
        events.add(event);
      }
    }
    return events;
  }

  /** This floor keeps the noise of a probe that carries nothing from passing for a switching. */
  private double usualCurrent() {
    return currents.get(0).apply(recording.first()).harmonic(1).rms();
  }

  private List<List<Cycle>> plateaus(List<Cycle> cycles, double floor) {
    double[] changes =
        IntStream.range(1, cycles.size())
            .mapToDouble(i -> cycles.get(i).state().distance(cycles.get(i - 1).state()))
            .toArray();
    double[] sizes = cycles.stream().mapToDouble(cycle -> cycle.state().size()).toArray();
    double large = Math.max(usualCurrent(), Percentiles.of(sizes, 90));
    double threshold = Math.max(CLEAR * Percentiles.of(changes, 50), floor * large);
    BitSet dropped = new BitSet();
    for (int i = 1; i < cycles.size(); i++) {
      boolean gap = cycles.get(i).start() - cycles.get(i - 1).end() > cycles.get(i).period() / 2;
      if (gap || changes[i - 1] > threshold) {
        dropped.set(i - 1, i + 1 + SETTLING);
      }
    }
    dropped.set(cycles.size());
    List<List<Cycle>> plateaus = new ArrayList<>();
    for (int first = dropped.nextClearBit(0);
        first < cycles.size();
        first = dropped.nextClearBit(dropped.nextSetBit(first))) {
      int end = dropped.nextSetBit(first);
      if (end - first >= SHORTEST_PLATEAU) {
        plateaus.add(cycles.subList(first, end));
      }
    }
    return plateaus;
  }
}
