package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Chooser;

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
        context.allocation().stream()
            .flatMap(result -> ShareTable.of(result.shares()).stream())
            .filter(table -> table.phase().equals(context.phase()))
            .toList();
    return quantity.offer(
        tables,
        table ->
            table.quantity() == Quantity.VOLTAGE
                ? tr("PCC voltage")
                : tr("Each party's own current"));
  }

  /** Tells of a widget's events of one type, with the chosen shares, while there are any. */
  void listen(Control widget, int type, BiConsumer<ShareTable, Event> listener) {
    widget.addListener(type, event -> table().ifPresent(shares -> listener.accept(shares, event)));
  }
}
