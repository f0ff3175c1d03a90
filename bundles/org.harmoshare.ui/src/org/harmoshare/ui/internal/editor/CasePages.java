package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.harmoshare.core.CaseResult;
import org.harmoshare.network.Problem;
import org.harmoshare.ui.Widgets;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;

/** The editor's tabs, with the state of the results beside them and the problems below. */
final class CasePages {
  private static final int VISIBLE_PROBLEMS = 3;

  private final CaseSession session;
  private final CTabFolder tabs;
  private final List<Page> pages = new ArrayList<>();
  private final Label status;
  private final Link stop;
  private final Table problems;
  private final Image fault;
  private final Image warning;

  CasePages(Composite parent, CaseSession session) {
    this.session = session;
    fault = Services.image(parent, "error");
    warning = Services.image(parent, "warning");
    tabs = Widgets.fill(new CTabFolder(parent, SWT.FLAT));
    tabs.setTabHeight(30);
    Composite corner = Widgets.column(tabs, 0);
    ((GridLayout) corner.getLayout()).numColumns = 2;
    status = new Label(corner, SWT.RIGHT);
    status.setForeground(Widgets.MUTED);
    status.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, true));
    stop =
        Widgets.link(
            corner,
            tr("Cancel"),
            () ->
                (session.isRunning() ? (Runnable) session::cancel : (Runnable) session::recompute)
                    .run());
    stop.setLayoutData(new GridData(SWT.END, SWT.CENTER, false, true));
    tabs.setTopRight(corner, SWT.FILL);

    add(tr("Overview"), new OverviewPage(tabs, session));
    add(tr("Network"), new NetworkPage(tabs, session));
    add(tr("Measurements"), new MeasurementsPage(tabs, session));
    add(tr("Analyses"), new AnalysesPage(tabs, session));
    add(tr("Limits and cost"), new TermsPage(tabs, session));
    add(tr("Results"), new ResultsPage(tabs, session));
    tabs.setSelection(session.study().getAnalyses().isEmpty() ? 0 : pages.size() - 1);
    tabs.addListener(SWT.Selection, event -> refresh());

    problems = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    problems.setLayoutData(new GridData(SWT.FILL, SWT.END, true, false));
    problems.addListener(
        SWT.Selection,
        event -> Optional.ofNullable((EObject) event.item.getData()).ifPresent(this::reveal));
    problems.addListener(
        SWT.DefaultSelection, event -> Dialogs.tell(((TableItem) event.item).getText()));
  }

  void reveal(EObject part) {
    pages.stream()
        .filter(page -> page.edits(part))
        .findFirst()
        .ifPresent(page -> tabs.setSelection(pages.indexOf(page)));
    session.select(part);
  }

  void refresh() {
    Widgets.setText(
        status,
        session.isCurrent()
            ? ""
            : session.result().isPresent()
                ? tr("Results are out of date. {0}", session.status())
                : session.status());
    stop.setText("<a>" + (session.isRunning() ? tr("Cancel") : tr("Recompute")) + "</a>  ");
    stop.requestLayout();
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      tabs.getItem(i)
          .setImage(
              session.problems().stream().map(Problem::subject).anyMatch(page::edits)
                  ? fault
                  : null);
    }
    listProblems();
    pages.get(tabs.getSelectionIndex()).refresh();
  }

  private void listProblems() {
    List<String> warnings = session.result().map(CaseResult::warnings).orElse(List.of());
    List<?> content = List.of(session.problems(), warnings);
    if (content.equals(problems.getData())) {
      return;
    }
    problems.setData(content);
    problems.removeAll();
    session
        .problems()
        .forEach(problem -> item(fault, problem.message()).setData(problem.subject()));
    warnings.forEach(text -> item(warning, text));
    ((GridData) problems.getLayoutData()).heightHint =
        Math.min(VISIBLE_PROBLEMS, problems.getItemCount()) * problems.getItemHeight();
    Widgets.setShown(problems, problems.getItemCount() > 0);
    problems.requestLayout();
  }

  private TableItem item(Image image, String text) {
    TableItem item = new TableItem(problems, SWT.NONE);
    item.setImage(image);
    item.setText(text.replace(session.folder() + File.separator, ""));
    return item;
  }

  private void add(String title, Page page) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText("  " + title + "  ");
    tab.setControl(page.control());
    pages.add(page);
  }
}
