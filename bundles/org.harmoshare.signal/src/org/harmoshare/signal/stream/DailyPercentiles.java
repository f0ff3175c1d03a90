package org.harmoshare.signal.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.harmoshare.signal.Percentiles;

/** The 99th percentile of each day's 3 s values, from only the highest hundredth of them. */
final class DailyPercentiles {
  private static final double DAY = 86_400;

  /** A hundredth of a day's 3 s values at the highest mains frequency. */
  private static final int KEPT = 350;

  private final Set<Integer> voltages;
  private final float[][][] highest;
  private final List<Campaign.Day> days = new ArrayList<>();
  private double dayStart = Double.NaN;
  private int count;

  DailyPercentiles(Setup setup, int orders) {
    voltages = setup.voltages();
    highest = new float[setup.channels()][orders + 1][KEPT];
  }

  void add(Interval value) {
    dayStart = Double.isNaN(dayStart) ? value.start() : dayStart;
    while (value.start() >= dayStart + DAY) {
      endDay(true);
      dayStart += DAY;
    }
    if (value.flagged() > 0 || value.windows() == 0) {
      return;
    }
    count++;
    for (int c = 0; c < highest.length; c++) {
      double scale = voltages.contains(c) ? 100 / value.subgroup(c, 1) : 1;
      double total = 0;
      for (int h = 2; h < highest[c].length; h++) {
        double magnitude = scale * value.subgroup(c, h);
        total += magnitude * magnitude;
        keep(highest[c][h], (float) magnitude);
      }
      keep(highest[c][0], (float) Math.sqrt(total));
    }
  }

  /** {@code end} is when the record stops. */
  List<Campaign.Day> finish(double end) {
    endDay(end > dayStart + 0.999 * DAY);
    return List.copyOf(days);
  }

  /** Puts a value into a rising array, which drops its least. */
  private static void keep(float[] rising, float value) {
    if (value > rising[0]) {
      int at = Arrays.binarySearch(rising, value);
      at = at < 0 ? -at - 2 : at;
      System.arraycopy(rising, 1, rising, 0, at);
      rising[at] = value;
    }
  }

  private void endDay(boolean complete) {
    if (count > 0) {
      int fromTop = Math.min(KEPT - 1, count - Percentiles.rank(count, 99));
      float[][] percentiles = new float[highest.length][highest[0].length];
      for (int c = 0; c < highest.length; c++) {
        for (int h = 0; h < highest[c].length; h++) {
          percentiles[c][h] = highest[c][h][KEPT - 1 - fromTop];
          Arrays.fill(highest[c][h], 0);
        }
      }
      days.add(new Campaign.Day(complete, percentiles));
    }
    count = 0;
  }
}
