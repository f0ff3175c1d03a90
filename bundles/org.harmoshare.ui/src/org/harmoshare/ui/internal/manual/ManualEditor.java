package org.harmoshare.ui.internal.manual;

import static java.util.Objects.requireNonNull;
import static org.harmoshare.base.Texts.tr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.ui.Widgets;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.PageInput;
import org.harmoshare.ui.internal.editor.PlainEditor;
import org.jspecify.annotations.Nullable;

/** The manual: its contents and a search on the left, and a page on the right. */
public final class ManualEditor extends PlainEditor {
  private final Deque<Topic> visited = new ArrayDeque<>();
  private List<Topic.Entry> listed = List.of();
  private @Nullable Table entries;
  private @Nullable MarkdownView view;

  /** The link is relative to the manual's folder, such as {@code remedies.md#designs}. */
  public static void open(String link) {
    Topic topic = Topic.of(link);
    ((ManualEditor) PageInput.MANUAL.open()).show(topic);
  }

  @Override
  protected void create(Composite parent) {
    ((GridLayout) parent.getLayout()).numColumns = 2;
    Composite side = Widgets.column(parent, 8);
    GridDataFactory.fillDefaults().hint(230, 100).applyTo(side);
    Widgets.link(side, tr("Back"), this::back);
    Text search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage(tr("Search the manual"));
    search.setData(Widgets.NAME, search.getMessage());
    GridDataFactory.fillDefaults().applyTo(search);
    Table table = Widgets.fill(new Table(side, SWT.SINGLE | SWT.FULL_SELECTION));
    entries = table;
    table.addListener(
        SWT.Selection,
        event ->
            Dialogs.attempt(() -> show(listed.get(table.indexOf((TableItem) event.item)).topic())));
    search.addListener(SWT.Modify, event -> Dialogs.attempt(() -> list(table, search.getText())));
    list(table, "");
    view = new MarkdownView(parent, link -> Dialogs.attempt(() -> follow(link)));
  }

  private void list(Table table, String words) {
    listed = words.isBlank() ? Topic.contents() : Topic.search(words);
    table.removeAll();
    listed.forEach(entry -> new TableItem(table, SWT.NONE).setText(entry.title()));
  }

  private void show(Topic topic) {
    requireNonNull(view).show(topic);
    visited.push(topic);
    List<Topic> topics = listed.stream().map(Topic.Entry::topic).toList();
    requireNonNull(entries)
        .setSelection(Math.max(topics.indexOf(topic), topics.indexOf(topic.follow(""))));
  }

  private void back() {
    if (visited.size() > 1) {
      visited.pop();
      show(visited.pop());
    }
  }

  private void follow(String link) {
    if (link.startsWith("https://")) {
      Program.launch(link);
    } else {
      show(visited.element().follow(link));
    }
  }
}
