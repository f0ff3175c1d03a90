package org.harmoshare.studies.supply;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.harmoshare.core.compliance.Outages;
import org.harmoshare.core.compliance.TenMinuteValues;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Percentiles;

/**
 * Finds where single orders of a live channel stay at one value, or at zero, while the meter goes
 * on logging. A reading that repeats as a whole has been set aside already.
 */
public final class StuckOrders {
  /** Below this part of its high level a channel is off, and may well repeat itself. */
  private static final double OFF = 0.2;

  /** Below this part of the fundamental, an order is only the rounding of a pure sine. */
  private static final double NOTHING = 1e-4;

  /** Single precision leaves equal values this far apart, once they are scaled from percent. */
  private static final double SAME = 1e-6;

  /** An order of fewer steps of the meter's last digit may stay on one of them for days. */
  private static final double FEWEST_STEPS = 5;

  /** No meter is so coarse that an order of this part of the fundamental never moves. */
  private static final double LARGE = 0.01;

  /** Fewer readings than this may be alike by chance. */
  private static final int SHORTEST = 6;

  private static final double WEEK = 7 * 86_400;

  private final TenMinuteValues values;
  private final Trend log;
  private final int channel;
  private final float[] fundamental;
  private final double usual;

  /** The readings in which the channel is on. */
  private final int[] live;

  public StuckOrders(TenMinuteValues values, int channel) {
    this.values = values;
    this.channel = channel;
    log = values.source().orElse(values.trend());
    fundamental = log.values(Trend.Part.MAGNITUDE, channel, 1);
    float[] levels = Outages.levels(log, channel);
    double[] whole = log.magnitudes(channel, log.orders(channel));
    double off =
        OFF
            * Percentiles.of(
                IntStream.range(0, levels.length).mapToDouble(i -> levels[i]).toArray(), 99);
    live =
        IntStream.range(0, levels.length)
            .filter(i -> !Double.isNaN(whole[i]) && !(levels[i] <= off))
            .toArray();
    usual = Percentiles.of(Arrays.stream(live).mapToDouble(i -> fundamental[i]).toArray(), 50);
  }

  /**
   * The 10-minute values in which an order is stuck. Loads cycle, so an order that stands n steps
   * of the meter's last digit above zero moves by a step n times a week at the least. It is stuck
   * if it stays for longer than week / n.
   *
   * @param main whether every supply has this order, so that a stretch of zeros or blanks is a
   *     fault too
   */
  public BitSet of(int order, boolean main) {
    float[] logged = log.values(Trend.Part.MAGNITUDE, channel, order);
    double[] sizes =
        Arrays.stream(live)
            .mapToDouble(
                i -> Float.isNaN(logged[i]) || logged[i] < NOTHING * fundamental[i] ? 0 : logged[i])
            .toArray();
    int[] changes =
        IntStream.range(1, live.length)
            .filter(
                n -> differ(sizes[n], sizes[n - 1]) && differ(part(sizes, n), part(sizes, n - 1)))
            .toArray();
    double mean = Arrays.stream(sizes).filter(size -> size > 0).average().orElse(0);
    double digit = lastDigit(sizes, changes);
    BitSet stuck = new BitSet();
    for (int run = 0; run <= changes.length && live.length > 0; run++) {
      int from = run == 0 ? 0 : changes[run - 1];
      int end = run == changes.length ? live.length : changes[run];
      double steps = (sizes[from] == 0 && main ? mean : sizes[from]) / digit;
      boolean tooLong =
          changes.length == 0
              ? main || mean >= LARGE * usual
              : steps >= FEWEST_STEPS && (end - from) * log.period() > WEEK / steps;
      if (tooLong && end - from >= SHORTEST) {
        Arrays.stream(live, from, end).forEach(stuck::set);
      }
    }
    BitSet readings = new BitSet();
    IntStream.range(0, (int) values.trend().length())
        .filter(i -> values.parts(i).stream().anyMatch(stuck::get))
        .forEach(readings::set);
    return readings;
  }

  /**
   * The meter rounded either the size or its part of the fundamental, and the other has finer
   * steps.
   */
  private double lastDigit(double[] sizes, int[] changes) {
    double ofSize =
        Arrays.stream(changes).mapToDouble(n -> Math.abs(sizes[n] - sizes[n - 1])).min().orElse(0);
    double ofPart =
        usual
            * Arrays.stream(changes)
                .mapToDouble(n -> Math.abs(part(sizes, n) - part(sizes, n - 1)))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    return ofPart > ofSize ? ofPart : ofSize;
  }

  private double part(double[] sizes, int n) {
    return sizes[n] / fundamental[live[n]];
  }

  private static boolean differ(double one, double other) {
    return !(Math.abs(one - other) <= SAME * one);
  }
}
