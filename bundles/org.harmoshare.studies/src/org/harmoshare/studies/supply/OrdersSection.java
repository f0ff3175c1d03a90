package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.charts.Chart;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** Every order of every channel against its limit. */
public final class OrdersSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    Compliance compliance = result.get(Compliance.class).orElse(null);
    if (compliance == null) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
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
    return Optional.of(new Section(tr("Every order against its limit"), blocks));
  }
}
