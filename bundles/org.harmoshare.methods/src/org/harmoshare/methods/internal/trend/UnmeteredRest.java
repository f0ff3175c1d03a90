package org.harmoshare.methods.internal.trend;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.methods.internal.bus.Mode;
import org.harmoshare.methods.internal.bus.PhaseValues;
import org.harmoshare.signal.Phasor;

/**
 * The impedance of all that is not metered, in one mode and one state of the bank: −ΔV/ΔΣI at the
 * changes of load.
 *
 * @param scatter its standard error, from leaving out one day at a time
 * @param gap by how much it differs from an estimate on only what the loads explain
 * @param fit the part of the voltage's changes that it explains
 * @param follows the part of the currents' changes that the loads explain
 */
record UnmeteredRest(Phasor impedance, double scatter, Phasor gap, double fit, double follows) {
  /**
   * {@code turn} is by how many radians load has delayed the fundamental, to which the angles
   * refer, at each reading.
   */
  static UnmeteredRest of(
      LoggedModes modes, Mode mode, List<String> feeders, LoadChanges changes, double[] turn) {
    int count = changes.readings.length;
    Phasor[][] volts = new Phasor[modes.phases()][count];
    Phasor[][] amperes = new Phasor[modes.phases()][count];
    for (int n = 0; n < count; n++) {
      int i = changes.readings[n];
      Phasor now = Phasor.polar(1, -mode.order() * turn[i]);
      Phasor then = Phasor.polar(1, -mode.order() * turn[i - 1]);
      PhaseValues voltage =
          modes.voltage(mode, i).times(now).minus(modes.voltage(mode, i - 1).times(then));
      PhaseValues current =
          sum(modes, mode, feeders, i - 1)
              .times(then)
              .minus(sum(modes, mode, feeders, i).times(now));
      for (int p = 0; p < volts.length; p++) {
        volts[p][n] = voltage.get(p);
        amperes[p][n] = current.get(p);
      }
    }
    List<RobustSlope.Row> plain = new ArrayList<>();
    List<RobustSlope.Row> byLoad = new ArrayList<>();
    double explained = 0;
    double all = 0;
    for (int p = 0; p < volts.length; p++) {
      Phasor[] instruments = changes.explained(amperes[p]);
      for (int n = 0; n < count; n++) {
        plain.add(new RobustSlope.Row(volts[p][n], amperes[p][n], amperes[p][n], changes.day(n)));
        byLoad.add(new RobustSlope.Row(volts[p][n], amperes[p][n], instruments[n], changes.day(n)));
        explained += instruments[n].absSquared();
        all += amperes[p][n].absSquared();
      }
    }
    RobustSlope estimate = new RobustSlope(plain);
    RobustSlope check = new RobustSlope(byLoad);
    return new UnmeteredRest(
        estimate.slope(),
        check.error(),
        check.slope().minus(estimate.slope()),
        estimate.fit(),
        explained / all);
  }

  private static PhaseValues sum(LoggedModes modes, Mode mode, List<String> feeders, int reading) {
    PhaseValues sum = modes.current(feeders.get(0), mode, reading);
    for (String feeder : feeders.subList(1, feeders.size())) {
      sum = sum.plus(modes.current(feeder, mode, reading));
    }
    return sum;
  }
}
