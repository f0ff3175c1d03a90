package org.harmoshare.methods.internal.bus;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.StatedBanks;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.signal.Phasor;

/**
 * Tells a detuning reactor that was not stated. Above its tuning such a bank is inductive, so the
 * bus's admittance, worked out for a plain capacitor, comes out with the wrong sign. Its resistance
 * is then negative, and an inductive supply looks like a capacitor. The thresholds are our own
 * judgement.
 */
public final class ReactorCheck {
  /** Every usual reactor tunes its bank below this order. */
  private static final int LOWEST = 5;

  /** A conductance this far from zero, as a part of the admittance, is more than an angle error. */
  private static final double CLEAR = 0.03;

  /**
   * The whole bus's admittance at an order, as the stated bank gives it, with its standard error.
   */
  public record Seen(int order, Phasor admittance, double error) {
    private double conductance() {
      return admittance.re() / (CLEAR * admittance.abs() + 2 * error);
    }
  }

  private ReactorCheck() {}

  /**
   * The orders rise. If the bank is not as it is stated, this warns of it, and returns what to hold
   * against every share.
   */
  public static Optional<String> fault(List<Seen> all, Evidence evidence, Consumer<String> warn) {
    List<Seen> seen =
        all.stream()
            .filter(one -> one.order() >= LOWEST && one.admittance().abs() > 3 * one.error())
            .limit(4)
            .toList();
    if (seen.isEmpty() || evidence.parameters().has("bank-current")) {
      return Optional.empty();
    }
    long negative = seen.stream().filter(one -> one.conductance() < -1).count();
    long positive = seen.stream().filter(one -> one.conductance() > 1).count();
    Seen lowest = seen.get(0);
    boolean unstated = !evidence.parameters().banks().rating().orElseThrow().isSetReactorPercent();
    // A bus that is truly capacitive at so low an order is near a resonance, where its conductance
    // shows.
    boolean capacitive =
        lowest.order() <= 7
            && lowest.admittance().im() > 2 * lowest.error()
            && lowest.conductance() <= 1;
    boolean fails =
        capacitive
            ? unstated || negative > positive
            : positive == 0
                && negative == seen.size()
                && seen.size() > 1
                && seen.stream().anyMatch(one -> one.admittance().im() > 0);
    if (fails) {
      warn.accept(
          tr(
              "The bus responds as it would to a bank with another detuning reactor than the stated one. State the reactor after the rating in {0}, as in 1200kvar@13.8kV@7% or @0% for none, or meter the bank and give {1}.",
              SettingName.parameter(StatedBanks.RATING), SettingName.parameter("bank-current")));
      return Optional.of(
          tr(
              "The bank seems to have a detuning reactor that is not stated, which can move a share by tens of points."));
    }
    return Optional.empty();
  }
}
