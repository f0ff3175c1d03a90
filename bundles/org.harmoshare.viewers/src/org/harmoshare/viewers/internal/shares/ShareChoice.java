package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.ui.Chooser;
import org.harmoshare.ui.ViewerContext;

/** Picks the voltage or the current shares of the chosen result and phase. */
final class ShareChoice {
  private final ViewerContext context;
  private final Chooser quantity;

  ShareChoice(Composite row, ViewerContext context, Runnable changed) {
    this.context = context;
    quantity = new Chooser(row, tr("Shares of"), changed);
  }

  static String none() {
    return tr(
        "There are no shares yet. Add an analysis, or model the network; any problem is listed below.");
  }

  Optional<ShareTable> table() {
    List<ShareTable> tables =
        context
            .allocation()
            .map(result -> ShareTable.of(result.shares()))
            .orElse(List.of())
            .stream()
            .filter(table -> table.phase().equals(context.phase()))
            .toList();
    int chosen =
        quantity.offer(
            tables.stream()
                .map(
                    table ->
                        table.quantity() == Quantity.VOLTAGE
                            ? tr("PCC voltage")
                            : tr("Each party's own current"))
                .toList());
    return chosen < 0 ? Optional.empty() : Optional.of(tables.get(chosen));
  }
}
