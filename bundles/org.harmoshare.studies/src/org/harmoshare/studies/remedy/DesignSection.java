package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** The parts of the remedy and their duty, each order before and after, and what else would do. */
public final class DesignSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    Prediction prediction = result.get(Prediction.class).orElse(null);
    if (prediction == null) {
      return Optional.empty();
    }
    String caption = tr("{0}, phase {1}", tr("Before and after"), prediction.worstPhase());
    Figure orders =
        Figure.of(caption, 180, RemedyCharts.spectrum(prediction), RemedyCharts.limits(prediction));
    List<Block> blocks =
        List.of(
            FilterTables.of(prediction),
            Excerpt.of("compliance", orders),
            Figure.of(tr("Impedance seen from the PCC"), 200, RemedyCharts.impedance(prediction)),
            RemedyTables.voltages(prediction),
            RemedyTables.cuts(
                result.getOrThrow(CutsCalculation.LeastCuts.class).orElseThrow().byParty()));
    return Optional.of(new Section(tr("The remedy in detail"), blocks));
  }
}
