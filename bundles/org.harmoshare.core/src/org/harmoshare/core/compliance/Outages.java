package org.harmoshare.core.compliance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedSet;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Percentiles;

/**
 * Tells the readings of a voltage that hold an interruption or a long dip, or come from a dead
 * input.
 */
public final class Outages {
  /** A reading below this part of the usual level holds an interruption, or a long dip. */
  private static final double OUTAGE = 0.8;

  /** An input that never reaches this many volts is dead. */
  private static final double DEAD = 0.8;

  private Outages() {}

  /**
   * A log's level at each reading: its RMS where the orders are in percent, and else its
   * fundamental.
   */
  public static float[] levels(Trend log, int channel) {
    boolean byRms =
        (isRelative(log, channel) || !log.orders(channel).contains(1))
            && !log.orders(Trend.Part.RMS, channel).isEmpty();
    return byRms
        ? log.values(Trend.Part.RMS, channel, 0)
        : log.values(Trend.Part.MAGNITUDE, channel, 1);
  }

  /**
   * {@code levels} has the lowest within each reading. {@code logged} says that they are a meter's,
   * and thus in volts.
   */
  public static BitSet of(Trend trend, int channel, double[] levels, boolean logged) {
    double high = Percentiles.of(levels, 99);
    double usual =
        Percentiles.of(Arrays.stream(levels).filter(level -> level > high / 2).toArray(), 50);
    boolean relative = isRelative(trend, channel);
    boolean dead = logged && !relative && high < DEAD;
    SortedSet<Integer> harmonics = trend.orders(channel).tailSet(2);
    double[] distortions =
        relative && harmonics.size() > 1 ? trend.magnitudes(channel, harmonics) : null;
    float[] fundamental = trend.values(Trend.Part.MAGNITUDE, channel, 1);
    BitSet out = new BitSet();
    for (int i = 0; i < levels.length; i++) {
      boolean blank = distortions != null && distortions[i] == 0;
      out.set(
          i, dead || blank || levels[i] < OUTAGE * usual || levels[i] == 0 || fundamental[i] == 0);
    }
    return out;
  }

  private static boolean isRelative(Trend trend, int channel) {
    return trend.channels().get(channel).unit().equals("%");
  }
}
