package org.harmoshare.signal.conventions;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;

/**
 * How unlikely a circuit is, in points. Each unusual fact adds −ln of its odds, so that a point
 * stands for odds of e to 1, and the points of separate facts add up. The odds are our own
 * judgement.
 */
public final class CircuitOdds {
  /** One bus in five turns A-C-B, or has its leads so. */
  private static final double BACKWARDS = 1.5;

  /** A feeder's probes are reversed or on other phases, or those of all feeders alike. */
  private static final double MISWIRED = 2.5;

  /** The load that the plants switch leads. */
  private static final double LEADING = 3;

  /** A plant's current is far from its voltage, as when it exports. */
  private static final double NO_LOAD = 4;

  /** The bus resonates below order 7. Above that, it often does. */
  private static final double RESONANT = 2.5;

  private static final int LOW_ORDER = 7;

  /** A capacitive impedance rises with the order, which takes two more resonances. */
  private static final double RISING = 2.5;

  /** At one order, the rest of the network has a negative resistance. */
  private static final double ACTIVE = 2.5;

  /** For each factor of e in the scatter. */
  private static final double SCATTER = 6;

  /** In degrees: a fact counts in full once an angle is this far on the wrong side. */
  private static final double DOUBT = 15;

  /** In degrees: the most by which a load lags or leads. */
  private static final double LOAD = 70;

  /** A fault that turns a current of order h by {@code all} + h·{@code each} degrees. */
  private record PhaseShift(double all, double each, double points) {
    PhaseShift and(PhaseShift other) {
      return new PhaseShift(all + other.all, each + other.each, other.points);
    }

    /** The true angle of a power or an impedance, which turn against their current. */
    double degrees(Phasor value, int order) {
      return Math.IEEEremainder(value.degrees() - all - order * each, 360);
    }
  }

  private static final List<PhaseShift> WIRINGS =
      List.of(
          new PhaseShift(0, 0, 0),
          new PhaseShift(180, 0, MISWIRED),
          new PhaseShift(0, 120, MISWIRED),
          new PhaseShift(0, -120, MISWIRED));

  /** The shifts by a fundamental that lags by 10° to 40°, and was not logged. */
  private static final List<PhaseShift> LAGS =
      IntStream.rangeClosed(2, 8).mapToObj(n -> new PhaseShift(0, -5.0 * n, 0)).toList();

  private CircuitOdds() {}

  /**
   * The points with the wiring that fits best, lest a fault of wiring pass for a convention.
   *
   * @param unreferred whether the harmonics count from fundamentals whose angles are not known
   */
  public static double against(List<ApparentCircuit> meters, boolean unreferred) {
    List<ApparentCircuit.Feeder> feeders =
        meters.stream().flatMap(one -> one.feeders().stream()).toList();
    // Whether loads lead and whether the bus resonates are one fact each, which the feeders share.
    long loads = feeders.stream().filter(feeder -> isLoad(feeder.power())).count();
    long sources =
        feeders.stream()
            .filter(feeder -> !feeder.impedances().headMap(LOW_ORDER + 1).isEmpty())
            .count();
    double best = Double.POSITIVE_INFINITY;
    for (PhaseShift common : WIRINGS) {
      double points = common.points();
      for (ApparentCircuit.Feeder feeder : feeders) {
        double least = Double.POSITIVE_INFINITY;
        for (PhaseShift own : unreferred ? LAGS : WIRINGS) {
          PhaseShift shift = common.and(own);
          double facts = shift.points() + ofPower(feeder, shift, Math.max(1, loads));
          least = Math.min(least, facts + ofImpedances(feeder, shift, sources));
        }
        points += least;
      }
      best = Math.min(best, points);
    }
    return best
        + BACKWARDS * meters.stream().filter(one -> one.rotation() < 0).count() / meters.size()
        + SCATTER * meters.stream().mapToDouble(ApparentCircuit::scatter).sum();
  }

  private static boolean isLoad(Phasor power) {
    return Math.abs(power.degrees()) < LOAD;
  }

  /** A bank or a reactor, at ±90°, counts the same in either sign. */
  private static double ofPower(ApparentCircuit.Feeder feeder, PhaseShift shift, long loads) {
    if (!feeder.power().isFinite()) {
      return 0;
    }
    double lag = shift.degrees(feeder.power(), 1);
    return Math.abs(lag) < LOAD ? LEADING * beyond(-lag) / loads : NO_LOAD;
  }

  private static double ofImpedances(
      ApparentCircuit.Feeder feeder, PhaseShift shift, long sources) {
    double active = 0;
    double resonant = 0;
    double rising = 0;
    double capacitiveBelow = Double.POSITIVE_INFINITY;
    for (Map.Entry<Integer, Phasor> impedance : feeder.impedances().entrySet()) {
      int order = impedance.getKey();
      double degrees = shift.degrees(impedance.getValue(), order);
      double capacitive = beyond(-degrees - DOUBT);
      active += ACTIVE * beyond((Math.abs(degrees) - 90) / 2);
      if (order == feeder.impedances().firstKey() && order <= LOW_ORDER) {
        resonant = RESONANT * capacitive;
      }
      if (impedance.getValue().abs() > capacitiveBelow) {
        rising = Math.max(rising, RISING * capacitive);
      }
      capacitiveBelow = capacitive == 1 ? impedance.getValue().abs() : Double.POSITIVE_INFINITY;
    }
    return active + (resonant + rising) / Math.max(1, sources);
  }

  private static double beyond(double degrees) {
    return Math.max(0, Math.min(1, degrees / DOUBT));
  }
}
