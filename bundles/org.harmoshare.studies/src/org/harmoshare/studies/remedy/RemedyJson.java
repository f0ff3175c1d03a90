package org.harmoshare.studies.remedy;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;
import org.harmoshare.core.Share;
import org.harmoshare.model.pcc.PredictionBasis;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.network.solution.FilterDuty;
import org.harmoshare.report.results.Json;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.jspecify.annotations.Nullable;

/** What a remedy would do, in JSON. */
public record RemedyJson(
    @SerializedName("...outcome") Outcome outcome, List<Option> options, List<Cut> cuts) {
  sealed interface Outcome {}

  record Predicted(
      PredictionBasis basis,
      List<Branch> filters,
      List<Voltage> voltages,
      List<Indicator> indicators,
      @Nullable Boolean compliant,
      boolean robust,
      double fundamentalRisePercent,
      @Nullable Double cost,
      List<String> notes,
      @SerializedName("...detail") Detail detail)
      implements Outcome {}

  /** The fields that a prediction and an option of a design have in common. */
  record Detail(
      int steps,
      List<Detuned> detuned,
      @Nullable Double activeFilter,
      @Nullable Factors powerFactor,
      double confidencePercent,
      boolean buildable,
      boolean worse,
      List<String> brokenCurrents,
      List<Part> parts) {}

  record Option(
      RemedyOption.Kind kind,
      boolean recommended,
      @Nullable Boolean compliant,
      @Nullable Double cost,
      String description,
      String drawback,
      double partOfLimit,
      List<Cut> cuts,
      @SerializedName("...detail") Detail detail) {}

  record Detuned(String owner, double percent, double ratedVoltage, boolean bears, Branch bank) {}

  record Factors(PowerFactor before, PowerFactor after) {}

  record Part(@SerializedName("...part") PricedPart part, @Nullable Double cost) {}

  /** For a case that allows only allowances. */
  record NotPredicted(List<Branch> filters, List<Voltage> voltages, @Nullable Boolean compliant)
      implements Outcome {}

  record Branch(
      String kind,
      double tuningOrder,
      double reactivePower,
      double qualityFactor,
      double capacitance,
      double secondCapacitance,
      double inductance,
      double resistance,
      double ratedVoltage,
      double ratedPower,
      double rmsVoltage,
      double arithmeticVoltage,
      double rmsCurrent,
      double losses) {}

  record After(double after, double low, double high) {
    After(ConfidenceInterval found) {
      this(found.value(), found.low(), found.high());
    }
  }

  record Voltage(
      int order,
      String phase,
      double before,
      @SerializedName("...after") After after,
      boolean fitted) {}

  record Indicator(
      String name,
      String phase,
      double limit,
      double before,
      @SerializedName("...after") After after,
      @Nullable Boolean compliant) {}

  record Cut(String party, double leastPercent) {}

  public static RemedyJson of(
      @Nullable Prediction prediction, List<RemedyOption> options, Map<String, Double> leastCuts) {
    return new RemedyJson(
        prediction == null ? new NotPredicted(List.of(), List.of(), null) : predicted(prediction),
        options.stream().map(RemedyJson::option).toList(),
        cuts(leastCuts));
  }

  /** The predicted voltages, as CSV. */
  public static List<List<@Nullable Object>> rows(Prediction prediction) {
    return Json.rows(predicted(prediction).voltages(), "order,phase,before,after,low,high,fitted");
  }

  private static Predicted predicted(Prediction found) {
    return new Predicted(
        found.source().basis(),
        found.branches().stream()
            .map(branch -> branch(branch, found.source().frequency()))
            .toList(),
        found.effect().voltages().stream().map(RemedyJson::voltage).toList(),
        found.effect().indicators().stream().map(RemedyJson::indicator).toList(),
        found.compliant(),
        found.review().robust(),
        found.effect().rise(),
        found.cost() > 0 ? found.cost() : null,
        found.notes(),
        detail(found));
  }

  private static List<Cut> cuts(Map<String, Double> parts) {
    return parts.entrySet().stream()
        .map(cut -> new Cut(cut.getKey(), 100 * cut.getValue()))
        .toList();
  }

  private static Option option(RemedyOption option) {
    Prediction found = option.prediction();
    return new Option(
        option.kind(),
        option.recommended(),
        found.compliant(),
        found.cost() > 0 ? found.cost() : null,
        RemedyOptions.describe(found.mitigation()),
        RemedyOptions.drawback(option),
        found.partOfLimit(),
        cuts(found.mitigation().cuts()),
        detail(found));
  }

  private static Detail detail(Prediction found) {
    Prediction.Review review = found.review();
    PowerFactor before = review.powerFactorBefore();
    PowerFactor after = review.powerFactorAfter();
    return new Detail(
        found.mitigation().steps(),
        review.detuned().stream().map(bank -> detuned(bank, found.source().frequency())).toList(),
        found.mitigation().activeFilter() > 0 ? found.mitigation().activeFilter() : null,
        before == null || after == null ? null : new Factors(before, after),
        review.confidence(),
        review.buildable(),
        found.isWorse(),
        review.brokenCurrents(),
        review.parts().stream().map(RemedyJson::part).toList());
  }

  private static Detuned detuned(DetunedBank bank, double frequency) {
    return new Detuned(
        bank.owner().equals(Share.REST) ? BankText.REST : bank.owner(),
        Math.rint(1e6 * bank.detuning()) / 1e4,
        bank.ratedVoltage(),
        bank.bears(),
        branch(bank.branch(), frequency));
  }

  private static Part part(PricedPart part) {
    return new Part(part, part.isPriced() ? part.cost() : null);
  }

  private static Branch branch(Prediction.Branch branch, double frequency) {
    FilterSpec spec = branch.spec();
    FilterDuty duty = branch.duty();
    return new Branch(
        spec.kind().getName(),
        spec.tuningOrder(),
        spec.reactivePower(),
        spec.qualityFactor(),
        duty.parts().capacitance(frequency),
        duty.parts().secondCapacitance(frequency),
        duty.parts().inductance(frequency),
        duty.parts().resistance(),
        branch.ratedVoltage(),
        branch.capacitorPower(),
        duty.rmsVoltage(),
        duty.arithmeticVoltage(),
        duty.rmsCurrent(),
        duty.losses());
  }

  private static Voltage voltage(Prediction.Voltage one) {
    return new Voltage(
        one.order(), one.phase(), one.before(), new After(one.after()), one.fitted());
  }

  private static Indicator indicator(Prediction.Indicator one) {
    return new Indicator(
        one.limit().name(),
        one.phase(),
        one.limit().percent(),
        one.before(),
        new After(one.after()),
        one.compliant());
  }
}
