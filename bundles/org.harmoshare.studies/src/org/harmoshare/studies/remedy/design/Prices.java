package org.harmoshare.studies.remedy.design;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.harmoshare.model.pcc.UnitPrices;
import org.harmoshare.studies.remedy.DetunedBank;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.remedy.PricedPart;

/**
 * The unit prices, each NaN if it is not given. A design fills those in by a usual proportion, but
 * states no cost for them.
 */
record Prices(double capacitor, double reactor, double losses, double branch, double active) {
  /** In kvar of capacitors. The proportion is our own judgement. */
  private static final Prices USUAL = new Prices(1, 2, 30, 0, 0);

  static Prices of(UnitPrices stated) {
    return new Prices(
        stated.isSetCapacitorPrice() ? stated.getCapacitorPrice() : Double.NaN,
        stated.isSetReactorPrice() ? stated.getReactorPrice() : Double.NaN,
        stated.isSetLossesPrice() ? stated.getLossesPrice() : Double.NaN,
        stated.isSetBranchPrice() ? stated.getBranchPrice() : Double.NaN,
        stated.isSetActiveFilterPrice() ? stated.getActiveFilterPrice() : Double.NaN);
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
    double fixed = Double.isNaN(branch) ? 0 : branch;
    // The price of a kvar of capacitors, from the first part that has one.
    double unit =
        DoubleStream.of(capacitor, reactor / USUAL.reactor, losses / USUAL.losses)
            .filter(price -> price > 0)
            .findFirst()
            .orElse(Math.max(1, fixed / 1e3));
    return new Prices(
        unit,
        reactor > 0 ? reactor : unit * USUAL.reactor,
        losses > 0 ? losses : unit * USUAL.losses,
        fixed,
        active);
  }

  /** The parts of a mitigation, whose filters are the given branches. */
  List<PricedPart> parts(
      Mitigation mitigation,
      List<Prediction.Branch> branches,
      List<DetunedBank> detuned,
      double volts) {
    List<PricedPart> parts = new ArrayList<>();
    for (int b = 0; b < branches.size(); b++) {
      String name = (b + 1) + ". " + branches.get(b).spec().title();
      add(parts, name, branches.get(b), true);
      String gear = tr("{0}: switchgear, protection and installation", name);
      parts.add(new PricedPart(gear, Math.max(1, mitigation.steps()), "", branch));
    }
    for (DetunedBank bank : detuned) {
      add(parts, bank.title(), bank.branch(), !bank.bears());
    }
    if (mitigation.activeFilter() > 0) {
      double rating = Math.sqrt(3) * volts * mitigation.activeFilter() / 1e3;
      parts.add(new PricedPart(tr("Active filter"), rating, "kVA", active));
    }
    return parts;
  }

  private void add(
      List<PricedPart> parts, String name, Prediction.Branch one, boolean newCapacitors) {
    if (newCapacitors) {
      parts.add(
          new PricedPart(
              tr("{0}: capacitors", name), one.capacitorPower() / 1e3, "kvar", capacitor));
    }
    parts.add(new PricedPart(tr("{0}: reactors", name), one.reactorPower() / 1e3, "kvar", reactor));
    parts.add(new PricedPart(tr("{0}: losses", name), one.duty().losses() / 1e3, "kW", losses));
  }
}
