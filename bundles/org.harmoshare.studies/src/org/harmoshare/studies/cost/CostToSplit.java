package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.base.SettingName;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.CostSource;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.studies.remedy.Prediction;
import org.jspecify.annotations.Nullable;

/**
 * The sum that a case's bill splits.
 *
 * @param amount 0 if there is no bill
 * @param withheld why a remedy that has a cost is not billed; otherwise empty
 */
public record CostToSplit(double amount, String withheld) {
  private static final CostToSplit NONE = new CostToSplit(0, "");

  /**
   * A typed cost stays until the user chooses that of the parts.
   *
   * @param prediction of the measures that the remedy keeps; null if it has none
   * @param compliance null if the case has no limits
   */
  public static CostToSplit of(
      @Nullable Remedy remedy, @Nullable Prediction prediction, @Nullable Compliance compliance) {
    // A remedy that does harm, or cannot be built, says so in its own verdict.
    if (remedy == null || (prediction != null && !prediction.isBillable())) {
      return NONE;
    }
    boolean chosen = remedy.getCostSource() != CostSource.AUTOMATIC;
    boolean typed = chosen ? remedy.getCostSource() == CostSource.TYPED : remedy.getCost() != 0;
    CostToSplit cost = typed ? new CostToSplit(remedy.getCost(), "") : ofParts(prediction, chosen);
    boolean kept = compliance != null && Boolean.TRUE.equals(compliance.compliant());
    if (cost.amount != 0 && kept && goesByLimits(remedy.getPolicy())) {
      return new CostToSplit(
          0,
          tr(
              "Nobody is billed, since no limit is broken and the cost is to be split by how far the limits are exceeded. To split it all the same, go by the squared voltages, with {0}.",
              SettingName.ofCase("policy").written(CostPolicy.SQUARED_VOLTAGE.getName())));
    }
    return cost;
  }

  private static CostToSplit ofParts(@Nullable Prediction prediction, boolean chosen) {
    if (prediction == null || prediction.cost() == 0) {
      return chosen
          ? new CostToSplit(
              0,
              tr(
                  "Nobody is billed, since the cost to split is that of the remedy's parts, and it has none with a price."))
          : NONE;
    }
    return prediction.isPriced()
        ? new CostToSplit(prediction.cost(), "")
        : new CostToSplit(
            0,
            tr(
                "Nobody is billed yet, since these parts have no price: {0}. Give each a price, which may be 0, or type the cost of the whole remedy.",
                String.join("; ", prediction.review().unpriced())));
  }

  private static boolean goesByLimits(CostPolicy policy) {
    return policy != CostPolicy.SQUARED_VOLTAGE && policy != CostPolicy.EXCESS_OVER_ALLOWANCE;
  }
}
