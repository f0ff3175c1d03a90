package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonArray;
import java.io.PrintWriter;
import java.util.List;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareTable;

/** Shares as tables of parties by orders, and as JSON. */
final class SharesPrintout {
  static final String[] FIELDS = {
    "method",
    "quantity",
    "phase",
    "order",
    "party",
    "signedPercent",
    "magnitudePercent",
    "low",
    "high",
    "verdict",
    "reason",
    "projection",
    "total",
    "analysis",
    "source",
    "basis"
  };

  private SharesPrintout() {}

  static JsonArray json(
      String method, String analysis, Allocation.Basis basis, List<Share> shares) {
    return Json.array(
        shares,
        share -> {
          Share.Projection projection = share.projection();
          return Json.object(
              "method",
              method,
              "quantity",
              share.key().quantity(),
              "phase",
              share.key().phase(),
              "order",
              share.key().order(),
              "party",
              share.key().party(),
              "signedPercent",
              share.signedPercent(),
              "magnitudePercent",
              share.magnitudePercent(),
              "low",
              share.trust().low(),
              "high",
              share.trust().high(),
              "verdict",
              share.trust().verdict(),
              "reason",
              share.trust().reason(),
              "source",
              share.trust().source().isEmpty() ? null : share.trust().source(),
              "projection",
              projection == null ? null : projection.length(),
              "total",
              projection == null ? null : projection.total().abs(),
              "analysis",
              analysis,
              "basis",
              basis);
        });
  }

  static void table(List<Share> shares, PrintWriter out) {
    for (ShareTable table : ShareTable.of(shares)) {
      out.println();
      out.println(table.title(ShareTable.hasPhases(shares)));
      List<Integer> orders = table.orders();
      TextGrid grid = new TextGrid(1);
      table.rows().forEach(grid::row);
      if (orders.stream().anyMatch(order -> table.total(order).isPresent())) {
        grid.row(
            tr("Voltage shared, V"),
            orders.stream()
                .map(
                    order ->
                        table.total(order).stream()
                            .mapToObj(total -> Texts.number(total, 4))
                            .findFirst()
                            .orElse("")));
      }
      grid.print(out);
      table.notes().forEach(reason -> TextGrid.paragraph(out, 2, reason));
    }
    if (!ShareTable.legend(shares).isEmpty()) {
      out.println();
      TextGrid.paragraph(out, 0, ShareTable.legend(shares));
    }
  }
}
