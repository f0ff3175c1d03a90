package org.harmoshare.methods.internal.fluctuation;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.harmoshare.methods.internal.fit.FittedCircuits;
import org.harmoshare.methods.internal.fit.Observation;
import org.harmoshare.methods.internal.fit.PlantPrior;
import org.harmoshare.signal.Phasor;

/**
 * Tells a background that moves with the party, which cannot be metered. Its angle differs from
 * order to order, so the impedances that it spoils are those of no passive network. The test is the
 * posterior chance that {@link FittedCircuits} needs responding sources to explain them. The
 * constants are our own judgement, checked on simulated plants.
 */
public final class BackgroundCheck {
  /** Fewer orders fit some circuit whatever they are. */
  private static final int FEWEST_ORDERS = 3;

  /** The load on a supply, as a part of its short-circuit power. */
  private static final double USUAL_LOAD = 0.015;

  /** With this scale, the usual converter response stands for a background that follows by 1/3. */
  private static final double FOLLOWS = 0.025;

  /** Chances that the background follows, beyond which a party is refused or doubted. */
  private static final double LIKELY = 0.35;

  private static final double CONCEIVABLE = 0.12;

  /**
   * One search finds the chance only to a tenth, so that the last digit of a sample could turn the
   * verdict.
   */
  private static final int SEARCHES = 6;

  /** The evidence of a background that moves with the party. */
  public enum Sign {
    NONE,
    /** Only an unusual network has such impedances. */
    POSSIBLE,
    CLEAR
  }

  private BackgroundCheck() {}

  /**
   * {@code fits} are those of a party, by rising order and in one sequence; the reactance is the
   * supply's. A filter can give a few orders almost any impedance, so one is allowed only if the
   * bus is said to have one.
   */
  public static Sign of(
      SortedMap<Integer, FluctuationFit> fits, double reactance, boolean filters) {
    if (fits.size() < FEWEST_ORDERS) {
      return Sign.NONE;
    }
    List<Observation> seen = new ArrayList<>();
    fits.forEach(
        (order, fit) -> {
          Phasor admittance = fit.corrected(FluctuationFit.KEEP_ANGLE, reactance).inverse();
          double ohms =
              Math.hypot(fit.standardError(), fit.shiftCorrection().abs() * reactance / 3);
          double toSiemens = admittance.absSquared();
          double perResponse = FOLLOWS * fit.others() * toSiemens;
          seen.add(new Observation(order, admittance, ohms * toSiemens, 0, perResponse, 0));
        });
    double supply = 1 / reactance;
    PlantPrior buses =
        new PlantPrior(USUAL_LOAD * supply, PlantPrior.SUPPLIED_SPREAD, supply, null, filters);
    double chance =
        IntStream.rangeClosed(1, SEARCHES)
            .mapToDouble(seed -> new FittedCircuits(buses, seen, seed).chanceOfResponse())
            .average()
            .orElseThrow();

    if (chance > LIKELY) {
      return Sign.CLEAR;
    }
    return chance > CONCEIVABLE ? Sign.POSSIBLE : Sign.NONE;
  }
}
