package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.recording.Trend;

/**
 * What the shares of a trend add to a result: bounds, the readings over the limit, and the hours of
 * the day.
 */
record PeriodPrintout(Allocation result, PeriodShares period) {
  static Optional<PeriodPrintout> of(Allocation result) {
    return Optional.ofNullable(result.period()).map(period -> new PeriodPrintout(result, period));
  }

  void table(PrintWriter out) {
    if (!period.bounds().isEmpty()) {
      print(tr("Upper bound on the share of the PCC voltage, %"), period.boundRows(), out);
      return;
    }
    boolean phases = ShareTable.hasPhases(result.shares());
    for (ShareTable table : ShareTable.of(period.overLimit())) {
      print(period.overLimitTitle(table.phase(), phases), table.rows(), out);
    }
    ShareTable.of(result.shares()).stream()
        .filter(table -> !table.determinedOrders().isEmpty())
        .limit(1)
        .forEach(
            table ->
                print(
                    tr("Share by the hour of the day, phase {0}, %", table.phase()),
                    period.hourRows(table),
                    out));
  }

  JsonObject json() {
    boolean dated = Trend.isDated(period.from());
    return Json.object(
        "analysis",
        result.name(),
        "from",
        dated ? Trend.clock(period.from()) : null,
        "to",
        dated ? Trend.clock(period.to()) : null,
        "readings",
        period.course().times().length,
        "excesses",
        Json.array(
            period.excesses(),
            over ->
                Json.object(
                    "phase",
                    over.phase(),
                    "order",
                    over.order(),
                    "readings",
                    over.readings(),
                    "points",
                    over.points())),
        "overLimit",
        SharesPrintout.json(
            result.method().id(), result.name(), result.basis(), period.overLimit()),
        "byHour",
        Json.array(
            result.shares().stream()
                .filter(share -> share.signedPercent() != null && share.key().order() != null)
                .toList(),
            share -> byHour(share.key())));
  }

  JsonArray bounds() {
    return Json.array(
        period.bounds(),
        bound ->
            Json.object(
                "method",
                result.method().id(),
                "phase",
                bound.key().phase(),
                "order",
                bound.key().order(),
                "party",
                bound.key().party(),
                "upperBound",
                bound.percent(),
                "cleared",
                bound.clears(),
                "analysis",
                result.name()));
  }

  private JsonObject byHour(Share.Key key) {
    double[] percents =
        period.byHour(key.phase(), List.of(Objects.requireNonNull(key.order())), key.party());
    return Json.object(
        "phase",
        key.phase(),
        "order",
        key.order(),
        "party",
        key.party(),
        "signedPercent",
        Json.array(Arrays.stream(percents).boxed().toList(), percent -> percent));
  }

  private static void print(String title, List<List<String>> rows, PrintWriter out) {
    out.println();
    out.println(title);
    TextGrid.print(rows, 1, out);
  }
}
