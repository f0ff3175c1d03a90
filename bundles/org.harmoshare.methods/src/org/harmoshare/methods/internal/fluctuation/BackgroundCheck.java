package org.harmoshare.methods.internal.fluctuation;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.harmoshare.methods.internal.fit.FittedCircuits;
import org.harmoshare.methods.internal.fit.Observation;
import org.harmoshare.methods.internal.fit.PlausibleCircuits;
import org.harmoshare.signal.Phasor;

/**
 * A background that moves with the party cannot be metered. But its angle differs from order to
 * order, so the impedances that it spoils are those of no passive network.
 */
public final class BackgroundCheck {
  /** Fewer orders fit some circuit whatever they are. */
  private static final int FEWEST_ORDERS = 3;

  /** The load on a supply, as a part of its short-circuit power. */
  private static final double USUAL_LOAD = 0.015;

  private BackgroundCheck() {}

  /** {@code fits} are those of a party, by rising order and in one sequence. */
  public static boolean movesWithParty(SortedMap<Integer, Regression> fits) {
    if (fits.size() < FEWEST_ORDERS) {
      return false;
    }
    List<Observation> seen = new ArrayList<>();
    fits.forEach(
        (order, fit) -> {
          Phasor admittance = fit.impedance().inverse();
          seen.add(
              new Observation(
                  order,
                  admittance,
                  fit.standardError() * admittance.absSquared(),
                  0,
                  admittance.abs() / 50,
                  0));
        });
    double supply = seen.get(0).order() * seen.get(0).admittance().abs();
    return FittedCircuits.ifSourcesAnswer(
            new PlausibleCircuits(USUAL_LOAD * supply, 1.3, supply, null), seen)
        .isPresent();
  }
}
