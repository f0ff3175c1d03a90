package org.harmoshare.methods.internal.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.harmoshare.methods.internal.bus.Mode;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * How many cycles on each side of a switching measure each order best. More of them average the
 * noise out, and let the background drift.
 */
final class Sides {
  /**
   * Longer sides must agree with all shorter ones to within so many times their noise. A step of
   * the background next to the switching shows in this, and hardly in the dummies.
   */
  private static final double AGREEMENT = 2;

  /** The background's change with sides of so many cycles, and its standard errors. */
  private record Trial(int side, PhaseValues change, double noise, double error) {}

  private final Event event;
  private final Map<Integer, Integer> byOrder = new HashMap<>();

  Sides(Event event) {
    this.event = event;
    // The fundamental serves only to find the turn, which is fitted over the shortest sides.
    for (int order : event.before.voltage().keySet()) {
      byOrder.put(order, order == 1 ? Event.SIDE : best(Mode.of(order)));
    }
  }

  /** Of the order that uses most. */
  int longest() {
    return Collections.max(byOrder.values());
  }

  State before() {
    return mean(event::lastCycles);
  }

  State after() {
    return mean(event::firstCycles);
  }

  /** The standard error of the change in the voltage. */
  double voltageError(Mode mode) {
    return dummies(mode).of(background(mode));
  }

  double currentError(Mode mode) {
    return dummies(mode).of(current(mode));
  }

  private int best(Mode mode) {
    Function<State, PhaseValues> background = background(mode);
    List<Trial> trials = new ArrayList<>();
    int most = Math.max(Event.SIDE, Math.max(event.earlier.size(), event.later.size()));
    for (int side = Event.SIDE; side < 2 * most; side *= 2) {
      PhaseValues change = change(background, side);
      if (trials.stream()
          .anyMatch(
              shorter -> change.minus(shorter.change()).size() > AGREEMENT * shorter.noise())) {
        break;
      }
      Dummies dummies = new Dummies(event, side);
      trials.add(new Trial(side, change, dummies.ofNoise(background), dummies.of(background)));
    }
    return Collections.min(trials, Comparator.comparingDouble(Trial::error)).side();
  }

  /** V + Z·I, by a rough Z. What the party's own current does to the voltage is no error. */
  private Function<State, PhaseValues> background(Mode mode) {
    Function<State, PhaseValues> voltage = state -> mode.partOf(state.voltage(mode.order()));
    Function<State, PhaseValues> current = current(mode);
    Phasor slope = change(voltage, Event.SIDE).over(change(current, Event.SIDE));
    return slope.isFinite()
        ? state -> voltage.apply(state).minus(current.apply(state).times(slope))
        : voltage;
  }

  private static Function<State, PhaseValues> current(Mode mode) {
    return state -> mode.partOf(state.current(0, mode.order()));
  }

  private PhaseValues change(Function<State, PhaseValues> values, int side) {
    return Cycle.mean(event.firstCycles(side), values)
        .minus(Cycle.mean(event.lastCycles(side), values));
  }

  private Dummies dummies(Mode mode) {
    return new Dummies(event, side(mode.order()));
  }

  private State mean(IntFunction<List<Cycle>> cycles) {
    return State.mean(order -> cycles.apply(side(order)));
  }

  private int side(int order) {
    return Objects.requireNonNull(byOrder.get(order));
  }
}
