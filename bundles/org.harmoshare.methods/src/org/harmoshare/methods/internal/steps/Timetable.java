package org.harmoshare.methods.internal.steps;

import org.harmoshare.core.method.Readings;

/** How a feeder's load changes at each time of the day, as it does when a shift starts or ends. */
final class Timetable {
  /** In seconds. A shift starts within one such slot of its usual time. */
  private static final double SLOT = 1200;

  private static final int SLOTS = (int) (86_400 / SLOT);

  /** A step is by the clock if the other days have this part of it, on average, at that time. */
  private static final double ALIKE = 0.6;

  private final Readings readings;
  private final double otherDays;

  /** The changes in each slot, counted from that of the first reading. */
  private final double[] bySlot;

  private final double[] byTimeOfDay = new double[SLOTS];

  Timetable(Readings readings, double[] load) {
    this.readings = readings;
    bySlot = new double[slot(load.length - 1) + 1];
    otherDays = (double) bySlot.length / SLOTS - 1;
    for (int i = 1; i < load.length; i++) {
      double change = readings.follows(i) ? load[i] - load[i - 1] : 0;
      bySlot[slot(i)] += change;
      byTimeOfDay[slot(i) % SLOTS] += change;
    }
  }

  boolean explains(int reading, double change) {
    double others = 0;
    for (int slot = Math.max(0, slot(reading) - 1);
        slot <= Math.min(bySlot.length - 1, slot(reading) + 1);
        slot++) {
      others += byTimeOfDay[slot % SLOTS] - bySlot[slot];
    }
    return otherDays >= 1 && others / otherDays / change > ALIKE;
  }

  private int slot(int reading) {
    return (int) ((readings.time(reading) - readings.time(0)) / SLOT);
  }
}
