package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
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
    SortedSet<Integer> logged = common(bus, bus.voltages(), Trend.Part.MAGNITUDE);
    List<Integer> noise = logged.stream().filter(order -> isNoise(bus, order)).toList();
    noise.forEach(logged::remove);
    SortedSet<Integer> magnitudes =
        within(logged, common(bus, bus.currents(), Trend.Part.MAGNITUDE));
    SortedSet<Integer> angles = within(magnitudes, common(bus, bus.all(), Trend.Part.ANGLE));
    SortedSet<Integer> active =
        within(logged, common(bus, bus.currents(), Trend.Part.ACTIVE_POWER));
    SortedSet<Integer> powers =
        within(active, common(bus, bus.currents(), Trend.Part.REACTIVE_POWER));
    LoggedOrders found =
        !angles.isEmpty()
            ? new LoggedOrders(Readings.Kind.PHASORS, angles, noise)
            : !powers.isEmpty()
                ? new LoggedOrders(Readings.Kind.POWERS, powers, noise)
                : new LoggedOrders(Readings.Kind.MAGNITUDES, magnitudes, noise);
    if (found.kind == Readings.Kind.MAGNITUDES) {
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

  private static void requireNoStrayAngles(LoggedBus bus, Set<Integer> orders) {
    List<String> lacking =
        bus.all().stream()
            .filter(
                tap ->
                    Collections.disjoint(
                        orders, bus.trend().orders(Trend.Part.ANGLE, tap.channel())))
            .map(bus::name)
            .toList();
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

  private static SortedSet<Integer> common(LoggedBus bus, List<Wiring.Tap> taps, Trend.Part part) {
    SortedSet<Integer> orders =
        new TreeSet<>(IntStream.rangeClosed(2, SpectralAnalysis.MAX_ORDER).boxed().toList());
    taps.forEach(tap -> orders.retainAll(bus.trend().orders(part, tap.channel())));
    return orders;
  }

  private static SortedSet<Integer> within(SortedSet<Integer> some, Set<Integer> others) {
    SortedSet<Integer> both = new TreeSet<>(some);
    both.retainAll(others);
    return both;
  }
}
