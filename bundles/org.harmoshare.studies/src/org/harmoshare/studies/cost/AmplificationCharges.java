package org.harmoshare.studies.cost;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.settings.RemedyTerms;
import org.harmoshare.signal.estimation.Sample;

/**
 * The part of each order that its amplifiers pay for. With F for the product of their factors Fₖ,
 * the order would be 1/F as large without them, and owner k pays (1 − 1/F)·ln Fₖ / ln F. The rule
 * is our own.
 *
 * @param wanted whether the case asks for it
 * @param sure the factors that are charged, whose whole interval lies above 1
 */
record AmplificationCharges(boolean wanted, List<PeriodCauses.Amplification> sure) {
  static AmplificationCharges of(Case study, Allocation result) {
    boolean wanted = RemedyTerms.of(study).isAmplificationCharged();
    return new AmplificationCharges(
        wanted,
        result.causes().amplification().stream()
            .filter(one -> wanted && one.low() > 1 && isChecked(result, one.order()))
            .toList());
  }

  /** A factor rests on every party's admittance at its order. */
  private static boolean isChecked(Allocation result, int order) {
    return result.shares().stream()
        .noneMatch(share -> share.hasFailedCheck() && Objects.equals(share.key().order(), order));
  }

  /** They add up to less than 1. An owner pays nothing in a sample in which it does not amplify. */
  Map<Payer, Double> parts(OrderWeights.Slot slot, Sample sample) {
    Map<Payer, Double> logarithms = new LinkedHashMap<>();
    for (PeriodCauses.Amplification one : sure) {
      if (one.order() == slot.order() && one.phase().equals(slot.phase())) {
        double factor = one.sampled().in(sample);
        if (factor > 1) {
          logarithms.put(Payer.amplifier(one.owner()), Math.log(factor));
        }
      }
    }
    return Bill.scaledTo(-Math.expm1(-Bill.sum(logarithms)), logarithms);
  }
}
