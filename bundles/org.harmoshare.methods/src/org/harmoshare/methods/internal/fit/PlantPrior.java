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
 * The circuits that plants are known to have, before any measurement at harmonic orders. Each is
 * named by a point whose coordinates are independent standard normal values.
 *
 * @param load the size of the plant's admittance at the fundamental, in siemens
 * @param loadSpread the standard deviation of the logarithm of that size
 * @param supply roughly the short-circuit admittance behind it; 0 for a plant alone
 * @param stated its capacitors; null if they are not known
 * @param filters whether a bank that is not stated may be tuned to a harmonic
 */
public record PlantPrior(
    double load, double loadSpread, double supply, @Nullable List<Bank> stated, boolean filters) {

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
    SKIN;

    double in(double[] point) {
      return point[ordinal()];
    }

    /** Log-normal about a median. */
    double about(double median, double spread, double[] point) {
      return median * Math.exp(spread * in(point));
    }

    /** Nothing up to a threshold, so that a part may be absent. */
    double beyond(double threshold, double slope, double[] point) {
      return slope * Math.max(0, in(point) - threshold);
    }
  }

  /** Which may have filters. */
  public PlantPrior(double load, double loadSpread, double supply, @Nullable List<Bank> stated) {
    this(load, loadSpread, supply, stated, true);
  }

  public int dimensions() {
    return supply > 0 ? Axis.values().length : Axis.SUPPLY_X.ordinal();
  }

  /**
   * Sizes are per unit of the load. A feeder is anything from a short cable to a transformer, and
   * the motors anything from most of the load at 0.2 per unit to a small part of it. Two plants in
   * three correct their power factor, half of those through a reactor, and one in nine has a bank
   * on the bus itself.
   */
  public PassiveCircuit at(double[] point) {
    double size = Axis.LOAD.about(load, loadSpread, point);
    Phasor feeder =
        series(Axis.FEEDER_X.about(0.012, 1.6, point) / size, Axis.FEEDER_R.about(0.4, 0.8, point));
    Phasor motors =
        series(Axis.MOTOR_X.about(1.5, 1, point) / size, Axis.MOTOR_R.about(0.5, 0.8, point));
    Bank busBank =
        stated != null
            ? Bank.NONE
            : new Bank(
                Axis.BUS_BANK.beyond(1.2, 0.25 * size, point),
                detuning(Axis.BUS_BANK_REACTOR, point));
    Phasor source =
        supply > 0
            ? series(
                Axis.SUPPLY_X.about(1 / supply, 1, point), Axis.SUPPLY_R.about(0.12, 0.8, point))
            : null;
    return new PassiveCircuit(
        source,
        supply > 0 ? Math.min(1, Axis.SKIN.beyond(-0.7, 0.35, point)) : 0,
        feeder,
        Axis.RESISTIVE.about(0.35, 1, point) * size,
        motors,
        banks(size, point),
        busBank,
        Axis.LOSSES.about(0.008, 0.9, point));
  }

  /** The middling one, with the capacitors that are stated and no others. */
  public PassiveCircuit usual() {
    return new PlantPrior(load, 0, supply, Objects.requireNonNullElse(stated, List.of()))
        .at(new double[dimensions()]);
  }

  /** Any one of them. */
  public PassiveCircuit draw(RandomGenerator random) {
    return at(DoubleStream.generate(random::nextGaussian).limit(dimensions()).toArray());
  }

  /** A stated bank may have a step out, and its parts have their tolerances. */
  private List<Bank> banks(double size, double[] point) {
    if (stated == null) {
      return List.of(
          new Bank(Axis.BANK.beyond(-0.45, 0.2 * size, point), detuning(Axis.BANK_REACTOR, point)));
    }
    List<Bank> banks = new ArrayList<>(stated.size());
    for (Bank bank : stated) {
      banks.add(
          new Bank(
              Axis.BANK.about(bank.susceptance(), 0.15, point),
              Axis.BANK_REACTOR.about(bank.detuning(), 0.05, point)));
    }
    return banks;
  }

  /** Most reactors are of 5.5 to 14 %. Filters that are tuned to order 5 or above are rarer. */
  private double detuning(Axis reactor, double[] point) {
    double rise =
        filters ? Math.min(0.055, reactor.beyond(0, 0.2, point)) : reactor.in(point) > 0 ? 0.07 : 0;
    return rise + Math.min(0.2, reactor.beyond(0.275, 0.035, point));
  }

  private static Phasor series(double reactance, double ratio) {
    return new Phasor(ratio * reactance, reactance);
  }
}
