package org.harmoshare.methods.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * The prior distribution of a plant's passive circuit, before any measurement at harmonic orders. A
 * circuit is a function of a point x whose coordinates are independent standard normal values.
 * Sizes are per unit of the plant's load.
 *
 * <p>The figures are engineering judgements, and come from no survey of plants. They were made
 * wide, and then checked by the coverage of the intervals on simulated plants.
 *
 * @param load the size of the plant's admittance at the fundamental, in siemens
 * @param loadSpread the standard deviation of the logarithm of that size
 * @param supply roughly the short-circuit admittance behind it; 0 for a plant alone
 * @param stated its capacitors; null if they are not known
 * @param filters whether a bank that is not stated may be tuned to a harmonic
 */
public record PlantPrior(
    double load, double loadSpread, double supply, @Nullable List<Bank> stated, boolean filters) {

  /** The {@code loadSpread} of a plant whose fundamental current is metered. */
  public static final double METERED_SPREAD = 0.3;

  /** The {@code loadSpread} of all that hangs on a supply, which is only guessed from its size. */
  public static final double SUPPLIED_SPREAD = 1.3;

  /** A feeder is anything from a short cable to a transformer of 6 %. */
  private static final LogNormal FEEDER_X = new LogNormal(Axis.FEEDER_X, 0.012, 1.6);

  private static final LogNormal FEEDER_R_OVER_X = new LogNormal(Axis.FEEDER_R, 0.4, 0.8);

  /** Motors are anything from most of the load, at a locked-rotor 0.2 per unit, to little of it. */
  private static final LogNormal MOTOR_X = new LogNormal(Axis.MOTOR_X, 1.5, 1);

  private static final LogNormal MOTOR_R_OVER_X = new LogNormal(Axis.MOTOR_R, 0.5, 0.8);

  /** Converters and motors damp little, so only a part of the active power acts as a resistor. */
  private static final LogNormal CONDUCTANCE = new LogNormal(Axis.RESISTIVE, 0.35, 1);

  /** A bank's resistance over its capacitors' reactance. */
  private static final LogNormal BANK_LOSSES = new LogNormal(Axis.LOSSES, 0.008, 0.9);

  /** Two plants in three correct their power factor, with up to about half of their load. */
  private static final Ramp BANK = new Ramp(Axis.BANK, -0.45, 0.2);

  /** One plant in nine has a bank, a filter or a long cable on the bus itself. */
  private static final Ramp BUS_BANK = new Ramp(Axis.BUS_BANK, 1.2, 0.25);

  /** A stated bank may have a step out of service, and its reactor has a tolerance. */
  private static final LogNormal STATED_BANK = new LogNormal(Axis.BANK, 1, 0.15);

  private static final LogNormal STATED_REACTOR = new LogNormal(Axis.BANK_REACTOR, 1, 0.05);

  /** The reactors that are sold are of 5.67, 7 and 14 %. Smaller ones make a tuned filter. */
  private static final double SMALLEST_DETUNING = 0.055;

  private static final double USUAL_DETUNING = 0.07;
  private static final double MOST_ADDED_DETUNING = 0.2;

  /** A supply's reactance is as roughly measured, and X/R is about 8 behind a transformer. */
  private static final LogNormal SUPPLY_X = new LogNormal(Axis.SUPPLY_X, 1, 1);

  private static final LogNormal SUPPLY_R_OVER_X = new LogNormal(Axis.SUPPLY_R, 0.12, 0.8);

  /** In three supplies of four, the resistance rises as a power of the order, of at most 1. */
  private static final Ramp SKIN_EFFECT = new Ramp(Axis.SKIN, -0.7, 0.35);

  /** The coordinates. Those of the supply come last, since a plant alone does without them. */
  private enum Axis {
    LOAD,
    RESISTIVE,
    MOTOR_X,
    MOTOR_R,
    FEEDER_X,
    FEEDER_R,
    LOSSES,
    BANK,
    BANK_REACTOR,
    BUS_BANK,
    BUS_BANK_REACTOR,
    SUPPLY_X,
    SUPPLY_R,
    SKIN
  }

  /** The value median·exp(spread·x), for the coordinate x. */
  private record LogNormal(Axis axis, double median, double spread) {
    double at(double[] point) {
      return median * Math.exp(spread * point[axis.ordinal()]);
    }
  }

  /** The value scale·slope·max(0, x − threshold), for a part that may be absent. */
  private record Ramp(Axis axis, double threshold, double slope) {
    double at(double[] point, double scale) {
      return slope * scale * Math.max(0, point[axis.ordinal()] - threshold);
    }
  }

  public int dimensions() {
    return supply > 0 ? Axis.values().length : Axis.SUPPLY_X.ordinal();
  }

  public PassiveCircuit at(double[] point) {
    double size = new LogNormal(Axis.LOAD, load, loadSpread).at(point);
    Bank busBank =
        stated != null
            ? Bank.NONE
            : new Bank(BUS_BANK.at(point, size), detuning(Axis.BUS_BANK_REACTOR, point));
    return new PassiveCircuit(
        supply > 0 ? series(1 / supply * SUPPLY_X.at(point), SUPPLY_R_OVER_X.at(point)) : null,
        supply > 0 ? Math.min(1, SKIN_EFFECT.at(point, 1)) : 0,
        series(FEEDER_X.at(point) / size, FEEDER_R_OVER_X.at(point)),
        CONDUCTANCE.at(point) * size,
        series(MOTOR_X.at(point) / size, MOTOR_R_OVER_X.at(point)),
        banks(size, point),
        busBank,
        BANK_LOSSES.at(point));
  }

  /** The median circuit, with the capacitors that are stated and no others. */
  public PassiveCircuit usual() {
    return new PlantPrior(load, 0, supply, Objects.requireNonNullElse(stated, List.of()), filters)
        .at(new double[dimensions()]);
  }

  public PassiveCircuit sample(RandomGenerator random) {
    return at(DoubleStream.generate(random::nextGaussian).limit(dimensions()).toArray());
  }

  private List<Bank> banks(double size, double[] point) {
    if (stated == null) {
      return List.of(new Bank(BANK.at(point, size), detuning(Axis.BANK_REACTOR, point)));
    }
    List<Bank> banks = new ArrayList<>(stated.size());
    for (Bank bank : stated) {
      banks.add(
          new Bank(
              bank.susceptance() * STATED_BANK.at(point),
              bank.detuning() * STATED_REACTOR.at(point)));
    }
    return banks;
  }

  /**
   * Half of all banks have a reactor. The first ramp passes through the tuned filters, one bank in
   * nine, and the second spreads the others over the reactors that are sold.
   */
  private double detuning(Axis reactor, double[] point) {
    double tuned = new Ramp(reactor, 0, 0.2).at(point, 1);
    double added = Math.min(MOST_ADDED_DETUNING, new Ramp(reactor, 0.275, 0.035).at(point, 1));
    if (filters) {
      return Math.min(SMALLEST_DETUNING, tuned) + added;
    }
    return tuned > 0 ? USUAL_DETUNING + added : 0;
  }

  private static Phasor series(double reactance, double ratio) {
    return new Phasor(ratio * reactance, reactance);
  }
}
