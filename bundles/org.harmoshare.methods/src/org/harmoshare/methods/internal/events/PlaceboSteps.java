package org.harmoshare.methods.internal.events;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * What seems to change where nothing was switched: switchings of an event's own shape, slid along
 * its plateaus. A change between means of m and n cycles has the variance σ²·(1/m + 1/n) from the
 * noise σ of a cycle, and one from drift that grows in step with its length. The constants are our
 * own judgement.
 */
final class PlaceboSteps {
  private static final int MOST_ON_A_PLATEAU = 12;

  /** Over fewer cycles, a drift cannot be told from noise, and all is taken for drift. */
  private static final int SHORTEST_TO_TELL = 14;

  private final Event event;

  /** The cycles on each side of the event, and of a placebo step, which may have to be shorter. */
  private final int before;

  private final int after;
  private final int first;
  private final int second;
  private final int length;

  /** By how much a drift's variance is enlarged, since the placebo steps are short and few. */
  private final double factor;

  private final boolean fullSize;

  /** With up to so many cycles on each side. */
  PlaceboSteps(Event event, int side) {
    this.event = event;
    before = event.lastCycles(side).size();
    after = event.firstCycles(side).size();
    double span = before + after + (event.ends() - event.begins()) / event.later.get(0).period();
    double scale = Math.min(1, 0.7 * Math.max(event.earlier.size(), event.later.size()) / span);
    first = (int) Math.max(1, scale * before);
    second = (int) Math.max(1, scale * after);
    length = (int) Math.max(first + second, scale * span);
    double independent = 0;
    for (List<Cycle> plateau : List.of(event.earlier, event.later)) {
      int room = plateau.size() - length;
      independent += room < 0 ? 0 : 1 + 1.5 * room / length;
    }
    fullSize = scale == 1;
    // A spread from few values errs as Student's t does.
    factor = span / length * Math.pow(1 + 0.6 / independent, 2);
  }

  /** The standard error of the event's change in a voltage or a current. */
  double of(Function<State, PhaseValues> values) {
    List<List<PhaseValues>> plateaus = plateaus(values);
    double noise = noiseOfCycle(plateaus);
    double seen =
        meanSquare(
            plateaus,
            (early, late) -> PhaseValues.mean(late).minus(PhaseValues.mean(early)).size());
    double drift = Math.max(0, seen - noise * (1.0 / first + 1.0 / second));
    return Math.sqrt(noise * (1.0 / before + 1.0 / after) + factor * drift);
  }

  /** What the noise alone gives of that. */
  double ofNoise(Function<State, PhaseValues> values) {
    return Math.sqrt(noiseOfCycle(plateaus(values)) * (1.0 / before + 1.0 / after));
  }

  /**
   * The standard error of the change in the fundamental's angle; 0 where the plateaus are too short
   * to show it.
   */
  double ofShift() {
    ToDoubleBiFunction<List<Cycle>, List<Cycle>> shift =
        (early, late) -> PhaseShift.onClock(early, late).radians();
    return fullSize
        ? Math.sqrt(factor * meanSquare(List.of(event.earlier, event.later), shift))
        : 0;
  }

  private List<List<PhaseValues>> plateaus(Function<State, PhaseValues> values) {
    return Stream.of(event.earlier, event.later)
        .map(cycles -> cycles.stream().map(Cycle::state).map(values).toList())
        .toList();
  }

  /** σ², which is half of the mean square change from one cycle to the next. */
  private double noiseOfCycle(List<List<PhaseValues>> plateaus) {
    double squares = 0;
    for (List<PhaseValues> plateau : plateaus) {
      for (int i = 1; i < plateau.size(); i++) {
        squares += Math.pow(plateau.get(i).minus(plateau.get(i - 1)).size(), 2);
      }
    }
    int changes = event.earlier.size() + event.later.size() - 2;
    return first + second < SHORTEST_TO_TELL ? 0 : squares / changes / 2;
  }

  private <T> double meanSquare(
      List<List<T>> plateaus, ToDoubleBiFunction<List<T>, List<T>> change) {
    double sum = 0;
    int count = 0;
    for (List<T> plateau : plateaus) {
      int room = plateau.size() - length;
      for (int at = 0; at <= room; at += 1 + room / MOST_ON_A_PLATEAU) {
        List<T> late = plateau.subList(at + length - second, at + length);
        sum += Math.pow(change.applyAsDouble(plateau.subList(at, at + first), late), 2);
        count++;
      }
    }
    return sum / count;
  }
}
