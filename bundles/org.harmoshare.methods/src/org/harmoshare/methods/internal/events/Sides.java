package org.harmoshare.methods.internal.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * How many cycles on each side of a switching measure each order best. More of them average the
 * noise out, and let the background drift. The sides are doubled from {@link Event#SIDE} on, and
 * those with the least error by {@link PlaceboSteps} are kept.
 */
final class Sides {
  /**
   * Longer sides must agree with all shorter ones to within so many times their noise. A step of
   * the background next to the switching shows in this, and hardly in the placebo steps.
   */
  private static final double AGREEMENT = 2;

  /** The background's change with sides of so many cycles, and its standard errors. */
  private record Trial(int side, PhaseValues change, double noise, double error) {}

  private final Event event;
  private final Map<Integer, Integer> byOrder = new HashMap<>();
  private final Map<SequenceOrder, Double> voltageErrors = new HashMap<>();
  private final Map<SequenceOrder, Double> currentErrors = new HashMap<>();

  Sides(Event event) {
    this.event = event;
    // The fundamental serves only to find the phase shift, which is fitted over the shortest sides.
    for (int order : event.before.orders()) {
      byOrder.put(order, order == 1 ? Event.SIDE : best(SequenceOrder.of(order)));
    }
  }

  /** The most cycles that any order uses on a side. */
  int longest() {
    return Collections.max(byOrder.values());
  }

  State before() {
    return State.mean(order -> event.lastCycles(side(order)));
  }

  State after() {
    return State.mean(order -> event.firstCycles(side(order)));
  }

  /** The standard error of the change in the voltage. */
  double voltageError(SequenceOrder component) {
    return voltageErrors.computeIfAbsent(component, own -> error(own, background(own)));
  }

  double currentError(SequenceOrder component) {
    return currentErrors.computeIfAbsent(component, own -> error(own, state -> state.current(own)));
  }

  private double error(SequenceOrder component, Function<State, PhaseValues> values) {
    return new PlaceboSteps(event, side(component.order())).of(values);
  }

  private int best(SequenceOrder component) {
    Function<State, PhaseValues> background = background(component);
    List<Trial> trials = new ArrayList<>();
    int most = Math.max(Event.SIDE, Math.max(event.earlier.size(), event.later.size()));
    for (int side = Event.SIDE; side < 2 * most; side *= 2) {
      PhaseValues change = change(background, side);
      if (trials.stream()
          .anyMatch(
              shorter -> change.minus(shorter.change()).size() > AGREEMENT * shorter.noise())) {
        break;
      }
      PlaceboSteps placebos = new PlaceboSteps(event, side);
      trials.add(new Trial(side, change, placebos.ofNoise(background), placebos.of(background)));
    }
    return Collections.min(trials, Comparator.comparingDouble(Trial::error)).side();
  }

  /** V + Z·I, by a rough Z. What the party's own current does to the voltage is no error. */
  private Function<State, PhaseValues> background(SequenceOrder component) {
    Function<State, PhaseValues> voltage = state -> state.voltage(component);
    Function<State, PhaseValues> current = state -> state.current(component);
    Phasor slope = change(voltage, Event.SIDE).over(change(current, Event.SIDE));
    return slope.isFinite()
        ? state -> state.voltage(component).minus(state.current(component).times(slope))
        : voltage;
  }

  private PhaseValues change(Function<State, PhaseValues> values, int side) {
    return Cycle.mean(event.firstCycles(side), values)
        .minus(Cycle.mean(event.lastCycles(side), values));
  }

  private int side(int order) {
    return Objects.requireNonNull(byOrder.get(order));
  }
}
