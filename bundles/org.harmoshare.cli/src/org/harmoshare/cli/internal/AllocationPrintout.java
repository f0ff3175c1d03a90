package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CostSplit;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareHistory;
import org.jspecify.annotations.Nullable;

/** The results of some analyses. */
record AllocationPrintout(List<Allocation> results, boolean allOrders, @Nullable CostSplit costs)
    implements Printout {
  @Override
  public void table(PrintWriter out) {
    for (int i = 0; i < results.size(); i++) {
      Allocation result = results.get(i);
      if (i > 0) {
        out.println();
      }
      List<String> setUp = new ArrayList<>(List.of(result.method().id()));
      result.parameters().forEach((name, value) -> setUp.add(name + "=" + value));
      out.println(result.name().isEmpty() ? result.method().name() : result.name());
      TextGrid.paragraph(out, 2, String.join(", ", setUp));
      SharesPrintout.table(result.bounds().isEmpty() ? shares(result) : List.of(), out);
      PeriodPrintout.of(result).ifPresent(period -> period.table(out));
      histories(result, out);
      figures(result, out);
      for (String note : result.notes()) {
        out.println();
        TextGrid.paragraph(out, 0, note);
      }
    }
    if (costs != null) {
      out.println();
      out.println(tr("Who pays") + (costs.remedy().isEmpty() ? "" : ": " + costs.remedy()));
      TextGrid.print(costs.rows(), 1, out);
      TextGrid.paragraph(out, 2, String.join(" ", costs.explanation()));
    }
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    JsonObject json = json();
    if (!results.isEmpty() && results.stream().noneMatch(result -> result.bounds().isEmpty())) {
      return Json.rows(
          json.getAsJsonArray("bounds"),
          "method",
          "phase",
          "order",
          "party",
          "upperBound",
          "cleared",
          "analysis");
    }
    return Json.rows(json.getAsJsonArray("shares"), SharesPrintout.FIELDS);
  }

  @Override
  public JsonObject json() {
    JsonArray shares = new JsonArray();
    JsonArray impedances = new JsonArray();
    JsonArray figures = new JsonArray();
    JsonArray histories = new JsonArray();
    JsonArray intervals = new JsonArray();
    JsonArray zeroSequence = new JsonArray();
    JsonArray curves = new JsonArray();
    for (Allocation result : results) {
      shares.addAll(
          SharesPrintout.json(result.method().id(), result.name(), result.basis(), shares(result)));
      impedances.addAll(Json.array(result.impedances(), z -> impedance(z, result.name())));
      zeroSequence.addAll(
          Json.array(result.zeroSequenceImpedances(), z -> impedance(z, result.name())));
      curves.addAll(Json.array(result.curves(), curve -> curve(curve, result.name())));
      histories.addAll(Json.array(result.histories(), history -> history(history, result.name())));
      intervals.addAll(
          Json.array(
              result.remarks().stream().filter(Allocation.Remark::isStretch).toList(),
              used ->
                  Json.object(
                      "label",
                      used.text(),
                      "from",
                      used.from(),
                      "to",
                      used.to(),
                      "analysis",
                      result.name())));
      figures.addAll(Json.array(result.figures(), figure -> figure(figure, result.name())));
    }
    List<PeriodPrintout> periods =
        results.stream().flatMap(result -> PeriodPrintout.of(result).stream()).toList();
    JsonArray bounds = new JsonArray();
    periods.forEach(period -> bounds.addAll(period.bounds()));
    JsonArray analyses =
        Json.array(
            results,
            result ->
                Json.object(
                    "name",
                    result.name(),
                    "method",
                    result.method().id(),
                    "basis",
                    result.basis(),
                    "parameters",
                    result.parameters(),
                    "caveat",
                    result.method().caveat(),
                    "notes",
                    result.notes()));
    return Json.object(
        "shares",
        shares,
        "impedances",
        impedances,
        "zeroSequenceImpedances",
        zeroSequence,
        "curves",
        curves,
        "figures",
        figures,
        "history",
        histories,
        "periods",
        Json.array(periods, PeriodPrintout::json),
        "bounds",
        bounds,
        "intervals",
        intervals,
        "analyses",
        analyses,
        "costs",
        costs == null ? null : costs(costs));
  }

  static JsonObject impedance(Allocation.Impedance z, String analysis) {
    return Json.object(
        "party",
        z.party(),
        "side",
        z.side(),
        "phase",
        z.phase(),
        "order",
        z.order(),
        "resistance",
        z.value().re(),
        "reactance",
        z.value().im(),
        "analysis",
        analysis);
  }

  private static JsonObject figure(Allocation.Figure figure, String analysis) {
    return Json.object(
        "name",
        figure.measure().id(),
        "party",
        figure.party().isEmpty() ? null : figure.party(),
        "phase",
        figure.phase(),
        "order",
        figure.order(),
        "value",
        figure.value(),
        "unit",
        figure.measure().unit(),
        "analysis",
        analysis);
  }

  private static JsonObject curve(ImpedanceCurve curve, String analysis) {
    JsonArray fitted =
        Json.array(
            curve.fitted(),
            at ->
                Json.object(
                    "order",
                    at.order(),
                    "resistance",
                    at.impedance().re(),
                    "reactance",
                    at.impedance().im(),
                    "low",
                    at.low(),
                    "high",
                    at.high()));
    JsonArray measured =
        Json.array(
            curve.measured(),
            at ->
                Json.object(
                    "order",
                    at.order(),
                    "resistance",
                    at.impedance().re(),
                    "reactance",
                    at.impedance().im()));
    return Json.object(
        "party",
        curve.party().isEmpty() ? null : curve.party(),
        "sequence",
        curve.sequence(),
        "fitted",
        fitted,
        "measured",
        measured,
        "analysis",
        analysis);
  }

  private List<Share> shares(Allocation result) {
    return allOrders ? result.sharesOfAllOrders() : result.shares();
  }

  private static void figures(Allocation result, PrintWriter out) {
    if (!result.figures().isEmpty()) {
      out.println();
      TextGrid.print(result.figureRows(), 1, out);
    }
  }

  private static JsonObject history(ShareHistory history, String analysis) {
    Function<ShareHistory.Statistics, JsonObject> json =
        of ->
            Json.object(
                "steps",
                of.steps(),
                "mean",
                of.mean(),
                "p5",
                of.p5(),
                "p50",
                of.p50(),
                "p95",
                of.p95());
    JsonObject object =
        Json.object(
            "analysis",
            analysis,
            "quantity",
            history.key().quantity(),
            "phase",
            history.key().phase(),
            "order",
            history.key().order(),
            "party",
            history.key().party(),
            "overLimit",
            Optional.ofNullable(history.overLimit()).map(json).orElse(null));
    json.apply(history.always()).asMap().forEach(object::add);
    return object;
  }

  private static void histories(Allocation result, PrintWriter out) {
    if (!result.histories().isEmpty()) {
      out.println();
      out.println(tr("Shares over time, %"));
      TextGrid.print(ShareHistory.rows(result.histories()), 2, out);
    }
  }

  private static JsonObject costs(CostSplit costs) {
    return Json.object(
        "remedy",
        costs.remedy(),
        "cost",
        costs.cost(),
        "currency",
        costs.currency(),
        "analysis",
        costs.analysis(),
        "policy",
        costs.policy(),
        "weights",
        costs.weights(),
        "notes",
        costs.notes(),
        "payments",
        Json.array(
            costs.payments(),
            one ->
                Json.object(
                    "party",
                    one.party(),
                    "percent",
                    one.percent(),
                    "amount",
                    one.amount(),
                    "low",
                    one.low(),
                    "high",
                    one.high(),
                    "doubtful",
                    one.doubtful())));
  }
}
