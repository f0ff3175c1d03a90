package org.harmoshare.ui.internal.projects;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.studies.shares.ShareCharts;
import org.harmoshare.ui.ChartView;
import org.harmoshare.ui.TableView;
import org.harmoshare.ui.internal.Background;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.editor.PlainEditor;
import org.harmoshare.ui.widgets.Widgets;

/** Every case of the workspace in one table, and any two side by side. */
public final class CasesOverview extends PlainEditor {
  @Override
  public String help() {
    return "workbench.md#where-things-are-kept";
  }

  @Override
  protected void create(Composite parent) {
    new Content(Widgets.fill(Widgets.column(parent, 10))).load();
  }

  private static final class Content {
    private final Text search;
    private final Label status;
    private final TableView view;
    private final Table table;
    private final List<ChartView> charts;
    private final Background background;
    private final List<CaseSummary> all = new ArrayList<>();
    private List<CaseSummary> shown = List.of();
    private int sortColumn;
    private boolean descending;

    Content(Composite body) {
      search = new Text(body, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
      search.setMessage(tr("Search"));
      search.setData(Widgets.NAME, tr("Search"));
      GridDataFactory.swtDefaults().hint(320, SWT.DEFAULT).applyTo(search);
      search.addListener(SWT.Modify, event -> fill());
      view = new TableView(body, SWT.MULTI);
      table = Widgets.fill(view.control());
      table.addListener(SWT.Selection, event -> compare());
      table.addListener(
          SWT.DefaultSelection,
          event ->
              Dialogs.attempt(
                  () -> CaseEditor.open(shown.get(table.indexOf((TableItem) event.item)).file())));
      status = Widgets.note(body, "");
      charts = ChartView.pair(body);
      background = new Background(body, text -> Widgets.setText(status, text));
      Services.workspace().listen(body, this::load);
    }

    void load() {

      all.clear();
      load(Services.workspace().cases(), 0);
    }

    /** One case at a time, so that each shows as soon as it is worked out. */
    private void load(List<Path> files, int index) {
      fill();
      if (index == files.size()) {
        Widgets.setText(
            status,
            all.isEmpty()
                ? tr("The workspace has no case yet.")
                : tr("Double-click a case to open it. Select two, with Ctrl, to compare them."));
        return;
      }
      Widgets.setText(status, tr("Working on case {0} of {1}", index + 1, files.size()));
      background.start(
          0,
          progress -> CaseSummary.of(files.get(index), progress),
          summary -> {
            all.add(summary);
            load(files, index + 1);
          },
          fault -> Widgets.setText(status, fault));
    }

    private void fill() {
      String sought = search.getText().strip().toLowerCase(Locale.ROOT);
      Comparator<CaseSummary> order = CaseSummary.byColumn(sortColumn);
      shown =
          all.stream()
              .filter(
                  summary ->
                      String.join(" ", summary.cells()).toLowerCase(Locale.ROOT).contains(sought))
              .sorted(descending ? order.reversed() : order)
              .toList();

      view.show(CaseSummary.table(shown));
      for (int c = 0; c < CaseSummary.headings().size(); c++) {
        int column = c;
        if (!table.getColumn(c).isListening(SWT.Selection)) {
          table.getColumn(c).addListener(SWT.Selection, event -> sortBy(column));
        }
      }
      table.setSortColumn(table.getColumn(sortColumn));
      table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
      if (table.getSelectionCount() == 0) {
        table.select(0, Math.min(1, shown.size() - 1));
      }
      compare();
    }

    private void sortBy(int column) {
      descending = sortColumn == column && !descending;
      sortColumn = column;
      table.getDisplay().asyncExec(this::fill);
    }

    private void compare() {
      int[] selected = table.getSelectionIndices();
      for (int i = 0; i < charts.size(); i++) {
        ChartView chart = charts.get(i);
        if (i < selected.length) {
          CaseSummary summary = shown.get(selected[i]);
          String name = summary.cells().get(0) + " / " + summary.cells().get(1);
          chart.show(
              summary
                  .shares()
                  .map(
                      shares ->
                          ShareCharts.bars(shares, false, summary.palette(), "")
                              .withSubtitle(name)),
              tr("{0} has no shares yet.", name));
        } else {
          chart.say("");
        }
      }
    }
  }
}
