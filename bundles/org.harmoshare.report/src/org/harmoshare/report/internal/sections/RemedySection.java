package org.harmoshare.report.internal.sections;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.harmoshare.charts.RemedyCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.results.FilterTables;
import org.harmoshare.report.results.RemedyOptions;
import org.harmoshare.report.results.RemedyTables;

/** What to build, what it would do, and what else would do. */
public final class RemedySection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    Prediction prediction = result.prediction();
    if (prediction == null) {
      return Optional.empty();
    }
    List<Block> blocks =
        List.of(
            Note.paragraph(prediction.summary(result.study().getRemedy().getCurrency())),
            Note.paragraph(String.join(" ", prediction.notes())),
            FilterTables.of(prediction),
            RemedyOptions.parts(prediction),
            RemedyOptions.powerFactor(prediction),
            RemedyTables.limits(prediction),
            Figure.of(
                tr("{0}, phase {1}", tr("Before and after"), prediction.worstPhase()),
                180,
                RemedyCharts.spectrum(prediction),
                RemedyCharts.limits(prediction)),
            Figure.of(tr("Impedance seen from the PCC"), 200, RemedyCharts.impedance(prediction)),
            RemedyTables.voltages(prediction),
            RemedyTables.cuts(result.remedies(null).leastCuts()));
    return Optional.of(new Section(tr("Remedy"), blocks));
  }
}
