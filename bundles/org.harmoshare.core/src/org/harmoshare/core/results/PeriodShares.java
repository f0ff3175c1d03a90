package org.harmoshare.core.results;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Timeline;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sampled;

/**
 * What the shares of a trend rest on, and how they went through it.
 *
 * @param overLimit the shares during only those readings that break a limit on their order; none
 *     without limits
 * @param bounds in place of shares, where only magnitudes were logged
 * @param busImpedances of the whole bus, in ohms, by {@link Course#circuits} and then by order
 * @param bankAdmittances of one step of the switched bank, by order, where the method gives them
 */
public record PeriodShares(
    Course course,
    List<Share> overLimit,
    List<Excess> excesses,
    List<Bound> bounds,
    Map<Integer, SortedMap<Integer, Sampled<Phasor>>> busImpedances,
    SortedMap<Integer, Sampled<Phasor>> bankAdmittances,
    PeriodCauses causes) {

  /** A bound below this many percent clears its party. */
  public static final double CLEARED = 5;

  /**
   * The readings that were shared out. Each array has a value for each of them, and is the caller's
   * own.
   */
  public interface Course {
    /** In seconds from 1970, on the meter's clock. */
    double[] times();

    /** The whole log, in which these are the valid readings. */
    Timeline timeline();

    /** Of each reading, in seconds. */
    double period();

    /** The PCC voltage at an order from 1, in volts; zeros at one that was not logged. */
    double[] voltages(String phase, int order);

    /** A party's part times the voltage's conjugate, in V²; not finite if it is undetermined. */
    Phasor[] parts(Share.Key key);

    /** How many steps of the bank are in. */
    int[] states();

    /**
     * What the metered customers draw at the fundamental, as P + jQ of three phases; none if the
     * angles of the fundamental were not logged.
     */
    default Phasor[] powers() {
      return new Phasor[0];
    }

    /**
     * The keys of {@link PeriodShares#busImpedances}: the bank's states and, once the supply has
     * changed, further numbers for them.
     */
    default int[] circuits() {
      return states();
    }
  }

  /**
   * The readings of one phase that break a limit on an order.
   *
   * @param points by how much they do, added up, as far as that is this order's doing
   */
  public record Excess(String phase, int order, int readings, double points) {}

  /** The most that a party's share can be. It is never billed. */
  public record Bound(Share.Key key, double percent) {
    /** Whether the party cannot have much to do with this order. */
    public boolean clears() {
      return percent < CLEARED;
    }
  }

  /** Copies the lists. */
  public PeriodShares {
    overLimit = List.copyOf(overLimit);
    excesses = List.copyOf(excesses);
    bounds = List.copyOf(bounds);
  }

  /** The start of the first reading, in seconds from 1970. */
  public double from() {
    return course.times()[0];
  }

  /** The end of the last one. */
  public double to() {
    double[] times = course.times();
    return times[times.length - 1] + course.period();
  }

  /** Which period the shares rest on. */
  public String sentence() {
    return Trend.isDated(from())
        ? tr(
            "The shares rest on {0} readings from {1} to {2}.",
            course.times().length, Trend.clock(from()), Trend.clock(to()))
        : tr(
            "The shares rest on {0} readings over {1} hours.",
            course.times().length, Texts.number((to() - from()) / 3600, 3));
  }

  /** The most readings of a phase that break a limit on any one order. */
  public int readingsOverLimit(String phase) {
    return excesses.stream()
        .filter(excess -> excess.phase().equals(phase))
        .mapToInt(Excess::readings)
        .max()
        .orElse(0);
  }
}
