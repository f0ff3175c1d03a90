package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.Map;
import org.harmoshare.model.pcc.PredictionBasis;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;
import org.harmoshare.studies.remedy.design.Remedies;

/** What a remedy would do. */
public final class RemedyTables {
  private RemedyTables() {}

  /** The totals, and each order that is over half its limit before or after. */
  public static Table limits(Prediction prediction) {
    Table.Builder table =
        Table.named(tr("Limits before and after"), tr("Limits before and after"))
            .labels(tr("Indicator"), tr("Phase"))
            .values(tr("Limit, %"), tr("Before, %"), tr("After, %"))
            .interval(tr("95 % interval"))
            .values(tr("Result"));
    for (Prediction.Indicator one : prediction.shownIndicators()) {
      table.row(
          Cell.of(one.limit().name()),
          Cell.of(one.phase()),
          Cell.number(one.limit().percent(), 3),
          Cell.fixed(one.before(), 2),
          Cell.fixed(one.after().value(), 2),
          Cell.interval(Cell.fixed(one.after().low(), 2), Cell.fixed(one.after().high(), 2)),
          Cells.within(one.compliant()));
    }
    return table.build();
  }

  /** Each order before and after. The grid has the worst phase. */
  public static Table voltages(Prediction prediction) {
    String phase = prediction.worstPhase();
    Table.Builder table =
        Table.named(tr("Remedy"), tr("{0}, phase {1}", tr("PCC voltage"), phase))
            .details(tr("Phase"))
            .labels(tr("Order"))
            .values(tr("Before, V"), tr("After, V"))
            .interval(tr("95 % interval"))
            .column(new Table.Column(Table.Role.VALUE, tr("Impedance"), tr("Note")));
    for (Prediction.Voltage one : prediction.effect().voltages()) {
      table.row(
          Cells.shownIf(one.phase().equals(phase)),
          Cell.of(one.phase()),
          Cells.order(one.order()),
          Cell.number(one.before(), 3),
          Cell.number(one.after().value(), 3),
          Cell.interval(Cell.number(one.after().low(), 3), Cell.number(one.after().high(), 3)),
          Cell.of(origin(prediction, one)));
    }
    return table.build();
  }

  /** From {@link Remedies#leastCuts}. */
  public static Table cuts(Map<String, Double> leastCuts) {
    Table.Builder table =
        Table.named(tr("Least cuts"), tr("In place of a filter: a cut in one party's emission"))
            .labels(tr("Party"))
            .values(tr("Least cut that would do alone") + ", %");
    leastCuts.forEach(
        (party, cut) ->
            table.row(
                Cell.of(party),
                cut.isNaN() ? Cell.of(tr("none would")) : Cell.fixed(100 * cut, 0)));
    return table.build();
  }

  private static String origin(Prediction prediction, Prediction.Voltage voltage) {
    if (prediction.source().basis() == PredictionBasis.NETWORK) {
      return tr("modelled");
    }
    if (voltage.fitted()) {
      return tr("fitted curve");
    }
    return prediction.source().given() ? tr("as given") : tr("measured");
  }
}
