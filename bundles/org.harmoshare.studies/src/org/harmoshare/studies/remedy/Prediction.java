package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.compliance.LimitEvaluator;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.model.pcc.PredictionBasis;
import org.harmoshare.network.solution.FilterDuty;
import org.harmoshare.network.solution.ImpedanceScan;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.jspecify.annotations.Nullable;

/**
 * A bus before and after a mitigation. Of a trend, each figure is the percentile that the limits
 * are on.
 *
 * @param notes what it rests on
 */
public record Prediction(
    Source source,
    Mitigation mitigation,
    List<Branch> branches,
    Effect effect,
    Review review,
    List<String> notes,
    List<String> warnings) {
  /**
   * From so many percent on, limits that hold with the parts at their tolerances are said to hold.
   */
  private static final double CONFIDENT = 90;

  /**
   * What the bus is known from.
   *
   * @param given whether the analysis was given its impedances, and did not measure them
   * @param frequency nominal, in hertz
   */
  public record Source(PredictionBasis basis, boolean given, double frequency) {}

  /**
   * What it does to the bus, with the parts as they are rated.
   *
   * @param rise of the fundamental, in percent
   * @param scans the bus's impedance, by the multiple of the frequency, before and after
   */
  public record Effect(
      List<Voltage> voltages,
      List<Indicator> indicators,
      double rise,
      Supplier<List<ImpedanceScan>> scans) {}

  /**
   * What an engineer checks before signing.
   *
   * @param confidence in percent, that the limits on the voltage hold with the parts anywhere
   *     within their tolerances
   * @param robust whether that is the confidence that the terms ask for, no order is amplified by
   *     more than half, and it is buildable
   * @param buildable false if a capacitor would have to be rated for over three times the bus's
   *     voltage
   * @param powerFactorBefore null, as is the other, if the load at the fundamental is not known
   * @param brokenCurrents the channels whose limits on current are broken as the bus is
   */
  public record Review(
      double confidence,
      boolean robust,
      boolean buildable,
      @Nullable PowerFactor powerFactorBefore,
      @Nullable PowerFactor powerFactorAfter,
      List<DetunedBank> detuned,
      List<PricedPart> parts,
      List<String> brokenCurrents) {
    /** The names of the parts that have no price. */
    public List<String> unpriced() {
      return parts.stream().filter(part -> !part.isPriced()).map(PricedPart::name).toList();
    }
  }

  /**
   * A filter with what it must bear at the highest reading, anywhere within its tolerances.
   *
   * @param ratedVoltage the least standard one, from line to line, at which its main capacitor is
   *     within all its ratings
   * @param capacitorPower of all its capacitors at their rated voltage, in var
   * @param reactorPower in var
   */
  public record Branch(
      FilterSpec spec,
      FilterDuty duty,
      double ratedVoltage,
      double capacitorPower,
      double reactorPower) {}

  /**
   * One order of one phase, in volts to neutral.
   *
   * @param fundamental before, in volts
   * @param fitted whether the impedance at this order is from a curve through the others, and was
   *     not measured
   */
  public record Voltage(
      int order,
      String phase,
      double before,
      ConfidenceInterval after,
      double fundamental,
      boolean fitted) {}

  /** What a limit is on, in percent. */
  public record Indicator(
      LimitSet.Limit limit, String phase, double before, ConfidenceInterval after) {
    private double partOfLimitBefore() {
      return before / limit.percent();
    }

    /** Null where the interval holds the limit. */
    public @Nullable Boolean compliant() {
      if (LimitEvaluator.isWithin(after.high(), limit.percent())) {
        return true;
      }
      return LimitEvaluator.isWithin(after.low(), limit.percent()) ? null : false;
    }
  }

  /**
   * Whether the limits hold afterwards; null where an interval leaves that open, or where a limit
   * on current is broken, since those are not predicted.
   */
  public @Nullable Boolean compliant() {
    Boolean voltage = voltageCompliant();
    return (review.brokenCurrents().isEmpty() || Boolean.FALSE.equals(voltage)) ? voltage : null;
  }

  /** The highest indicator of the voltage afterwards, over its limit. */
  public double partOfLimit() {
    return effect.indicators().stream()
        .mapToDouble(one -> one.after().value() / one.limit().percent())
        .max()
        .orElse(0);
  }

  /** Whether it leaves the bus further over its limits, or nearer to them, than it was. */
  public boolean isWorse() {
    double before =
        effect.indicators().stream().mapToDouble(Indicator::partOfLimitBefore).max().orElse(0);
    return partOfLimit() > 1.02 * before;
  }

  /** Whether anyone may be billed for it: it can be built, and it does not make things worse. */
  public boolean isBillable() {
    return review.buildable() && !isWorse();
  }

  /** Of the parts that have a price. */
  public double cost() {
    return Math.rint(100 * review.parts().stream().mapToDouble(PricedPart::cost).sum()) / 100;
  }

  /** Of the filters at the highest reading, in watts. */
  public double losses() {
    return branches.stream().mapToDouble(branch -> branch.duty().losses()).sum();
  }

  /** Whether {@link #cost} is that of the whole remedy. */
  public boolean isPriced() {
    return cost() > 0 && review.unpriced().isEmpty();
  }

  /** Whether it makes the bus lead in over 1 % more of the readings. */
  public boolean leads() {
    PowerFactor before = review.powerFactorBefore();
    PowerFactor after = review.powerFactorAfter();
    return before != null && after != null && after.leadingPercent() > before.leadingPercent() + 1;
  }

  /** Whether the limits on the voltage hold afterwards; null where an interval leaves that open. */
  public @Nullable Boolean voltageCompliant() {
    if (effect.indicators().stream().anyMatch(one -> Boolean.FALSE.equals(one.compliant()))) {
      return false;
    }
    boolean holds = isWithinIntervals() || (review.robust() && review.confidence() >= CONFIDENT);
    return holds ? Boolean.TRUE : null;
  }

  private boolean isWithinIntervals() {
    return effect.indicators().stream().allMatch(one -> Boolean.TRUE.equals(one.compliant()));
  }

  /** What it comes to, in a sentence or three. The worst news comes first. */
  public String verdict() {
    String leading = "";
    if (leads()) {
      double percent = Objects.requireNonNull(review.powerFactorAfter()).leadingPercent();
      leading =
          " "
              + tr(
                  "It makes the power factor lead in {0} % of the readings.",
                  Texts.fixed(percent, 0));
    }
    return (onVoltage() + leading + " " + currents()).strip();
  }

  private String onVoltage() {
    if (isWorse()) {
      return review.buildable()
          ? tr("This remedy makes the distortion worse, and nobody is billed for it.")
          : tr(
              "This remedy makes the distortion worse and cannot be built, and nobody is billed for it.");
    }
    if (!review.buildable()) {
      return tr(
          "This remedy cannot be built, since its capacitors would have to be rated for over three times the bus's voltage, and nobody is billed for it.");
    }
    Boolean compliant = voltageCompliant();
    if (compliant == null) {
      return tr(
          "Afterwards the limits on the voltage may or may not hold: an interval reaches over one.");
    }
    if (!compliant) {
      return tr("Afterwards a limit is still broken.");
    }
    if (!isWithinIntervals()) {
      return tr(
          "Afterwards the limits on the voltage hold with a confidence of {0} %.",
          Texts.fixed(review.confidence(), 0));
    }
    return review.robust() || (branches.isEmpty() && review.detuned().isEmpty())
        ? tr("Afterwards the limits on the voltage hold.")
        : tr(
            "Afterwards the limits on the voltage hold with the parts as they are rated, but within their tolerances a limit may be broken or a new resonance arise.");
  }

  private String currents() {
    return review.brokenCurrents().isEmpty()
        ? ""
        : tr(
            "Limits on current are not predicted. Those that are broken on {0} must be taken to stay broken, since equipment on the bus does not lower what a plant emits.",
            review.brokenCurrents());
  }

  /** The phase that is furthest over a limit before, or nearest to one. */
  public String worstPhase() {
    return effect.indicators().stream()
        .max(Comparator.comparingDouble(Indicator::partOfLimitBefore))
        .map(Indicator::phase)
        .orElse("A");
  }

  /** The totals, and each order that is over half its limit before or after. */
  public List<Indicator> shownIndicators() {
    return effect.indicators().stream()
        .filter(
            one ->
                one.after().high() + one.before() > 0
                    && (one.limit().total()
                        || Math.max(one.before(), one.after().high()) > one.limit().percent() / 2))
        .toList();
  }

  /** The rise in the fundamental, the losses and the cost, in sentences. */
  public String summary(String currency) {
    return (effects() + " " + price(currency)).strip();
  }

  /** The {@link #summary} without the cost. */
  public String effects() {
    if (mitigation.equals(Mitigation.NONE)) {
      return (tr("There is no filter yet, so this is the bus as it is.") + " " + currents())
          .strip();
    }
    List<String> text = new ArrayList<>(List.of(verdict()));
    if (!branches.isEmpty() || mitigation.bank() > 0 || !review.detuned().isEmpty()) {
      text.add(tr("The fundamental rises by {0} %.", Texts.fixed(effect.rise(), 2)));
    }
    if (!branches.isEmpty()) {
      text.add(tr("The filters lose up to {0}.", Quantities.format(losses(), "W", 3)));
    }
    return String.join(" ", text);
  }

  /** The cost in a sentence; empty if no part has a price. */
  public String price(String currency) {
    if (cost() <= 0) {
      return "";
    }
    String sum = (currency + " " + Texts.amount(BigDecimal.valueOf(cost()))).strip();
    return isPriced()
        ? tr("At the given unit prices it costs {0}.", sum)
        : tr("Only some parts have a price, and those cost {0}.", sum);
  }
}
