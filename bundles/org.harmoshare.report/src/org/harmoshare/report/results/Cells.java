package org.harmoshare.report.results;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.jspecify.annotations.Nullable;

/** The cells that many tables have. */
public final class Cells {
  private Cells() {}

  /** A harmonic order; null for a figure over all of them. */
  public static Cell order(@Nullable Integer order) {
    return Cell.of(order, ShareTable.heading(order == null ? 0 : order));
  }

  /** A party, or the rest of the network. A spreadsheet holds its name. */
  public static Cell party(String party, PartyLabels labels) {
    return Cell.of(PartyLabels.BY_NAME.label(party), labels.label(party));
  }

  /** For a column that only a spreadsheet shows. */
  public static Cell detail(@Nullable Object value) {
    return Cell.of(value, "");
  }

  /** A figure against its limit; null where its interval holds the limit. */
  public static Cell within(@Nullable Boolean within) {
    if (within == null) {
      return Cell.of(tr("uncertain"));
    }
    return within ? Cell.of(tr("within")) : Cell.alert(tr("OVER"));
  }

  /** A row that is not shown is still in a spreadsheet. */
  public static Table.Kind shownIf(boolean shown) {
    return shown ? Table.Kind.PLAIN : Table.Kind.DETAIL;
  }
}
