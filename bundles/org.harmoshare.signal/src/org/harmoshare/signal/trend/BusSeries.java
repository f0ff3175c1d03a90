package org.harmoshare.signal.trend;

import java.util.Collection;
import java.util.List;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.estimation.Statistics;

/** A bus's voltage and its parties' currents at each reading of a log, as primary phasors. */
public interface BusSeries {
  int count();

  /** The length of a reading, in seconds. */
  double period();

  /** The start of a reading, in seconds from 1970. */
  double time(int reading);

  /** Whether a reading comes straight after the one before it. */
  boolean follows(int reading);

  /** Whether it does so with no switching of the bank near it. */
  boolean isSettled(int reading);

  /** How many steps of the switched bank are in. */
  int state(int reading);

  /** The states that any reading has, rising. */
  List<Integer> states();

  List<String> phases();

  /** The parties that are not the supply. */
  List<String> feeders();

  /** So many harmonic orders, by the size of their voltage, the largest first. */
  List<Integer> largestOrders(int count);

  /** Whether the harmonics of all channels have angles against one reference. */
  boolean hasPhasors();

  /** Whether the angle between each fundamental current and its voltage is known. */
  boolean hasPowerFactor();

  PhasorSeries voltages(int phase, int order);

  /** The voltages at a party's own meter. */
  PhasorSeries voltages(String party, int phase, int order);

  /** The currents from the bus into a party. */
  PhasorSeries currents(String party, int phase, int order);

  /** The sum of the feeders' currents at one reading. */
  default Phasor feederCurrent(int phase, int order, int reading) {
    return Statistics.sum(feeders(), feeder -> currents(feeder, phase, order).at(reading));
  }

  /** A party's load: the sum of the magnitudes of its fundamental currents, in amperes. */
  default double load(String party, int reading) {
    double sum = 0;
    for (int p = 0; p < phases().size(); p++) {
      sum += currents(party, p, 1).at(reading).abs();
    }
    return sum;
  }

  /** The change of a party's load from the reading before. */
  default double loadChange(String party, int reading) {
    return load(party, reading) - load(party, reading - 1);
  }

  /** The mean squares of the first phase's voltage at some orders, added up. */
  default double squares(Collection<Integer> orders) {
    return orders.stream().mapToDouble(order -> Math.pow(voltages(0, order).rms(), 2)).sum();
  }
}
