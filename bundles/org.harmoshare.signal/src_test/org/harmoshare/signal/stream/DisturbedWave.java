package org.harmoshare.signal.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.signal.Phasor;

/** A voltage with known harmonics, and a few random disturbances. */
final class DisturbedWave {
  static final double VOLTS = 230;

  private enum Kind {
    OUTAGE,
    DIP,
    PHASE_JUMP,
    FREQUENCY_STEP,
    CLIPPING,
    MISSING_SAMPLES
  }

  /**
   * A disturbance from one time to another, with its size. A jump or a step lasts no time, and
   * stays.
   */
  private record Event(Kind kind, double from, double to, double size) {
    boolean covers(double time) {
      return time >= from && time < to;
    }
  }

  final double rate;
  final double frequency;
  final double seconds = 20;

  /** By order, as parts of the fundamental. */
  final SortedMap<Integer, Phasor> harmonics = new TreeMap<>();

  private final List<Event> events = new ArrayList<>();
  private final Random noise;

  DisturbedWave(long seed) {
    Random random = new Random(seed * 7919);
    noise = new Random(seed);
    rate =
        new double[] {
              1000, 1200, 1920, 3200, 4000, 5000, 6400, 7680, 10_000, 15_360, 25_600, 44_100
            }
            [(int) (seed % 12)];
    frequency = (random.nextBoolean() ? 50 : 60) + random.nextDouble(-0.5, 0.5);
    harmonics.put(1, new Phasor(1, 0));
    for (int order : new int[] {3, 5, 11, 25}) {
      if (order * (frequency + 2) < 0.4 * rate) {
        harmonics.put(order, Phasor.polar(random.nextDouble(0.005, 0.04), random.nextDouble(7)));
      }
    }
    for (int slot = 0; slot < 4; slot++) {
      Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
      double from = slot == 0 && random.nextBoolean() ? 0 : 5 * slot + random.nextDouble();
      double sign = random.nextBoolean() ? 1 : -1;
      events.add(
          switch (kind) {
            case OUTAGE ->
                new Event(
                    kind, from, from + random.nextDouble(0.02, 3), random.nextBoolean() ? 0 : 0.01);
            case DIP ->
                new Event(
                    kind, from, from + random.nextDouble(0.03, 1), random.nextDouble(0.2, 0.85));
            case PHASE_JUMP ->
                new Event(kind, from, from, sign * Math.toRadians(random.nextDouble(2, 60)));
            case FREQUENCY_STEP -> new Event(kind, from, from, sign * random.nextDouble(0.1, 1));
            case CLIPPING ->
                new Event(
                    kind, from, from + random.nextDouble(0.5, 2), random.nextDouble(0.7, 0.8));
            case MISSING_SAMPLES -> new Event(kind, from, from + random.nextDouble(0.002, 0.3), 0);
          });
    }
  }

  /** Whether a window lies well clear of every disturbance. */
  boolean isQuiet(double start, double end) {
    return events.stream()
        .noneMatch(event -> event.from() < end + 0.02 && event.to() > start - 0.02);
  }

  double at(double time) {
    double turn = 2 * Math.PI * frequency * time;
    for (Event event : events) {
      if (time >= event.from() && event.kind() == Kind.PHASE_JUMP) {
        turn += event.size();
      } else if (time >= event.from() && event.kind() == Kind.FREQUENCY_STEP) {
        turn += 2 * Math.PI * event.size() * (time - event.from());
      }
    }
    double value = 0;
    for (Map.Entry<Integer, Phasor> harmonic : harmonics.entrySet()) {
      value += harmonic.getValue().rotate(harmonic.getKey() * turn).re();
    }
    for (Event event : events) {
      value = event.covers(time) ? disturbed(event, value) : value;
    }
    return Math.sqrt(2) * VOLTS * value;
  }

  /** A dead input holds noise, and may hold hum. */
  private double disturbed(Event event, double value) {
    return switch (event.kind()) {
      case OUTAGE -> event.size() * value + 0.001 * noise.nextGaussian();
      case DIP -> event.size() * value;
      case CLIPPING -> Math.max(-event.size(), Math.min(event.size(), value));
      case MISSING_SAMPLES -> Double.NaN;
      case PHASE_JUMP, FREQUENCY_STEP -> value;
    };
  }

  @Override
  public String toString() {
    return rate + " samples a second, " + frequency + " Hz, " + events;
  }
}
