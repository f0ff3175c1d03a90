package org.harmoshare.methods.internal.events;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.harmoshare.core.method.Capture;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.Mode;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * What one switching changed in each mode, with its errors. The first current of its states is the
 * party's.
 *
 * @param voltageError the standard error of the change in a mode
 */
record Change(
    State before,
    State after,
    Turn turn,
    ToDoubleFunction<Mode> voltageError,
    ToDoubleFunction<Mode> currentError) {
  /** The part by which the background is taken to move between two captures. */
  private static final double BETWEEN_CAPTURES = 0.07;

  /** And the part by which the fundamental is. */
  private static final double FUNDAMENTAL_DRIFT = 0.003;

  static Change of(Event event, Sides sides) {
    Map<Mode, Double> ofVoltage = new HashMap<>();
    Map<Mode, Double> ofCurrent = new HashMap<>();
    Change unturned =
        new Change(
            sides.before(),
            sides.after(),
            new Turn(0, 0),
            mode -> ofVoltage.computeIfAbsent(mode, sides::voltageError),
            mode -> ofCurrent.computeIfAbsent(mode, sides::currentError));
    Turn fitted = Turn.onClock(event.lastCycles(Event.SIDE), event.firstCycles(Event.SIDE));
    Turn onClock =
        new Turn(
            fitted.radians(), Math.max(fitted.error(), new Dummies(event, Event.SIDE).ofTurn()));
    double drift =
        unturned.voltageError().applyAsDouble(Mode.of(1)) / event.before.voltage(1).size();
    return unturned.with(unturned.likelyTurn(drift).map(onClock::checkedBy).orElse(onClock));
  }

  /** Of two captures, whose fundamentals are so many radians apart if they share a clock. */
  static Change of(
      BusCapture before,
      BusCapture after,
      String party,
      Collection<Integer> orders,
      OptionalDouble onClock) {
    List<Function<Capture, Spectrum>> current = List.of(capture -> capture.current(party));
    BusCapture off =
        before.current(party, 1).size() < after.current(party, 1).size() ? before : after;
    Change unturned =
        new Change(
            State.of(before, orders, current),
            State.of(after, orders, current),
            new Turn(0, 0),
            mode ->
                Math.hypot(
                    Math.hypot(before.voltageNoise(mode.order()), after.voltageNoise(mode.order())),
                    BETWEEN_CAPTURES * off.voltage(mode).size()),
            mode ->
                Math.hypot(
                    before.currentNoise(party, mode.order()),
                    after.currentNoise(party, mode.order())));
    return unturned.with(
        onClock.isPresent()
            ? new Turn(onClock.getAsDouble(), 0)
            : unturned.likelyTurn(FUNDAMENTAL_DRIFT).orElse(unturned.turn()));
  }

  /** Whether the party's current changed by more than its noise. */
  boolean shows(Mode mode) {
    double size = current(mode, 1).size();
    return size > Spectrum.NOISE_MARGIN * currentError.applyAsDouble(mode)
        && size > 1e-4 * Math.max(before.size(0), after.size(0));
  }

  /**
   * With the later state turned by a part of the turn: 1 for a background that keeps to the clock,
   * and 0 for one that follows the bus.
   */
  PhaseValues voltage(Mode mode, double part) {
    return change(state -> state.voltage(mode.order()), mode, part);
  }

  PhaseValues current(Mode mode, double part) {
    return change(state -> state.current(0, mode.order()), mode, part);
  }

  /** The size of the voltage that the party does not cause. */
  double background(Mode mode) {
    Phasor impedance = voltage(mode, 1).over(current(mode, 1)).negate();
    PhaseValues earlier = mode.partOf(before.voltage(mode.order()));
    double largest = Math.max(earlier.size(), mode.partOf(after.voltage(mode.order())).size());
    return Math.min(
        2 * largest,
        earlier.plus(mode.partOf(before.current(0, mode.order())).times(impedance)).size());
  }

  /**
   * The standard error of the change in voltage, with that of the turn. A simulation has none, and
   * so it has a floor.
   */
  double error(Mode mode) {
    return Math.hypot(
        Math.hypot(
            voltageError.applyAsDouble(mode), mode.order() * turn.error() * background(mode)),
        1e-5 * voltage(mode, 1).size() + Double.MIN_NORMAL);
  }

  /**
   * By what part of the fundamental the voltage's shape changed. A converter answers at each order
   * to all of that.
   */
  double stir() {
    double sum = Math.pow(after.voltage(1).size() - before.voltage(1).size(), 2);
    for (int order : before.voltage().keySet()) {
      sum +=
          order == 1
              ? 0
              : Math.pow(after.voltage(order).minus(before.voltage(order)).size(), 2) / order;
    }
    return Math.sqrt(sum) / fundamental();
  }

  /** Of the voltage. A table may lack it; its harmonics are then taken for a usual 3 % of it. */
  double fundamental() {
    double measured = before.voltage(1).size();
    return measured > 0
        ? measured
        : 30
            * Math.sqrt(
                before.voltage().values().stream()
                    .mapToDouble(values -> values.dot(values).re())
                    .sum());
  }

  private Change with(Turn other) {
    return new Change(before, after, other, voltageError, currentError);
  }

  private PhaseValues change(Function<State, PhaseValues> values, Mode mode, double part) {
    return mode.partOf(
        values
            .apply(after)
            .times(Phasor.polar(1, mode.order() * part * turn.radians()))
            .minus(values.apply(before)));
  }

  /** By the lowest order whose voltage clearly changed. */
  private Optional<Turn> likelyTurn(double drift) {
    double volts = before.voltage(1).size();
    Phasor step =
        after
            .current(0, 1)
            .over(after.voltage(1))
            .minus(before.current(0, 1).over(before.voltage(1)));
    return before.voltage().keySet().stream()
        .filter(order -> order > 1 && volts > 0)
        .map(Mode::of)
        .filter(
            mode ->
                shows(mode)
                    && voltage(mode, 0).size()
                        > Spectrum.NOISE_MARGIN * voltageError.applyAsDouble(mode))
        .findFirst()
        .map(
            mode ->
                Turn.ofSupply(
                    voltage(mode, 0).over(current(mode, 0)).negate(),
                    mode.order(),
                    step,
                    after.voltage(1).size() / volts - 1,
                    drift));
  }
}
