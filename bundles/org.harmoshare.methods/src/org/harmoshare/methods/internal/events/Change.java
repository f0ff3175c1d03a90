package org.harmoshare.methods.internal.events;

import static org.harmoshare.signal.estimation.Statistics.rootSumSquare;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.harmoshare.core.method.Capture;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * What one switching changed in each component, with its errors. The first current of its states is
 * the party's.
 *
 * @param voltageError the standard error of the change in a component
 */
record Change(
    State before,
    State after,
    PhaseShift shift,
    ToDoubleFunction<SequenceOrder> voltageError,
    ToDoubleFunction<SequenceOrder> currentError) {
  /** The background is taken to move by this part between two captures (our own judgement). */
  private static final double BETWEEN_CAPTURES = 0.07;

  /** The fundamental is taken to move by this part between them (our own judgement). */
  private static final double FUNDAMENTAL_DRIFT = 0.003;

  static Change of(Event event, Sides sides) {
    Change unshifted =
        new Change(
            sides.before(),
            sides.after(),
            new PhaseShift(0, 0),
            sides::voltageError,
            sides::currentError);
    PhaseShift fitted =
        PhaseShift.onClock(event.lastCycles(Event.SIDE), event.firstCycles(Event.SIDE));
    double ofPlacebos = new PlaceboSteps(event, Event.SIDE).ofShift();
    PhaseShift onClock = new PhaseShift(fitted.radians(), Math.max(fitted.error(), ofPlacebos));
    double drift = sides.voltageError(SequenceOrder.of(1)) / event.before.voltage(1).size();
    return unshifted.with(unshifted.likelyShift(drift).map(onClock::checkedBy).orElse(onClock));
  }

  /**
   * The change between two captures, whose fundamentals are so many radians apart if they share a
   * clock.
   */
  static Change of(
      BusCapture before,
      BusCapture after,
      String party,
      Collection<Integer> orders,
      OptionalDouble onClock) {
    List<Function<Capture, Spectrum>> current = List.of(capture -> capture.current(party));
    BusCapture off =
        before.current(party, 1).size() < after.current(party, 1).size() ? before : after;
    Change unshifted =
        new Change(
            State.of(before, orders, current),
            State.of(after, orders, current),
            new PhaseShift(0, 0),
            component ->
                Math.hypot(
                    Math.hypot(
                        before.voltageNoise(component.order()),
                        after.voltageNoise(component.order())),
                    BETWEEN_CAPTURES * off.voltage(component).size()),
            component ->
                Math.hypot(
                    before.currentNoise(party, component.order()),
                    after.currentNoise(party, component.order())));
    return unshifted.with(
        onClock.isPresent()
            ? new PhaseShift(onClock.getAsDouble(), 0)
            : unshifted.likelyShift(FUNDAMENTAL_DRIFT).orElse(unshifted.shift()));
  }

  /** Whether the party's current changed by more than its noise. */
  boolean shows(SequenceOrder component) {
    double size = current(component, 1).size();
    return size > Spectrum.NOISE_MARGIN * currentError.applyAsDouble(component)
        && size > 1e-4 * Math.max(before.size(), after.size());
  }

  /**
   * ΔV = V′·exp(j·h·part·δ) − V, for the phase shift δ. The part is 1 for a background that keeps
   * to the clock, and 0 for one that follows the bus.
   */
  PhaseValues voltage(SequenceOrder component, double part) {
    return change(state -> state.voltage(component), component, part);
  }

  PhaseValues current(SequenceOrder component, double part) {
    return change(state -> state.current(component), component, part);
  }

  /** |V + Z·I|, the voltage that the party does not cause, but at most twice the voltage. */
  double background(SequenceOrder component) {
    PhaseValues earlier = before.voltage(component);
    PhaseValues drop = before.current(component).times(impedance(component, 1));
    double largest = Math.max(earlier.size(), after.voltage(component).size());
    return Math.min(2 * largest, earlier.plus(drop).size());
  }

  /**
   * The standard error of the change in voltage, with that of the phase shift. A simulation has
   * none, and so it has a floor.
   */
  double error(SequenceOrder component) {
    double ofShift = component.order() * shift.error() * background(component);
    double floor = 1e-5 * voltage(component, 1).size() + Double.MIN_NORMAL;
    return Math.hypot(Math.hypot(voltageError.applyAsDouble(component), ofShift), floor);
  }

  /**
   * The change of the voltage's waveform, √(Δ|V₁|² + Σ|ΔVₕ|²/h) / |V₁|. A converter responds at
   * each order to all of it.
   */
  double waveformChange() {
    ToDoubleFunction<Integer> change =
        h ->
            h == 1
                ? after.voltage(1).size() - before.voltage(1).size()
                : after.voltage(h).minus(before.voltage(h)).size() / Math.sqrt(h);
    return rootSumSquare(before.orders(), change) / fundamental();
  }

  /** |V₁|. A table may lack it; its harmonics are then taken for a usual 3 % of it. */
  double fundamental() {
    double measured = before.voltage(1).size();
    return measured > 0
        ? measured
        : 30 * rootSumSquare(before.orders(), h -> before.voltage(h).size());
  }

  private Phasor impedance(SequenceOrder component, double part) {
    return voltage(component, part).over(current(component, part)).negate();
  }

  private Change with(PhaseShift other) {
    return new Change(before, after, other, voltageError, currentError);
  }

  private PhaseValues change(
      Function<State, PhaseValues> values, SequenceOrder component, double part) {
    Phasor rotation = Phasor.polar(1, component.order() * part * shift.radians());
    return values.apply(after).times(rotation).minus(values.apply(before));
  }

  /** The phase shift that suits the impedance at the lowest order whose voltage clearly changed. */
  private Optional<PhaseShift> likelyShift(double drift) {
    double volts = before.voltage(1).size();
    double rise = after.voltage(1).size() / volts - 1;
    Phasor step = after.load().minus(before.load());
    for (int order : before.orders()) {
      SequenceOrder balanced = SequenceOrder.of(order);
      if (order > 1 && volts > 0 && shows(balanced) && showsInVoltage(balanced)) {
        return Optional.of(PhaseShift.ofSupply(impedance(balanced, 0), order, step, rise, drift));
      }
    }
    return Optional.empty();
  }

  private boolean showsInVoltage(SequenceOrder component) {
    double noise = voltageError.applyAsDouble(component);
    return voltage(component, 0).size() > Spectrum.NOISE_MARGIN * noise;
  }
}
