package org.harmoshare.core.internal.remedies;

import java.util.List;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.core.remedy.RemedyTerms;

/**
 * What filters cost. With no prices, a design goes by a usual proportion of them, and states no
 * cost.
 */
record Prices(double capacitor, double reactor, double losses, double branch) {
  /** In kvar of capacitors. */
  private static final Prices USUAL = new Prices(1, 2, 30, 0);

  static Prices of(RemedyTerms terms) {
    return new Prices(
        terms.value("price-capacitor"),
        terms.value("price-reactor"),
        terms.value("price-losses"),
        terms.value("price-branch"));
  }

  double cost(List<Prediction.Branch> branches) {
    double sum = 0;
    for (Prediction.Branch one : branches) {
      sum +=
          branch
              + (capacitor * one.capacitorPower()
                      + reactor * one.reactorPower()
                      + losses * one.duty().losses())
                  / 1e3;
    }
    return sum;
  }

  /**
   * These, with whatever has no price in the usual proportion, so that a design does not waste it.
   */
  Prices completed() {
    double unit =
        capacitor > 0
            ? capacitor
            : reactor > 0
                ? reactor / USUAL.reactor
                : losses > 0 ? losses / USUAL.losses : Math.max(1, branch / 1e3);
    return new Prices(
        unit,
        reactor > 0 ? reactor : unit * USUAL.reactor,
        losses > 0 ? losses : unit * USUAL.losses,
        branch);
  }
}
