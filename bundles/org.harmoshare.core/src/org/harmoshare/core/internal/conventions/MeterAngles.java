package org.harmoshare.core.internal.conventions;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Convention;
import org.harmoshare.core.recording.Convention.Reference;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Phasor;

/**
 * One meter's angles, turned from any convention into those of phasors against the fundamental of
 * its first voltage.
 */
final class MeterAngles {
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

  final Logged log;
  final Meter meter;

  /** The largest harmonics with angles, less the triplens, which are alike in every phase. */
  final List<Integer> orders;

  /** Whether the angles carry on between readings, so that their changes mean anything. */
  final boolean steady;

  private final boolean[] hasFundamental;
  private final Map<Integer, Integer> phases = new HashMap<>();
  private final boolean fundamentalsInPhase;
  private final boolean currentFundamentalsInPhase;
  private final boolean currentsInPhase;
  private final boolean ownPhase;
  private final boolean byClock;
  private final boolean onlyByClock;

  MeterAngles(Logged log, Meter meter) {
    this.log = log;
    this.meter = meter;
    SortedSet<Integer> harmonics = log.orders(Trend.Part.ANGLE, meter.channels()).tailSet(2);
    orders = largest(log, meter, harmonics);
    hasFundamental = new boolean[log.recording().channels().size()];
    for (int channel = 0; channel < hasFundamental.length; channel++) {
      hasFundamental[channel] = log.orders(Trend.Part.ANGLE, channel).contains(1);
    }
    pairPhases();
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

  /** Of some harmonics, by the size of their voltage. */
  static List<Integer> largest(Logged log, Meter meter, SortedSet<Integer> harmonics) {
    Map<Integer, Double> levels = new HashMap<>();
    harmonics.forEach(order -> levels.put(order, log.level(meter.voltages().get(0), order)));
    return harmonics.stream()
        .filter(order -> order % 3 != 0)
        .sorted(Comparator.comparingDouble(order -> -levels.getOrDefault(order, 0.0)))
        .limit(ORDERS)
        .toList();
  }

  /** The voltages and all the currents. */
  List<Integer> channels() {
    return List.copyOf(phases.keySet());
  }

  boolean hasFundamental(int channel) {
    return hasFundamental[channel];
  }

  /** The reference of the voltages' harmonics, as their three phases show it. */
  Reference ofVoltages() {
    return ownPhase ? Reference.OWN_PHASE : Reference.FIRST_VOLTAGE;
  }

  /** An order at which the three voltages have one reference; 0 if there is none. */
  int showingRotation() {
    if (meter.voltages().size() != 3 || fundamentalsInPhase) {
      return 0;
    }
    return hasFundamental[meter.voltages().get(1)]
        ? 1
        : ownPhase || orders.isEmpty() ? 0 : orders.get(0);
  }

  /** Whether three phases are as that reference would leave them. One phase allows any. */
  boolean allows(Reference reference) {
    boolean tells = meter.voltages().size() == 3 && !orders.isEmpty() && !meter.feeders().isEmpty();
    return switch (reference) {
      case FIRST_VOLTAGE -> !ownPhase && !currentsInPhase;
      case OWN_PHASE -> ownPhase || !tells;
      case OWN_CHANNEL -> !orders.isEmpty() && !onlyByClock && (ownPhase || !tells);
      default -> !orders.isEmpty() && (ownPhase || currentsInPhase || !tells);
    };
  }

  /** The angles in degrees, if the log is in that convention. */
  Trend.Values in(Reference reference, Convention.Sign sign) {
    return new Decoded(reference, sign == Convention.Sign.LAG_POSITIVE ? -1 : 1);
  }

  private final class Decoded implements Trend.Values {
    private final Reference reference;
    private final int sign;

    /** −1 or 1 if a current's angle counts to or from its voltage's, and otherwise 0. */
    private final int relative;

    Decoded(Reference reference, int sign) {
      this.reference = reference;
      this.sign = sign;
      relative =
          reference == Reference.VOLTAGE_LESS_CURRENT
              ? -1
              : reference == Reference.CURRENT_LESS_VOLTAGE ? 1 : 0;
    }

    @Override
    public double at(int channel, int order, int reading) {
      int phase = phases.getOrDefault(channel, 0);
      int voltage = meter.voltages().get(phase);
      double own = logged(channel, order, reading);
      if (order == 1) {
        boolean againstVoltage =
            currentFundamentalsInPhase || (relative != 0 && meter.voltages().size() < 3);
        return channel != voltage && againstVoltage
            ? shift(phase, reading) + (relative < 0 ? -own : own)
            : channel == voltage ? shift(phase, reading) : own - origin(reading);
      }
      if (channel != voltage && relative != 0) {
        return at(voltage, order, reading) + relative * own;
      }
      if (reference == Reference.OWN_CHANNEL && hasFundamental[channel]) {
        return own + order * at(channel, 1, reading);
      }
      if (reference != Reference.FIRST_VOLTAGE && (relative == 0 || ownPhase)) {
        return own + order * shift(phase, reading);
      }
      return byClock ? own - order * origin(reading) : own;
    }

    /** The fundamental of a phase's voltage, against that of the first. */
    private double shift(int phase, int reading) {
      int voltage = meter.voltages().get(phase);
      return hasFundamental[voltage]
          ? logged(voltage, 1, reading) - origin(reading) - (fundamentalsInPhase ? 120 * phase : 0)
          : -120 * phase;
    }

    private double origin(int reading) {
      int first = meter.voltages().get(0);
      return hasFundamental[first] ? logged(first, 1, reading) : 0;
    }

    private double logged(int channel, int order, int reading) {
      return sign * log.value(Trend.Part.ANGLE, channel, order, reading);
    }
  }

  /** A meter refers a current to the voltage of its own input, wherever the probe really is. */
  private void pairPhases() {
    List<Channel> channels = log.recording().channels();
    List<String> stated = meter.voltages().stream().map(c -> letter(channels.get(c))).toList();
    meter.voltages().forEach(voltage -> phases.put(voltage, meter.voltages().indexOf(voltage)));
    for (List<Integer> feeder : meter.feeders()) {
      List<Integer> own =
          feeder.stream().map(c -> stated.indexOf(letter(channels.get(c)))).toList();
      boolean named = own.stream().filter(phase -> phase >= 0).distinct().count() == own.size();
      IntStream.range(0, own.size())
          .forEach(p -> phases.put(feeder.get(p), named ? own.get(p) : p));
    }
    meter.spare().forEach(c -> phases.put(c, Math.max(0, stated.indexOf(letter(channels.get(c))))));
  }

  private static String letter(Channel channel) {
    return channel.phase().replaceFirst("N$", "");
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
        Phasor sum = Phasor.ZERO;
        double squares = 0;
        for (int channel : set) {
          Phasor value =
              Phasor.polarDegrees(
                  meter.gain(channel) * log.size(channel, order, i),
                  log.value(Trend.Part.ANGLE, channel, order, i));
          sum = sum.plus(value);
          squares += value.absSquared();
        }
        zero += sum.isFinite() ? sum.absSquared() : 0;
        all += sum.isFinite() ? 3 * squares : 0;
      }
    }
    return zero / all;
  }

  /** 1 if θ − turns·θ₁ of the first voltage carries on between readings, and 0 if it is random. */
  private double steadiness(int order, int turns) {
    int first = meter.voltages().get(0);
    double[] angles =
        IntStream.of(log.pairs())
            .mapToDouble(
                i ->
                    log.value(Trend.Part.ANGLE, first, order, i)
                        - (turns == 0 ? 0 : turns * log.value(Trend.Part.ANGLE, first, 1, i)))
            .toArray();
    return IntStream.range(0, angles.length / 2)
        .mapToDouble(n -> Math.cos(Math.toRadians(angles[2 * n + 1] - angles[2 * n])))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
