package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.core.remedy.Allowance;
import org.harmoshare.core.remedy.FilterSpec;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.network.FilterDuty;
import org.jspecify.annotations.Nullable;

/**
 * What a remedy would do, and what each party is allowed.
 *
 * @param prediction null where the case allows only allowances
 */
record RemedyPrintout(
    @Nullable Prediction prediction,
    Map<String, Double> leastCuts,
    List<Allowance> allowances,
    String currency)
    implements Printout {
  @Override
  public void table(PrintWriter out) {
    if (prediction != null) {
      TextGrid.paragraph(out, 0, prediction.summary(currency));
      print(prediction.branchRows(), 1, out);
      print(prediction.indicatorRows(), 2, out);
      out.println();
      out.println(tr("{0}, phase {1}", tr("PCC voltage"), prediction.worstPhase()));
      TextGrid.print(prediction.voltageRows(prediction.worstPhase()), 1, out);
      TextGrid.paragraph(out, 2, String.join(" ", prediction.notes()));
      print(Prediction.cutRows(leastCuts), 1, out);
    }
    if (!allowances.isEmpty()) {
      print(Allowance.rows(allowances), 2, out);
      TextGrid.paragraph(out, 2, Allowance.note());
    }
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return prediction == null
        ? Json.rows(
            json().getAsJsonArray("allowances"),
            "party",
            "order",
            "globalPercent",
            "voltagePercent",
            "current",
            "emissionPercent")
        : Json.rows(
            json().getAsJsonArray("voltages"),
            "order",
            "phase",
            "before",
            "after",
            "low",
            "high",
            "fitted");
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        prediction == null
            ? Json.object("filters", List.of(), "voltages", List.of(), "compliant", null)
            : json(prediction);
    json.add(
        "cuts",
        Json.array(
            leastCuts.entrySet(),
            cut -> Json.object("party", cut.getKey(), "leastPercent", 100 * cut.getValue())));
    json.add("allowances", Json.array(allowances, RemedyPrintout::json));
    return json;
  }

  private static JsonObject json(Prediction found) {
    return Json.object(
        "basis",
        found.basis(),
        "filters",
        Json.array(found.branches(), branch -> json(branch, found.frequency())),
        "voltages",
        Json.array(
            found.voltages(),
            one ->
                Json.object(
                    "order",
                    one.order(),
                    "phase",
                    one.phase(),
                    "before",
                    one.before(),
                    "after",
                    one.after(),
                    "low",
                    one.low(),
                    "high",
                    one.high(),
                    "fitted",
                    one.fitted())),
        "indicators",
        Json.array(
            found.indicators(),
            one ->
                Json.object(
                    "name",
                    one.limit().name(),
                    "phase",
                    one.phase(),
                    "limit",
                    one.limit().percent(),
                    "before",
                    one.before(),
                    "after",
                    one.after(),
                    "low",
                    one.low(),
                    "high",
                    one.high(),
                    "compliant",
                    one.compliant())),
        "compliant",
        found.compliant(),
        "robust",
        found.robust(),
        "fundamentalRisePercent",
        found.rise(),
        "cost",
        found.cost() > 0 ? found.cost() : null,
        "notes",
        found.notes());
  }

  private static JsonObject json(Prediction.Branch branch, double frequency) {
    FilterSpec spec = branch.spec();
    FilterDuty duty = branch.duty();
    return Json.object(
        "kind",
        spec.kind().getName(),
        "tuningOrder",
        spec.tuningOrder(),
        "reactivePower",
        spec.reactivePower(),
        "qualityFactor",
        spec.qualityFactor(),
        "capacitance",
        duty.parts().capacitance(frequency),
        "inductance",
        duty.parts().inductance(frequency),
        "resistance",
        duty.parts().resistance(),
        "ratedVoltage",
        branch.ratedVoltage(),
        "ratedPower",
        branch.capacitorPower(),
        "rmsVoltage",
        duty.rmsVoltage(),
        "arithmeticVoltage",
        duty.arithmeticVoltage(),
        "rmsCurrent",
        duty.rmsCurrent(),
        "losses",
        duty.losses());
  }

  private static JsonObject json(Allowance one) {
    Optional<Allowance.Emission> own = one.highest();
    return Json.object(
        "party",
        one.party(),
        "order",
        one.order(),
        "globalPercent",
        one.global(),
        "voltagePercent",
        one.voltage(),
        "current",
        one.current(),
        "emissionPercent",
        own.map(Allowance.Emission::percent).orElse(null),
        "low",
        own.map(Allowance.Emission::low).orElse(null),
        "high",
        own.map(Allowance.Emission::high).orElse(null));
  }

  private static void print(List<List<String>> rows, int labels, PrintWriter out) {
    if (rows.size() > 1) {
      out.println();
      TextGrid.print(rows, labels, out);
    }
  }
}
