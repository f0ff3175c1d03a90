package org.harmoshare.methods.internal.events;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.signal.estimation.Statistics.mean;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;

/** The impedance of the rest, as one party's own switchings measure it. */
public final class RestImpedance {
  /**
   * Another party is taken to be switched too if its current changes by this part of the step (our
   * own judgement).
   */
  private static final double SWITCHED_TOO = 0.2;

  private final String party;
  private final int switchings;
  private final Map<SequenceOrder, PooledImpedance> measured = new LinkedHashMap<>();

  private RestImpedance(MeteredBus bus, String party, List<Change> changes) {
    this.party = party;
    switchings = changes.size();
    for (int order : bus.orders()) {
      for (SequenceOrder component : bus.components(order)) {
        PooledImpedance.of(changes, component, bus.phases().size())
            .ifPresent(found -> measured.put(component, found));
      }
    }
  }

  /** From the switchings in a waveform, which are shown to the user. */
  public static RestImpedance of(MeteredBus bus, String party, BusCapture recording) {
    List<Function<Capture, Spectrum>> currents = currents(bus, party);
    List<Change> changes = new ArrayList<>();
    List<Event> all = new EventSearch(recording, bus.orders(), currents).find();
    for (Event event : all.stream().map(one -> one.among(all)).toList()) {
      if (isAlone(event.before, event.after)) {
        Sides sides = new Sides(event);
        changes.add(Change.of(event, sides));
        boolean on = event.isSwitchingOn();
        show(bus, party, !on, event.from(sides.longest()), event.begins());
        show(bus, party, on, event.ends(), event.until(sides.longest()));
      }
    }
    return new RestImpedance(bus, party, changes);
  }

  /** From two captures, whose fundamentals are so many radians apart if they share a clock. */
  public static RestImpedance of(
      MeteredBus bus, String party, BusCapture before, BusCapture after, OptionalDouble onClock) {
    List<Function<Capture, Spectrum>> currents = currents(bus, party);
    State one = State.of(before, bus.orders(), currents);
    State other = State.of(after, bus.orders(), currents);
    boolean switched = one.differsFrom(other, 0) && isAlone(one, other);
    List<Change> changes =
        switched ? List.of(Change.of(before, after, party, bus.orders(), onClock)) : List.of();
    return new RestImpedance(bus, party, changes);
  }

  public int switchings() {
    return switchings;
  }

  /**
   * In one run, by component; nothing if the party's current did not change at that order. A
   * component that was not measured is made from the other.
   */
  public Optional<Function<SequenceOrder, Phasor>> at(MeteredBus bus, int order) {
    if (bus.components(order).stream().noneMatch(measured::containsKey)) {
      return Optional.empty();
    }
    Phasor probes = mean(bus.phases(), phase -> phase.evidence().probeError(party, order));
    return Optional.of(component -> sample(bus.evidence(), component).over(probes));
  }

  public boolean isMeasured(SequenceOrder component) {
    return measured.containsKey(component);
  }

  /** Casts a doubt on each order at which the rest seems to deliver power. */
  public void check(MeteredBus bus) {
    int clear = 0;
    int negative = 0;
    for (int order : bus.orders()) {
      PooledImpedance found = measured.get(SequenceOrder.of(order));
      if (found != null && found.isClear()) {
        clear++;
        if (found.isNegative()) {
          negative++;
          bus.doubtNegativeResistance(order, party);
        }
      }
    }
    if (2 * negative > clear) {
      bus.doubtNegativeResistance(null, party);
      bus.findings()
          .warn(
              tr(
                  "The impedance seen from {0} has a negative real part at most orders, which no passive network has. Check the direction of its probe, and the delay between the channels.",
                  party));
    }
  }

  private Phasor sample(Evidence evidence, SequenceOrder component) {
    PooledImpedance own = measured.get(component);
    return own != null
        ? own.sample(evidence, party, component)
        : sample(evidence, component.other()).over(OtherSequence.factor(evidence, component, true));
  }

  /**
   * No other party was switched with it. A metered supply carries the same step the other way, and
   * is never the one that was switched.
   */
  private static boolean isAlone(State before, State after) {
    PhaseValues step = after.current(0, 1).minus(before.current(0, 1));
    for (int other = 1; other < before.channels().size() - 1 && step.size() > 0; other++) {
      Phasor part = after.current(other, 1).minus(before.current(other, 1)).over(step);
      boolean mirrored = part.plus(Phasor.ONE).abs() < SWITCHED_TOO;
      if (mirrored
          ? delivered(before, after, 0) > delivered(before, after, other)
          : part.abs() > SWITCHED_TOO) {
        return false;
      }
    }
    return true;
  }

  private static double delivered(State before, State after, int current) {
    return -before.current(current, 1).dot(before.voltage(1)).re()
        - after.current(current, 1).dot(after.voltage(1)).re();
  }

  /** Shows the user a stretch that was used, to a hundredth of a second. */
  private static void show(MeteredBus bus, String party, boolean on, double from, double to) {
    String label = on ? tr("{0} on", party) : tr("{0} off", party);
    bus.findings().stretch(label, Math.round(100 * from) / 100.0, Math.round(100 * to) / 100.0);
  }

  /** The currents of all the parties, with this party's first. */
  private static List<Function<Capture, Spectrum>> currents(MeteredBus bus, String party) {
    return Stream.concat(Stream.of(party), bus.parties().stream())
        .distinct()
        .<Function<Capture, Spectrum>>map(name -> capture -> capture.current(name))
        .toList();
  }
}
