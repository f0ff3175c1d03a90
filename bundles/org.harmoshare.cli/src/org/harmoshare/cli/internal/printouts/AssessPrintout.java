package org.harmoshare.cli.internal.printouts;

import java.util.List;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.results.Json;
import org.harmoshare.studies.supply.ComplianceJson;
import org.harmoshare.studies.supply.ComplianceTables;
import org.jspecify.annotations.Nullable;

/** A recording against its limits. */
public record AssessPrintout(Compliance compliance, boolean allOrders) implements Printout {
  @Override
  public void print(Terminal out) {
    out.print(
        allOrders
            ? ComplianceTables.allIndicators(compliance)
            : ComplianceTables.indicators(compliance));
    compliance.account().forEach(sentence -> out.print(Note.paragraph(sentence)));
    out.gap();
    out.print(Note.paragraph(compliance.notes()));
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return Json.rows(
        json().indicators(),
        "name,channel,value,limit,compliant,withinLimit,mark,percentOver,from,to");
  }

  @Override
  public ComplianceJson json() {
    return ComplianceJson.of(compliance);
  }
}
