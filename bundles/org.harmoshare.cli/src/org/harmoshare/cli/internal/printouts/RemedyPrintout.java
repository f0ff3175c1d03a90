package org.harmoshare.cli.internal.printouts;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.results.Json;
import org.harmoshare.studies.allowance.Allowance;
import org.harmoshare.studies.allowance.AllowanceJson;
import org.harmoshare.studies.allowance.Allowances;
import org.harmoshare.studies.remedy.FilterTables;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.remedy.RemedyJson;
import org.harmoshare.studies.remedy.RemedyOption;
import org.harmoshare.studies.remedy.RemedyOptions;
import org.harmoshare.studies.remedy.RemedyTables;
import org.jspecify.annotations.Nullable;

/**
 * What a remedy would do, and what each party is allowed.
 *
 * @param prediction null where the case allows only allowances
 * @param options none unless a design was asked for
 */
public record RemedyPrintout(
    @Nullable Prediction prediction,
    List<RemedyOption> options,
    Map<String, Double> leastCuts,
    List<Allowance> allowances,
    String currency)
    implements Printout {
  record Fields(@SerializedName("...remedy") RemedyJson remedy, List<AllowanceJson> allowances) {}

  @Override
  public void print(Terminal out) {
    if (options.size() > 1) {
      out.print(
          Note.paragraph(RemedyOptions.recommendation(options)), RemedyOptions.table(options));
      RemedyOptions.drawbacks(options).forEach(out::print);
      out.print(
          Note.paragraph(
              tr(
                  "What follows is for {0}. Choose another option with --option.",
                  RemedyOptions.describe(Objects.requireNonNull(prediction).mitigation()))));
    }
    if (prediction != null) {
      out.print(
          Note.paragraph(prediction.summary(currency)),
          FilterTables.of(prediction),
          RemedyOptions.parts(prediction),
          RemedyOptions.powerFactor(prediction),
          RemedyTables.limits(prediction),
          RemedyTables.voltages(prediction),
          Note.small(String.join(" ", prediction.notes())),
          RemedyTables.cuts(leastCuts));
    }
    if (!allowances.isEmpty()) {
      out.print(new Allowances(allowances).table(), Note.small(Allowance.note()));
    }
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return prediction != null
        ? RemedyJson.rows(prediction)
        : Json.rows(
            json().allowances(),
            "party,order,globalPercent,voltagePercent,current,emissionPercent");
  }

  @Override
  public Fields json() {
    return new Fields(
        RemedyJson.of(prediction, options, leastCuts),
        allowances.stream().map(AllowanceJson::of).toList());
  }
}
