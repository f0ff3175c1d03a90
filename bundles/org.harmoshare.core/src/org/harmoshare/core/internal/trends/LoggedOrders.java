package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Trend;

/**
 * What was logged of the harmonics, and at which orders.
 *
 * @param shared by rising order
 * @param noise those at which the voltage is too small to share
 */
public record LoggedOrders(Readings.Kind kind, SortedSet<Integer> shared, List<Integer> noise) {
  /**
   * A meter of class A may be off by 0.05 % of the fundamental, so an order below this is its own
   * error.
   */
  private static final double FLOOR = 2e-4;

  static LoggedOrders of(LoggedBus bus, TrendFindings findings) {
    List<Integer> harmonics = IntStream.rangeClosed(2, SpectralAnalysis.MAX_ORDER).boxed().toList();
    SortedSet<Integer> logged = common(harmonics, bus, bus.voltages(), Trend.Part.MAGNITUDE);
    List<Integer> noise = logged.stream().filter(order -> isNoise(bus, order)).toList();
    noise.forEach(logged::remove);
    SortedSet<Integer> magnitudes = common(logged, bus, bus.currents(), Trend.Part.MAGNITUDE);
    SortedSet<Integer> angles = common(magnitudes, bus, bus.all(), Trend.Part.ANGLE);
    SortedSet<Integer> active = common(logged, bus, bus.currents(), Trend.Part.ACTIVE_POWER);
    SortedSet<Integer> powers = common(active, bus, bus.currents(), Trend.Part.REACTIVE_POWER);
    LoggedOrders found = new LoggedOrders(Readings.Kind.MAGNITUDES, magnitudes, noise);
    if (!angles.isEmpty()) {
      found = new LoggedOrders(Readings.Kind.PHASORS, angles, noise);
    } else if (!powers.isEmpty()) {
      found = new LoggedOrders(Readings.Kind.POWERS, powers, noise);
    } else {

      requireNoStrayAngles(bus, magnitudes);
      if (!active.isEmpty()) {
        findings.warn(
            tr(
                "{0}: it has the harmonics' active powers, but a share needs their reactive powers too.",
                bus.source()));
      }
    }
    if (found.shared.isEmpty()) {
      throw new BadInputException(
          bus.source(),
          tr(
              "no harmonic is logged for the voltage and for every current, or none is above the meter's own error."));
    }
    logged.removeAll(found.shared);
    if (!logged.isEmpty()) {
      findings.warn(
          tr(
              "{0}: orders {1} are left out, since not every channel has all that the others have.",
              bus.source(), logged));
    }
    return found;
  }

  List<Integer> withFundamental() {
    return Stream.concat(Stream.of(1), shared.stream()).toList();
  }

  private static void requireNoStrayAngles(LoggedBus bus, Set<Integer> orders) {
    Predicate<Wiring.Tap> lacks =
        tap -> common(orders, bus, List.of(tap), Trend.Part.ANGLE).isEmpty();
    List<String> lacking = bus.all().stream().filter(lacks).map(bus::name).toList();
    if (lacking.size() < bus.all().size() && !lacking.isEmpty()) {
      throw new BadInputException(
          bus.source(),
          tr(
              "the angles have no reference, since these channels have none: {0}. Export the angles of the voltage and of every current.",
              lacking));
    }
  }

  private static boolean isNoise(LoggedBus bus, int order) {
    return bus.voltages().stream()
        .allMatch(tap -> bus.level(tap, order) <= FLOOR * bus.level(tap, 1));
  }

  /** Those of some orders at which all the channels have a part. */
  private static SortedSet<Integer> common(
      Collection<Integer> some, LoggedBus bus, List<Wiring.Tap> taps, Trend.Part part) {
    SortedSet<Integer> orders = new TreeSet<>(some);
    taps.forEach(tap -> orders.retainAll(bus.trend().orders(part, tap.channel())));
    return orders;
  }
}
