package org.harmoshare.methods.internal.transfer;

import java.util.List;
import java.util.function.IntPredicate;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Readings;
import org.harmoshare.network.Transfers;
import org.harmoshare.signal.Phasor;

/**
 * What the meters read, whether over a trend or in one capture. Place 0 is the PCC, and the parties
 * follow. Each meter's angles refer to its own fundamental.
 */
record Meters(int places, int count, Values voltages, Values currents, IntPredicate follows) {
  /** Gives one phasor. */
  interface Values {
    Phasor at(int place, int phase, int order, int reading);

    default Values rotated(double[][] angles) {
      return (place, phase, order, i) ->
          at(place, phase, order, i).rotate(order * angles[place][i]);
    }
  }

  static Meters of(Readings readings, List<String> parties) {
    return new Meters(
        parties.size() + 1,
        readings.count(),
        (place, phase, order, i) ->
            place == 0
                ? readings.voltage(phase, order, i)
                : readings.voltage(parties.get(place - 1), phase, order, i),
        (place, phase, order, i) -> readings.current(parties.get(place - 1), phase, order, i),
        readings::follows);
  }

  /** From a capture of each phase. */
  static Meters of(List<Capture> phases, List<String> parties) {
    return new Meters(
        parties.size() + 1,
        1,
        (place, phase, order, i) ->
            (place == 0
                    ? phases.get(phase).voltage()
                    : phases.get(phase).voltage(parties.get(place - 1)))
                .phasor(order),
        (place, phase, order, i) -> phases.get(phase).current(parties.get(place - 1)).phasor(order),
        i -> false);
  }

  /**
   * These, with each meter's fundamental advanced by an angle in radians, by place and by reading.
   */
  Meters rotated(double[][] angles) {
    return new Meters(places, count, voltages.rotated(angles), currents.rotated(angles), follows);
  }

  /** What a party's Norton source injects into one phase of its bus: Y·V − I. */
  Phasor source(Transfers model, int place, int phase, int order, int reading) {
    Phasor source = currents.at(place, phase, order, reading).negate();
    for (int other = 0; other < 3; other++) {
      Phasor volts = voltages.at(place, other, order, reading);
      source = source.plus(model.admittance(place, phase, other).times(volts));
    }
    return source;
  }
}
