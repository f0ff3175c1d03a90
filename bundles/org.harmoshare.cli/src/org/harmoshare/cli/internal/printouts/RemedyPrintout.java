package org.harmoshare.cli.internal.printouts;

import java.util.List;
import java.util.Map;
import org.harmoshare.cli.internal.json.RemedyJson;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.remedy.Allowance;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.results.FilterTables;
import org.harmoshare.report.results.RemedyTables;
import org.jspecify.annotations.Nullable;

/**
 * What a remedy would do, and what each party is allowed.
 *
 * @param prediction null where the case allows only allowances
 */
public record RemedyPrintout(
    @Nullable Prediction prediction,
    Map<String, Double> leastCuts,
    List<Allowance> allowances,
    String currency)
    implements Printout {
  @Override
  public void print(Terminal out) {
    if (prediction != null) {
      out.print(
          Note.paragraph(prediction.summary(currency)),
          FilterTables.of(prediction),
          RemedyTables.limits(prediction),
          RemedyTables.voltages(prediction),
          Note.small(String.join(" ", prediction.notes())),
          RemedyTables.cuts(leastCuts));
    }
    if (!allowances.isEmpty()) {
      out.print(RemedyTables.allowances(allowances), Note.small(Allowance.note()));
    }
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return json().rows();
  }

  @Override
  public RemedyJson json() {
    return RemedyJson.of(prediction, leastCuts, allowances);
  }
}
