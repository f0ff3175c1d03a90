package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.RemedyCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.remedy.Allowance;
import org.harmoshare.core.remedy.Prediction;

/** What to build and what it would do, what else would do, and what each party is allowed. */
final class RemedySection {
  private RemedySection() {}

  static void print(CaseResult result, PdfDocument text) throws IOException {
    Prediction prediction = result.prediction();
    if (prediction != null) {
      text.section(tr("Remedy"));
      text.paragraph(prediction.summary(result.study().getRemedy().getCurrency()));
      text.paragraph(String.join(" ", prediction.notes()));
      text.table(
          tr("The filters' parts and their duty, for each phase of a star"),
          prediction.branchRows(),
          1);
      text.table(tr("Limits before and after"), prediction.indicatorRows(), 2);
      text.figure(
          tr("{0}, phase {1}", tr("Before and after"), prediction.worstPhase()),
          List.of(RemedyCharts.spectrum(prediction), RemedyCharts.limits(prediction)),
          180);
      text.figure(
          tr("Impedance seen from the PCC"), List.of(RemedyCharts.impedance(prediction)), 200);
      text.table(
          tr("{0}, phase {1}", tr("PCC voltage"), prediction.worstPhase()),
          prediction.voltageRows(prediction.worstPhase()),
          1);
      text.table(
          tr("In place of a filter: a cut in one party's emission"),
          Prediction.cutRows(result.remedies(null).leastCuts()),
          1);
    }
    List<Allowance> allowances = allowances(result, text);
    if (!allowances.isEmpty()) {
      text.section(tr("Allowances"));
      text.paragraph(Allowance.note());
      text.table(tr("Each party's emission beside its allowance"), Allowance.rows(allowances), 2);
    }
  }

  private static List<Allowance> allowances(CaseResult result, PdfDocument text)
      throws IOException {
    try {
      return result.allowances();
    } catch (BadInputException e) {
      text.alert(tr("Not computed: {0}", tr("Allowances") + ": " + Texts.describe(e)));
      return List.of();
    }
  }
}
