package org.harmoshare.signal.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * A week of one phase at order 5. Two pure current sources step at random, and a third feeder never
 * does. Their currents J flow into the supply's admittance, so that V = ΣJ/Y and I = −J.
 */
final class SteppingBus implements BusSeries {
  static final int COUNT = 1008;
  static final List<Phasor> PER_AMPERE =
      List.of(Phasor.polarDegrees(0.2, 30), Phasor.polarDegrees(0.1, -70), Phasor.ONE);
  private static final List<String> FEEDERS = List.of("Foundry", "Mill", "Idle");

  private static final PhasorSeries FUNDAMENTAL = new PhasorSeries(COUNT, i -> new Phasor(1000, 0));

  private final List<PhasorSeries> loads = new ArrayList<>();
  private final List<PhasorSeries> currents = new ArrayList<>();
  private final PhasorSeries volts;

  SteppingBus(IntFunction<Phasor> supply) {
    Random random = new Random(1);
    for (int k = 0; k < FEEDERS.size(); k++) {
      double swing = k < 2 ? 50 : 0;
      Phasor perAmpere = PER_AMPERE.get(k);
      PhasorSeries load =
          new PhasorSeries(COUNT, i -> new Phasor(10 + swing * random.nextDouble(), 0));
      loads.add(load);
      currents.add(new PhasorSeries(COUNT, i -> load.at(i).times(perAmpere).negate()));
    }
    volts = new PhasorSeries(COUNT, i -> feederCurrent(0, 5, i).negate().over(supply.apply(i)));
  }

  @Override
  public int count() {
    return COUNT;
  }

  @Override
  public double period() {
    return 600;
  }

  @Override
  public double time(int reading) {
    return 600.0 * reading;
  }

  @Override
  public boolean follows(int reading) {
    return reading > 0 && reading < COUNT;
  }

  @Override
  public boolean isSettled(int reading) {
    return follows(reading);
  }

  @Override
  public int state(int reading) {
    return 0;
  }

  @Override
  public List<Integer> states() {
    return List.of(0);
  }

  @Override
  public List<String> phases() {
    return List.of("A");
  }

  @Override
  public List<String> feeders() {
    return FEEDERS;
  }

  @Override
  public List<Integer> largestOrders(int count) {
    return List.of(5);
  }

  @Override
  public boolean hasPhasors() {
    return true;
  }

  @Override
  public boolean hasPowerFactor() {
    return false;
  }

  @Override
  public PhasorSeries voltages(int phase, int order) {
    return order == 1 ? FUNDAMENTAL : volts;
  }

  @Override
  public PhasorSeries voltages(String party, int phase, int order) {
    return order == 1 ? FUNDAMENTAL : volts;
  }

  @Override
  public PhasorSeries currents(String party, int phase, int order) {
    return (order == 1 ? loads : currents).get(FEEDERS.indexOf(party));
  }
}
