package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.ComplianceCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.limits.Compliance;

/** The verdict, what it rests on, and every order against its limit. */
final class ComplianceSection {
  private ComplianceSection() {}

  static void print(CaseResult result, PdfDocument text) throws IOException {
    Compliance compliance = result.compliance();
    if (compliance == null) {
      return;
    }
    text.section(tr("Compliance"));
    text.paragraph(compliance.verdict() + ". " + String.join(" ", compliance.account()));
    text.table(compliance.limits().title(), compliance.rows(), 2);
    text.note(compliance.notes());
    for (Map<String, List<Compliance.Indicator>> group : ComplianceCharts.groups(compliance)) {
      Optional<Chart> chart = ComplianceCharts.orders(group);
      Optional<Chart> totals = ComplianceCharts.totals(group).filter(unused -> chart.isEmpty());
      if (totals.isPresent()) {
        text.figure(totals.get().title(), List.of(totals.get()), 150);
      }
      if (chart.isPresent()) {
        text.figure(chart.get().title(), List.of(chart.get()), 170);
        text.table(
            tr("Every order, in percent, with the share of time over its limit"), rows(group), 1);
      }
    }
  }

  private static List<List<String>> rows(Map<String, List<Compliance.Indicator>> group) {
    List<String> headings = new ArrayList<>(List.of(tr("Indicator"), tr("Limit, %")));
    group.keySet().forEach(channel -> headings.addAll(List.of(channel, tr("Time over, %"))));
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    List<Compliance.Indicator> first = group.values().iterator().next();
    for (int i = 0; i < first.size(); i++) {
      List<String> row =
          new ArrayList<>(List.of(first.get(i).name(), Texts.number(first.get(i).bound(), 3)));
      for (List<Compliance.Indicator> channel : group.values()) {
        Compliance.Indicator one = channel.get(i);
        row.addAll(
            List.of(
                (one.isWithin() ? "" : tr("OVER") + " ") + Texts.fixed(one.value(), 2),
                one.timeOver()));
      }
      rows.add(row);
    }
    return rows;
  }
}
