package org.harmoshare.methods.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.harmoshare.methods.internal.bus.PhaseValues;

/**
 * What seems to change where nothing was switched: switchings of an event's own shape, slid along
 * its plateaus.
 */
final class Dummies {
  private static final int MOST_ON_A_PLATEAU = 12;

  private record Pair(List<Cycle> before, List<Cycle> after, State first, State second) {}

  private final List<Pair> pairs = new ArrayList<>();

  /** By how much they must be enlarged, for being shorter than the event and for being few. */
  private final double factor;

  private final boolean fullSize;

  Dummies(Event event) {
    int before = event.lastCycles().size();
    int after = event.firstCycles().size();
    double span = before + after + (event.ends() - event.begins()) / event.later.get(0).period();
    double scale = Math.min(1, 0.7 * Math.max(event.earlier.size(), event.later.size()) / span);
    int first = (int) Math.max(1, scale * before);
    int second = (int) Math.max(1, scale * after);
    int length = (int) Math.max(first + second, scale * span);
    double independent = 0;
    for (List<Cycle> plateau : List.of(event.earlier, event.later)) {
      int room = plateau.size() - length;
      for (int at = 0; at <= room; at += 1 + room / MOST_ON_A_PLATEAU) {
        List<Cycle> early = plateau.subList(at, at + first);
        List<Cycle> late = plateau.subList(at + length - second, at + length);
        pairs.add(new Pair(early, late, State.mean(early), State.mean(late)));
      }
      independent += room < 0 ? 0 : 1 + 1.5 * room / length;
    }
    fullSize = scale == 1;
    // A drift grows with the root of the time, and a spread from few values errs as Student's t
    // does.
    factor = Math.sqrt(span / length) * (1 + 0.6 / independent);
  }

  /** The RMS of the change in the voltage or a current. */
  double of(Function<State, PhaseValues> values) {
    return factor
        * Math.sqrt(
            pairs.stream()
                .mapToDouble(
                    pair ->
                        Math.pow(
                            values.apply(pair.second()).minus(values.apply(pair.first())).size(),
                            2))
                .average()
                .orElseThrow());
  }

  /** The same for the fundamental's angle; 0 where the plateaus are too short to show it. */
  double ofTurn() {
    return fullSize
        ? factor
            * Math.sqrt(
                pairs.stream()
                    .mapToDouble(
                        pair -> Math.pow(Turn.onClock(pair.before(), pair.after()).radians(), 2))
                    .average()
                    .orElseThrow())
        : 0;
  }
}
