package org.harmoshare.studies.shares;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.signal.Phasor;

/** How the shares of one phase went through a trend. */
public record ShareCourse(PeriodShares.Course course, String phase) {
  /** A party's share of some orders, in each hour of the day from 0; NaN in one with no reading. */
  public double[] byHour(Collection<Integer> orders, String party) {
    double[] times = course.times();
    double[] parts = parts(orders, party);
    double[] squares = squares(orders);
    double[] own = new double[24];
    double[] all = new double[24];
    for (int i = 0; i < times.length; i++) {
      int hour = Math.floorMod((long) Math.floor(times[i] / 3600), 24);
      own[hour] += parts[i];
      all[hour] += squares[i];
    }
    Arrays.setAll(own, hour -> 100 * own[hour] / all[hour]);
    return own;
  }

  /** The root sum of squares of some orders at each reading, in percent of the fundamental. */
  public double[] distortion(Collection<Integer> orders) {
    double[] fundamental = course.voltages(phase, 1);
    double[] squares = squares(orders);
    Arrays.setAll(squares, i -> 100 * Math.sqrt(squares[i]) / fundamental[i]);
    return squares;
  }

  /**
   * A party's part of that {@link #distortion}, from the orders at which it is determined. Where
   * all are, the parties' parts add up to it.
   */
  public double[] contribution(Collection<Integer> orders, String party) {
    double[] whole = distortion(orders);
    double[] squares = squares(orders);
    double[] parts = new double[whole.length];
    for (int order : orders) {
      double[] one = parts(List.of(order), party);
      Arrays.setAll(parts, i -> parts[i] + (Double.isNaN(one[i]) ? 0 : one[i]));
    }
    Arrays.setAll(parts, i -> squares[i] > 0 ? whole[i] * parts[i] / squares[i] : 0);
    return parts;
  }

  private double[] parts(Collection<Integer> orders, String party) {
    double[] sums = new double[course.times().length];
    for (int order : orders) {
      Phasor[] one = course.parts(new Share.Key(Quantity.VOLTAGE, phase, order, party));
      Arrays.setAll(sums, i -> sums[i] + one[i].re());
    }
    return sums;
  }

  private double[] squares(Collection<Integer> orders) {
    double[] sums = new double[course.times().length];
    for (int order : orders) {
      double[] volts = course.voltages(phase, order);
      Arrays.setAll(sums, i -> sums[i] + volts[i] * volts[i]);
    }
    return sums;
  }
}
