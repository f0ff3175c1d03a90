package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;

/** What a trend adds to the shares of an analysis. */
public final class PeriodTables {
  private PeriodTables() {}

  /** For each phase, the shares during only the readings that break a limit. */
  public static List<Table> overLimit(Allocation result, PeriodShares period) {
    boolean phases = ShareTable.hasPhases(result.shares());
    return ShareTable.of(period.overLimit()).stream()
        .map(
            shares ->
                ShareTables.table(
                    tr("Over the limit"),
                    ShareTexts.overLimitTitle(period, shares.phase(), phases),
                    result,
                    shares,
                    ShareTexts::text))
        .toList();
  }

  /** Over the orders at which every share is determined. The grid has one phase. */
  public static Table byHour(Allocation result, PeriodShares period, String phase) {
    Table.Builder table =
        Table.named(tr("By the hour"), tr("Share by the hour of the day, phase {0}, %", phase))
            .details(tr("Analysis"), tr("Phase"))
            .across(tr("Party"))
            .labels(tr("Hour"))
            .values(tr("Share, %"));
    for (ShareTable shares : ShareTable.of(result.shares())) {
      List<Integer> orders = shares.determinedOrders();
      for (String party : orders.isEmpty() ? List.<String>of() : shares.parties()) {
        double[] percents = new ShareCourse(period.course(), shares.phase()).byHour(orders, party);
        for (int hour = 0; hour < percents.length; hour++) {
          table.row(
              Cells.shownIf(shares.phase().equals(phase)),
              Cell.of(result.name()),
              Cell.of(shares.phase()),
              Cells.party(party, result.labels()),
              Cell.of(hour, String.format(Locale.ROOT, "%02d:00", hour)),
              Cell.fixed(percents[hour], 1));
        }
      }
    }
    return table.build();
  }

  /** What a method gave from magnitudes in place of shares, with how to read it. */
  public static List<Block> bounds(Allocation result) {
    if (result.bounds().isEmpty()) {
      return List.of();
    }
    Table.Builder table =
        Table.named(tr("Upper bounds"), tr("Upper bound on the share of the PCC voltage, %"))
            .details(tr("Analysis"))
            .across(tr("Phase"))
            .labels(tr("Order"), tr("Party"))
            .values(tr("Upper bound, %"))
            .details(tr("Note"));
    boolean phases = result.bounds().stream().anyMatch(bound -> !bound.key().phase().equals("A"));
    List<PeriodShares.Bound> byOrder =
        result.bounds().stream()
            .sorted(Comparator.comparing(bound -> Objects.requireNonNull(bound.key().order())))
            .toList();
    for (PeriodShares.Bound bound : byOrder) {
      Share.Key key = bound.key();
      String cleared = bound.clears() ? tr("cleared") : "";
      // Rounded up, so that it is still a bound.
      String most = "≤ " + Texts.fixed(Math.ceil(10 * bound.percent()) / 10, 1);
      table.row(
          Cell.of(result.name()),
          Cell.of(key.phase(), phases ? tr("Phase {0}", key.phase()) : tr("Upper bound, %")),
          Cells.order(key.order()),
          Cells.party(key.party(), result.labels()),
          Cell.of(bound.percent(), (most + " " + cleared).strip()),
          Cell.of(cleared));
    }
    return List.of(
        table.build(),
        Note.small(
            tr(
                "A bound is on a party's emission across the stated impedance, and says nothing where it exceeds 100 %. A least share is of what the party's own sources cause, so the two do not form an interval.")));
  }
}
