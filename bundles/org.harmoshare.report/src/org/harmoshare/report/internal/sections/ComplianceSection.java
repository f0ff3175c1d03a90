package org.harmoshare.report.internal.sections;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.ComplianceCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.limits.Compliance;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.results.ComplianceTables;

/** The verdict, what it rests on, and every order against its limit. */
public final class ComplianceSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    Compliance compliance = result.compliance();
    if (compliance == null) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Note.paragraph(compliance.verdict() + ". " + String.join(" ", compliance.account())));
    blocks.add(ComplianceTables.indicators(compliance));
    blocks.add(Note.small(compliance.notes()));
    for (Map<String, List<Compliance.Indicator>> group : ComplianceCharts.groups(compliance)) {
      Chart orders = ComplianceCharts.orders(group).orElse(null);
      if (orders == null) {
        ComplianceCharts.totals(group)
            .ifPresent(totals -> blocks.add(Figure.of(totals.title(), 150, totals)));
      } else {
        blocks.add(Figure.of(orders.title(), 170, orders));
        blocks.add(ComplianceTables.byChannel(group));
      }
    }
    return Optional.of(new Section(tr("Compliance"), blocks));
  }
}
