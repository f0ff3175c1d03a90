package org.harmoshare.core.internal.periods;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Timeline;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.signal.Phasor;

/**
 * The readings behind a period's shares.
 *
 * @param whole the shares over all of them, by phase
 * @param nominal the phase voltage that stands in for a fundamental that was not logged
 */
record TrendCourse(
    TrendReadings readings, List<ShareSet> whole, Set<Share.Key> determined, double nominal)
    implements PeriodShares.Course {
  @Override
  public double[] times() {
    return readings.each(readings::time);
  }

  @Override
  public Timeline timeline() {
    return readings.timeline();
  }

  @Override
  public double period() {
    return readings.period();
  }

  @Override
  public double[] voltages(String phase, int order) {
    int p = readings.phases().indexOf(phase);
    if (order == 1) {
      return readings.each(
          i -> readings.voltage(p, 1, i).abs() > 0 ? readings.voltage(p, 1, i).abs() : nominal);
    }
    if (readings.orders().shared().contains(order)) {
      return readings.each(i -> readings.voltage(p, order, i).abs());
    }
    Trend trend = readings.bus().trend();
    Wiring.Tap tap = readings.bus().voltages().get(p);
    double gain = Math.abs(tap.gain()) / readings.bus().lineFactor(tap);
    float[] logged = trend.values(Trend.Part.MAGNITUDE, tap.channel(), order);
    return readings.each(
        i -> Float.isNaN(logged[readings.logged(i)]) ? 0 : gain * logged[readings.logged(i)]);
  }

  @Override
  public Phasor[] parts(Share.Key key) {
    Integer order = key.order();
    return order != null && determined.contains(key)
        ? whole.get(readings.phases().indexOf(key.phase())).parts(order, key.party())
        : Collections.nCopies(readings.count(), LinearPart.NAN).toArray(Phasor[]::new);
  }

  @Override
  public int[] states() {
    return IntStream.range(0, readings.count()).map(readings::state).toArray();
  }

  @Override
  public int[] circuits() {
    return IntStream.range(0, readings.count()).map(readings::circuit).toArray();
  }

  @Override
  public Phasor[] powers() {
    List<String> customers =
        readings.parties().stream().filter(party -> !readings.isSupply(party)).toList();
    Phasor[] powers =
        new Phasor[readings.hasPowerFactor() && !customers.isEmpty() ? readings.count() : 0];
    Arrays.fill(powers, Phasor.ZERO);
    for (int p = 0; p < readings.phases().size(); p++) {
      for (String party : customers) {
        for (int i = 0; i < powers.length; i++) {
          Phasor power =
              readings.voltage(p, 1, i).times(readings.current(party, p, 1, i).conjugate());
          powers[i] = powers[i].plus(power.times(3.0 / readings.phases().size()));
        }
      }
    }
    return powers;
  }
}
