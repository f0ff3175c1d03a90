package org.harmoshare.signal.conventions;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * One meter's angles, turned from any convention into those of phasors against the fundamental of
 * its first voltage. An angle θ of order h that counts from a fundamental at θ₁ becomes θ + h·θ₁.
 * The thresholds are our own judgement.
 */
public final class MeterAngles {
  /**
   * Three phases have no zero sequence if they are balanced, 1/3 of their squares in it if only one
   * carries current, and 4/9 if a probe is reversed. With more, each has its own reference.
   */
  private static final double IN_PHASE = 0.5;

  /** By this much the harmonics must be steadier as logged, to count as referred already. */
  private static final double CLEARLY = 0.02;

  /** Halfway between angles that carry on and random ones. */
  private static final double STEADY = 0.5;

  /** The largest harmonics say all that can be said. */
  private static final int ORDERS = 4;

  private final MeterLog log;
  private final Meter meter;

  /** The largest harmonics with angles, less the triplens, which are alike in every phase. */
  final List<Integer> orders;

  /** Whether the angles carry on between readings, so that their changes mean anything. */
  final boolean steady;

  private final BitSet hasFundamental = new BitSet();
  private final boolean fundamentalsInPhase;
  private final boolean currentFundamentalsInPhase;
  private final boolean currentsInPhase;
  private final boolean ownPhase;
  private final boolean byClock;
  private final boolean onlyByClock;

  public MeterAngles(MeterLog log, Meter meter) {
    this.log = log;
    this.meter = meter;
    SortedSet<Integer> harmonics = log.ordersWithAngles(meter.channels()).tailSet(2);
    orders = largest(log, meter, harmonics);
    for (int channel : meter.phases().keySet()) {
      hasFundamental.set(channel, log.ordersWithAngles(List.of(channel)).contains(1));
    }
    List<List<Integer>> voltages = List.of(meter.voltages());
    fundamentalsInPhase = isInPhase(voltages, List.of(1));
    currentFundamentalsInPhase = fundamentalsInPhase || isInPhase(meter.feeders(), List.of(1));
    currentsInPhase = isInPhase(meter.feeders().isEmpty() ? voltages : meter.feeders(), orders);
    ownPhase = fundamentalsInPhase || (currentsInPhase && isInPhase(voltages, orders));
    // Some meters refer the harmonics to the voltage, and log the fundamental against their clock.
    int order = orders.isEmpty() ? harmonics.stream().findFirst().orElse(1) : orders.get(0);
    double asLogged = steadiness(order, 0);
    double turned = steadiness(order, order);
    byClock = !(asLogged >= turned + CLEARLY);
    onlyByClock = turned > asLogged + CLEARLY;
    steady = asLogged > STEADY || turned > STEADY;
  }

  /** The largest few of some harmonics, by the size of their voltage. */
  static List<Integer> largest(MeterLog log, Meter meter, SortedSet<Integer> harmonics) {
    Map<Integer, Double> levels = new HashMap<>();
    harmonics.forEach(order -> levels.put(order, log.level(meter.voltages().get(0), order)));
    return harmonics.stream()
        .filter(order -> order % 3 != 0)
        .sorted(Comparator.comparingDouble(order -> -levels.getOrDefault(order, 0.0)))
        .limit(ORDERS)
        .toList();
  }

  public Meter meter() {
    return meter;
  }

  public boolean hasFundamental(int channel) {
    return hasFundamental.get(channel);
  }

  /** The reference of the voltages' harmonics, as their three phases show it. */
  public AngleReference ofVoltages() {
    return ownPhase ? AngleReference.OWN_PHASE : AngleReference.FIRST_VOLTAGE;
  }

  /** An order at which the three voltages have one reference; 0 if there is none. */
  int showingRotation() {
    if (meter.voltages().size() != 3 || fundamentalsInPhase) {
      return 0;
    }
    if (hasFundamental(meter.voltages().get(1))) {
      return 1;
    }
    return ownPhase || orders.isEmpty() ? 0 : orders.get(0);
  }

  /** Whether three phases are as that reference would leave them. One phase allows any. */
  public boolean allows(AngleReference reference) {
    boolean tells = meter.voltages().size() == 3 && !orders.isEmpty() && !meter.feeders().isEmpty();
    return switch (reference) {
      case FIRST_VOLTAGE -> !ownPhase && !currentsInPhase;
      case OWN_PHASE -> ownPhase || !tells;
      case OWN_CHANNEL -> !orders.isEmpty() && !onlyByClock && (ownPhase || !tells);
      default -> !orders.isEmpty() && (ownPhase || currentsInPhase || !tells);
    };
  }

  /**
   * The angle in degrees, if the log is in that convention.
   *
   * @param sign 1 if the meter counts lead as positive, and −1 if lag
   */
  public double decoded(AngleReference reference, int sign, int channel, int order, int reading) {
    int phase = meter.phases().getOrDefault(channel, 0);
    int voltage = meter.voltages().get(phase);
    double own = sign * log.angle(channel, order, reading);
    int relative = reference.againstVoltage();
    if (order == 1 && channel == voltage) {
      return shift(phase, sign, reading);
    }
    if (order == 1) {
      return currentFundamentalsInPhase || (relative != 0 && meter.voltages().size() < 3)
          ? shift(phase, sign, reading) + (relative < 0 ? -own : own)
          : own - sign * origin(reading);
    }
    if (channel != voltage && relative != 0) {
      return decoded(reference, sign, voltage, order, reading) + relative * own;
    }
    if (reference == AngleReference.OWN_CHANNEL && hasFundamental.get(channel)) {
      return own + order * decoded(reference, sign, channel, 1, reading);
    }
    if (reference != AngleReference.FIRST_VOLTAGE && (relative == 0 || ownPhase)) {
      return own + order * shift(phase, sign, reading);
    }
    return byClock ? own - order * sign * origin(reading) : own;
  }

  /** The fundamental of a phase's voltage, against that of the first. */
  private double shift(int phase, int sign, int reading) {
    int voltage = meter.voltages().get(phase);
    return hasFundamental.get(voltage)
        ? sign * (log.angle(voltage, 1, reading) - origin(reading))
            - (fundamentalsInPhase ? 120 * phase : 0)
        : -120 * phase;
  }

  private double origin(int reading) {
    int first = meter.voltages().get(0);
    return hasFundamental.get(first) ? log.angle(first, 1, reading) : 0;
  }

  /** Whether sets of three channels are mostly of zero sequence, as they were logged. */
  private boolean isInPhase(List<List<Integer>> sets, List<Integer> some) {
    return meter.voltages().size() == 3
        && sets.stream()
                .mapToDouble(set -> zeroSequence(set, some))
                .filter(Double::isFinite)
                .average()
                .orElse(0)
            > IN_PHASE;
  }

  /** Σ|Xa + Xb + Xc|² / 3Σ(|Xa|² + |Xb|² + |Xc|²). */
  private double zeroSequence(List<Integer> set, List<Integer> some) {
    double zero = 0;
    double all = 0;
    for (int order : some) {
      for (int i : log.sample()) {
        PhaseValues values = PhaseValues.of(3, p -> phasor(set.get(p), order, i));
        if (Double.isFinite(values.meanSquare())) {
          zero += values.zeroSequence().meanSquare();
          all += values.meanSquare();
        }
      }
    }
    return zero / all;
  }

  private Phasor phasor(int channel, int order, int reading) {
    return Phasor.polarDegrees(
        meter.gain(channel) * log.magnitude(channel, order, reading),
        log.angle(channel, order, reading));
  }

  /** 1 if θ − turns·θ₁ of the first voltage carries on between readings, and 0 if it is random. */
  private double steadiness(int order, int turns) {
    int first = meter.voltages().get(0);
    IntToDoubleFunction angle =
        i -> log.angle(first, order, i) - (turns == 0 ? 0 : turns * log.angle(first, 1, i));
    double[] angles = IntStream.of(log.pairs()).mapToDouble(angle).toArray();
    return IntStream.range(0, angles.length / 2)
        .mapToDouble(n -> Math.cos(Math.toRadians(angles[2 * n + 1] - angles[2 * n])))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
