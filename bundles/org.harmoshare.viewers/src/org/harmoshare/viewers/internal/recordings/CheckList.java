package org.harmoshare.viewers.internal.recordings;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.harmoshare.ui.widgets.Widgets;

/** A titled list of which any items can be ticked. */
final class CheckList {
  private final Table table;

  CheckList(Composite column, String title, Runnable changed) {
    Widgets.note(column, title);
    table = Widgets.fill(new Table(column, SWT.CHECK | SWT.BORDER));
    table.setData(Widgets.NAME, title);
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            changed.run();
          }
        });
  }

  List<String> ticked() {
    return Arrays.stream(table.getItems())
        .filter(TableItem::getChecked)
        .map(TableItem::getText)
        .toList();
  }

  void offer(List<String> items, List<String> ticked) {
    if (!items.equals(Arrays.stream(table.getItems()).map(TableItem::getText).toList())) {
      table.removeAll();
      items.forEach(item -> new TableItem(table, SWT.NONE).setText(item));
    }
    Arrays.stream(table.getItems())
        .forEach(item -> item.setChecked(ticked.contains(item.getText())));
  }
}
