package org.harmoshare.cli.internal;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import org.harmoshare.core.limits.Compliance;
import org.harmoshare.core.recording.Trend;
import org.jspecify.annotations.Nullable;

/** A recording against its limits. */
record AssessPrintout(Compliance compliance, boolean allOrders) implements Printout {
  @Override
  public void table(PrintWriter out) {
    out.println(compliance.limits().title() + ": " + compliance.verdict());
    compliance.account().forEach(sentence -> TextGrid.paragraph(out, 0, sentence));
    out.println();
    TextGrid.print(allOrders ? compliance.allRows() : compliance.rows(), 2, out);
    out.println();
    TextGrid.paragraph(out, 0, compliance.notes());
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return Json.rows(
        json().getAsJsonArray("indicators"),
        "name",
        "channel",
        "value",
        "limit",
        "compliant",
        "withinLimit",
        "mark",
        "percentOver",
        "from",
        "to");
  }

  @Override
  public JsonObject json() {
    Compliance.Scope scope = compliance.scope();
    return Json.object(
        "limits",
        compliance.limits().id(),
        "edition",
        compliance.limits().title(),
        "compliant",
        compliance.compliant(),
        "validReadings",
        compliance.validReadings(),
        "indicators",
        Json.array(
            compliance.indicators(),
            one ->
                Json.object(
                    "name",
                    one.name(),
                    "channel",
                    one.channel(),
                    "value",
                    one.value(),
                    "limit",
                    one.bound(),
                    "compliant",
                    compliance.compliant() == null ? null : one.isWithin(),
                    "withinLimit",
                    one.isWithin(),
                    "mark",
                    one.limit().mark(),
                    "percentOver",
                    one.run() == null ? null : one.run().percentOver(),
                    "from",
                    one.run() == null ? null : Trend.clock(one.run().from()),
                    "to",
                    one.run() == null ? null : Trend.clock(one.run().to()))),
        "notes",
        compliance.notes(),
        "verdict",
        compliance.verdict(),
        "voltages",
        scope.voltages(),
        "lineToLine",
        scope.lineToLine(),
        "leftOut",
        Json.object(
            "flagged",
            scope.flagged(),
            "outage",
            scope.outages(),
            "incomplete",
            scope.incomplete()),
        "notAssessed",
        scope.unassessed(),
        "remarks",
        scope.remarks());
  }
}
