package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.harmoshare.base.Noun;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.results.PeriodCauses;

/** What a log of magnitudes shows with no model of the bus, in plain words. */
public final class MagnitudeEvidence {
  private MagnitudeEvidence() {}

  /** For each party, what its starts and stops show of the order with the highest level. */
  static Collection<PeriodCauses.ShutDown> ofHighestOrder(Allocation result, String phase) {
    Map<String, PeriodCauses.ShutDown> highest = new LinkedHashMap<>();
    for (PeriodCauses.ShutDown one : result.causes().shutDowns()) {
      if (one.key().phase().equals(phase)) {
        highest.merge(
            one.key().party(),
            one,
            BinaryOperator.maxBy(Comparator.comparingDouble(PeriodCauses.ShutDown::level)));
      }
    }
    return highest.values();
  }

  /** The most telling first; none for a result with angles. */
  public static List<String> sentences(Allocation result, String phase) {
    List<String> sentences = new ArrayList<>();
    for (PeriodCauses.ShutDown one : ofHighestOrder(result, phase)) {
      Noun party = result.labels().noun(one.key().party());
      int order = one.key().orderOrZero();
      if (one.floor() >= 1) {
        sentences.add(
            tr(
                "The starts and stops of {0} put its share of order {1} at {2} % or more.",
                party, order, Texts.fixed(Math.floor(one.floor()), 0)));
      }
      if (!Double.isNaN(one.levelWhileShut())) {
        sentences.add(
            tr(
                "Order {0} reaches {1} % of the fundamental over the whole period, and {2} % while {3} is shut.",
                order, Texts.fixed(one.level(), 1), Texts.fixed(one.levelWhileShut(), 1), party));
      }
    }
    if (!sentences.isEmpty()) {
      sentences.add(tr("Another source that keeps the same hours would give the same picture."));
    }
    Map<String, Boolean> cleared = new LinkedHashMap<>();
    result
        .bounds()
        .forEach(bound -> cleared.merge(bound.key().party(), bound.clears(), Boolean::logicalAnd));
    cleared.values().removeIf(everywhere -> !everywhere);
    if (!cleared.isEmpty()) {
      sentences.add(
          tr(
              "At every order, the upper bounds rule out {0} as a significant source.",
              result.labels().noun(List.copyOf(cleared.keySet()))));
    }
    if (result.givesOnlyEvidence()) {
      sentences.add(
          tr(
              "Only magnitudes were logged, and \"{0}\" gives no share from them.",
              Headlines.name(result)));
      MainCause.of(result, phase).map(MainCause::sentence).ifPresent(sentences::add);
    }
    return sentences;
  }
}
