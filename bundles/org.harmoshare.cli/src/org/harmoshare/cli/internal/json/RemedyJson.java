package org.harmoshare.cli.internal.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.core.remedy.Allowance;
import org.harmoshare.core.remedy.FilterSpec;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.core.remedy.Remedies;
import org.harmoshare.network.FilterDuty;
import org.jspecify.annotations.Nullable;

/** What a remedy would do, and what each party is allowed. */
public record RemedyJson(@Inline Outcome outcome, List<Cut> cuts, List<Allowed> allowances) {
  sealed interface Outcome {}

  record Predicted(
      Remedies.Basis basis,
      List<Branch> filters,
      List<Voltage> voltages,
      List<Indicator> indicators,
      @Nullable Boolean compliant,
      boolean robust,
      double fundamentalRisePercent,
      @Nullable Double cost,
      List<String> notes)
      implements Outcome {}

  /** For a case that allows only allowances. */
  record NotPredicted(List<Branch> filters, List<Voltage> voltages, @Nullable Boolean compliant)
      implements Outcome {}

  record Branch(
      String kind,
      double tuningOrder,
      double reactivePower,
      double qualityFactor,
      double capacitance,
      double inductance,
      double resistance,
      double ratedVoltage,
      double ratedPower,
      double rmsVoltage,
      double arithmeticVoltage,
      double rmsCurrent,
      double losses) {}

  record Voltage(
      int order,
      String phase,
      double before,
      double after,
      double low,
      double high,
      boolean fitted) {}

  record Indicator(
      String name,
      String phase,
      double limit,
      double before,
      double after,
      double low,
      double high,
      @Nullable Boolean compliant) {}

  record Cut(String party, double leastPercent) {}

  record Allowed(
      String party,
      int order,
      double globalPercent,
      double voltagePercent,
      double current,
      @Nullable Double emissionPercent,
      @Nullable Double low,
      @Nullable Double high) {}

  public static RemedyJson of(
      @Nullable Prediction prediction, Map<String, Double> leastCuts, List<Allowance> allowances) {
    return new RemedyJson(
        prediction == null ? new NotPredicted(List.of(), List.of(), null) : predicted(prediction),
        leastCuts.entrySet().stream()
            .map(cut -> new Cut(cut.getKey(), 100 * cut.getValue()))
            .toList(),
        allowances.stream().map(RemedyJson::allowed).toList());
  }

  /** As CSV: the voltages if they were predicted, and else the allowances. */
  public List<List<@Nullable Object>> rows() {
    return outcome instanceof Predicted predicted
        ? Json.rows(
            predicted.voltages(), "order", "phase", "before", "after", "low", "high", "fitted")
        : Json.rows(
            allowances,
            "party",
            "order",
            "globalPercent",
            "voltagePercent",
            "current",
            "emissionPercent");
  }

  private static Predicted predicted(Prediction found) {
    return new Predicted(
        found.basis(),
        found.branches().stream().map(branch -> branch(branch, found.frequency())).toList(),
        found.voltages().stream().map(RemedyJson::voltage).toList(),
        found.indicators().stream().map(RemedyJson::indicator).toList(),
        found.compliant(),
        found.robust(),
        found.rise(),
        found.cost() > 0 ? found.cost() : null,
        found.notes());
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
        one.order(), one.phase(), one.before(), one.after(), one.low(), one.high(), one.fitted());
  }

  private static Indicator indicator(Prediction.Indicator one) {
    return new Indicator(
        one.limit().name(),
        one.phase(),
        one.limit().percent(),
        one.before(),
        one.after(),
        one.low(),
        one.high(),
        one.compliant());
  }

  private static Allowed allowed(Allowance one) {
    Optional<Allowance.Emission> own = one.highest();
    return new Allowed(
        one.party(),
        one.order(),
        one.global(),
        one.voltage(),
        one.current(),
        own.map(Allowance.Emission::percent).orElse(null),
        own.map(Allowance.Emission::low).orElse(null),
        own.map(Allowance.Emission::high).orElse(null));
  }
}
