package org.harmoshare.methods.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.harmoshare.signal.Phasor;

/**
 * A plant that is switched on a bus with a drifting background and a neighbour's converter, sampled
 * as a recorder would.
 */
final class SwitchedPlant {
  static final List<Integer> ORDERS = List.of(5, 7, 11, 13);
  private static final double RATE = 3200;
  private static final double VOLTS = 230;

  private final Random random;
  private final int phases;
  private final double reactance;
  private final double resistance;
  private final double resonance;
  private final double load;
  private final double[] times;
  private final double seconds;
  private final Map<Integer, Order> orders = new TreeMap<>();
  private final StringBuilder text = new StringBuilder();

  /** One order's circuit, and the sums that give the plant's true share of it. */
  private final class Order {
    private final int order;
    private final Phasor source;
    private final Phasor neighbour;
    private final Phasor[] answers =
        Stream.generate(() -> any(0.1, 0.5)).limit(4).toArray(Phasor[]::new);
    private final Phasor toLevel = any(1, 4);
    private final double drift = random.nextDouble(0.002, 0.03);
    private Phasor background;
    private Phasor voltage = Phasor.ZERO;
    private Phasor current = Phasor.ZERO;
    private double own;
    private double all;

    Order(int order) {
      this.order = order;
      source = any(0.5, 1.2).times(load / order);
      neighbour = any(0.1, 0.8).times(load / order);
      background = any(0.02, 0.12).times(VOLTS / order);
    }

    /**
     * The converters follow the angle of the bus's fundamental, and answer to its level, to the
     * harmonic and to its conjugate.
     */
    void solve(boolean on, Phasor fundamental) {
      background =
          background.times(
              Phasor.ONE.plus(
                  new Phasor(random.nextGaussian(), random.nextGaussian())
                      .times(drift * Math.sqrt(16 / RATE))));
      Phasor turn = Phasor.polar(1, order * fundamental.radians());
      Phasor level = Phasor.ONE.plus(toLevel.times(fundamental.abs() / VOLTS - 1));
      Phasor admittance = new Phasor(on ? 0.3 * load / VOLTS : 0, 0);
      for (int pass = 0; pass < 6; pass++) {
        Phasor mine = on ? answering(source, 0, turn) : Phasor.ZERO;
        Phasor others =
            answering(neighbour, 2, turn).times(level).plus(background.over(supply(order)));
        voltage = mine.plus(others).over(rest(order).inverse().plus(admittance));
        current = voltage.times(admittance).minus(mine);
      }
      own -= current.times(rest(order)).times(voltage.conjugate()).re();
      all += voltage.absSquared();
    }

    private Phasor answering(Phasor steady, int first, Phasor turn) {
      Phasor seen = voltage.over(turn);
      return steady
          .plus(
              seen.times(answers[first])
                  .plus(seen.conjugate().times(answers[first + 1]))
                  .times(steady.abs() * order / VOLTS))
          .times(turn);
    }
  }

  SwitchedPlant(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    phases = seed % 3 == 0 ? 3 : 1;
    reactance = random.nextDouble(0.02, 0.2);
    resistance = reactance * random.nextDouble(0.1, 1.5);
    resonance = random.nextDouble(8, 40);
    load = random.nextDouble(0.004, 0.03) * VOLTS / reactance;
    times = new double[random.nextInt(1, 5)];
    Arrays.setAll(times, i -> (i == 0 ? 0 : times[i - 1]) + random.nextDouble(0.5, 1.2));
    seconds = times[times.length - 1] + random.nextDouble(0.6, 1.2);
    ORDERS.forEach(order -> orders.put(order, new Order(order)));
    record();
  }

  int switchings() {
    return times.length;
  }

  boolean isSinglePhase() {
    return phases == 1;
  }

  String csv() {
    return text.toString();
  }

  double emission(int order) {
    return 100 * orders.get(order).own / orders.get(order).all;
  }

  Phasor rest(int order) {
    return supply(order)
        .inverse()
        .plus(new Phasor(0.02, order / (resonance * resonance)).times(1 / reactance))
        .inverse();
  }

  private Phasor supply(int order) {
    return new Phasor(resistance, order * reactance);
  }

  private Phasor any(double least, double most) {
    return Phasor.polar(random.nextDouble(least, most), random.nextDouble(2 * Math.PI));
  }

  private void record() {
    text.append(
        phases == 1
            ? "Time (s),V (V),I (A)\n"
            : "Time (s),Va (V),Ia (A),Vb (V),Ib (A),Vc (V),Ic (A)\n");
    double frequency = random.nextDouble(49.8, 50.2);
    double slope = random.nextDouble(-0.01, 0.01);
    double noise = random.nextDouble(1e-4, 1e-3);
    double inrush = random.nextDouble(1, 6) * load;
    double decay = random.nextDouble(0.01, 0.05);
    Phasor drawn = Phasor.polar(load, random.nextDouble(-0.7, 0));
    double angle = random.nextDouble(2 * Math.PI);
    for (int n = 0; n < seconds * RATE; n++) {
      double time = n / RATE;
      int passed = (int) Arrays.stream(times).filter(at -> at <= time).count();
      boolean on = passed % 2 == 1;
      double fading = passed == 0 ? 0 : Math.exp((times[passed - 1] - time) / decay);
      Phasor current = on ? drawn.plus(new Phasor(0, -inrush * fading)) : Phasor.ZERO;
      Phasor voltage = new Phasor(VOLTS, 0).minus(current.times(supply(1)));
      if (n % 16 == 0) {
        orders.values().forEach(order -> order.solve(on, voltage));
      }
      angle += 2 * Math.PI * (frequency + slope * time) / RATE;
      text.append(time);
      for (int p = 0; p < phases; p++) {
        double at = angle - p * 2 * Math.PI / 3;
        double volts =
            voltage.rotate(at).re()
                + 0.02 * VOLTS * fading * fading * Math.cos(resonance * at)
                + noise * VOLTS * random.nextGaussian();
        double amperes =
            current.rotate(at).re()
                + (on ? 0.4 * inrush * fading * (1 + Math.cos(2 * at)) : 0)
                + noise * load * random.nextGaussian();
        for (Order order : orders.values()) {
          volts += order.voltage.rotate(order.order * at).re();
          amperes += order.current.rotate(order.order * at).re();
        }
        text.append(',')
            .append((float) (Math.sqrt(2) * volts))
            .append(',')
            .append((float) (Math.sqrt(2) * amperes));
      }
      text.append('\n');
    }
  }
}
