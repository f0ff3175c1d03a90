package org.harmoshare.network.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.signal.Phasor;

/**
 * An impedance against frequency, in positive sequence.
 *
 * @param points in rising order, the resonances among them
 */
public record ImpedanceScan(List<Point> points, List<Resonance> resonances) {
  /** The grid's points to an order, and the orders to within which a resonance is then placed. */
  private record Fineness(int steps, double tolerance) {}

  private static final Fineness FINE = new Fineness(20, 1e-6);
  private static final Fineness COARSE = new Fineness(2, 0.05);

  /** Each point costs a factoring, so a network with more nodes than this is scanned coarsely. */
  private static final int MOST_NODES_FOR_FINE = 1000;

  /** The impedance, in ohms, at a multiple of the nominal frequency. */
  public record Point(double order, Phasor impedance) {}

  /** A peak, which is a parallel resonance, or a dip, which is a series one. */
  public record Resonance(Point at, boolean parallel) {}

  /**
   * From the fundamental to {@code maxOrder}, seen from one of {@link Circuit#buses}: 0 is the PCC.
   */
  public static ImpedanceScan of(Circuit circuit, int bus, int maxOrder) {
    return scan(
        multiple -> circuit.impedance(bus, multiple),
        maxOrder,
        circuit.nodeCount() > MOST_NODES_FOR_FINE ? COARSE : FINE);
  }

  /** Of any impedance, by the multiple of the nominal frequency. Several threads call it. */
  public static ImpedanceScan scan(DoubleFunction<Phasor> circuit, int maxOrder) {
    return scan(circuit, maxOrder, FINE);
  }

  private static ImpedanceScan scan(
      DoubleFunction<Phasor> circuit, int maxOrder, Fineness fineness) {
    List<Point> grid =
        IntStream.rangeClosed(fineness.steps(), maxOrder * fineness.steps())
            .parallel()
            .mapToObj(step -> point(circuit, (double) step / fineness.steps()))
            .filter(point -> point.impedance().isFinite())
            .toList();
    List<Resonance> resonances = new ArrayList<>();
    for (int i = 1; i + 1 < grid.size(); i++) {
      double here = grid.get(i).impedance().abs();
      double rise = here - grid.get(i - 1).impedance().abs();
      double next = grid.get(i + 1).impedance().abs() - here;
      if (Math.abs(rise) > 1e-9 * here && rise * next <= 0) {
        resonances.add(
            new Resonance(extreme(circuit, grid.get(i), Math.signum(rise), fineness), rise > 0));
      }
    }
    List<Point> points =
        Stream.concat(grid.stream(), resonances.stream().map(Resonance::at))
            .distinct()
            .sorted(Comparator.comparingDouble(Point::order))
            .toList();
    return new ImpedanceScan(points, resonances);
  }

  private static Point point(DoubleFunction<Phasor> circuit, double order) {
    return new Point(order, circuit.apply(order));
  }

  /** Climbs from a grid point to the peak beside it, or descends to the dip for a sign of −1. */
  private static Point extreme(
      DoubleFunction<Phasor> circuit, Point start, double sign, Fineness fineness) {
    Point best = start;
    for (double step = 0.5 / fineness.steps(); step > fineness.tolerance(); step /= 2) {
      best =
          Stream.of(best, point(circuit, best.order() - step), point(circuit, best.order() + step))
              .max(Comparator.comparingDouble(point -> sign * point.impedance().abs()))
              .orElseThrow();
    }
    return best;
  }
}
