package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.harmoshare.network.Problem;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.guide.GuidePage;
import org.harmoshare.ui.internal.guide.Step;
import org.harmoshare.ui.internal.network.NetworkPage;
import org.harmoshare.ui.internal.remedy.RemedyPage;
import org.harmoshare.ui.internal.results.ResultsPage;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.Page;
import org.harmoshare.ui.internal.terms.TermsPage;
import org.harmoshare.ui.widgets.Widgets;

/** The editor's tabs, with the state of the results beside them and the problems below. */
final class CasePages {
  /** In pixels. A longer status is cut, so that it never takes the room of the tabs. */
  private static final int STATUS_WIDTH = 170;

  private final CaseSession session;
  private final CTabFolder tabs;
  private final List<Page> pages = new ArrayList<>();
  private final GuidePage guide;
  private final CLabel status;
  private final Link stop;
  private final ProblemList problems;
  private final Image fault;

  CasePages(Composite parent, CaseSession session) {
    this.session = session;
    fault = Services.image(parent, "error");
    tabs = Widgets.fill(new CTabFolder(parent, SWT.FLAT));
    tabs.setTabHeight(30);
    Composite corner = Widgets.grid(tabs, 0, 2);
    status = new CLabel(corner, SWT.RIGHT);
    status.setForeground(Widgets.MUTED);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(STATUS_WIDTH, SWT.DEFAULT)
        .applyTo(status);
    stop = Widgets.link(corner, tr("Cancel"), this::cancelOrRecompute);
    stop.setLayoutData(new GridData(SWT.END, SWT.CENTER, false, true));
    // In a narrow editor it goes below the tabs, which then keep their menu of those that do not
    // fit.
    tabs.setTopRight(corner, SWT.RIGHT | SWT.WRAP);
    guide = new GuidePage(tabs, session, this::refresh);
    add(tr("Guide"), guide, "tutorial.md");
    add(tr("Overview"), new OverviewPage(tabs, session, this::guide), "results.md");
    add(tr("Network"), new NetworkPage(tabs, session), "network.md");
    add(tr("Measurements"), new MeasurementsPage(tabs, session), "formats.md");
    add(tr("Analyses"), new AnalysesPage(tabs, session), "methods.md");
    add(tr("Limits and cost"), new TermsPage(tabs, session), "limits.md");
    add(tr("Remedy"), new RemedyPage(tabs, session), "remedies.md");
    add(tr("Results"), new ResultsPage(tabs, session, false), "results.md");
    returnTo(Services.workspace().openCases().place(session.file()));
    tabs.addListener(SWT.Selection, event -> refresh());
    problems = new ProblemList(parent, session, this::reveal);
  }

  void guide(Step step) {
    tabs.setSelection(0);
    guide.goTo(step);
  }

  /** The tutorial numbers its sections, and the guide's first step is its second. */
  String help() {
    return tabs.getSelection().getData()
        + (tabs.getSelectionIndex() == 0 ? "#" + (guide.step().ordinal() + 2) : "");
  }

  void reveal(EObject part) {
    pages.stream()
        .filter(page -> page.edits(part))
        .findFirst()
        .ifPresent(page -> tabs.setSelection(pages.indexOf(page)));
    session.selection().select(part);
  }

  void refresh() {
    String state =
        session.result().isPresent()
            ? tr("Results are out of date. {0}", session.computation().status())
            : session.computation().status();
    status.setText(session.computation().isCurrent() ? "" : state.replace("&", "&&"));
    stop.setText(
        "<a>" + (session.computation().isRunning() ? tr("Cancel") : tr("Recompute")) + "</a>  ");
    stop.requestLayout();
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      boolean faulty =
          session.computation().problems().stream().map(Problem::subject).anyMatch(page::edits);
      tabs.getItem(i).setImage(faulty || Form.hasRefused(page.control()) ? fault : null);
    }
    problems.refresh(tabs.getSelectionIndex() == 0 && guide.step() == Step.METHOD);
    pages.get(tabs.getSelectionIndex()).refresh();
    Services.workspace()
        .openCases()
        .keep(session.file(), tabs.getSelectionIndex() + " " + guide.step().ordinal());
  }

  /**
   * Returns to the page and the step of the guide where the user was. A case that was not open
   * starts on its results, if it can have any.
   */
  private void returnTo(String place) {
    tabs.setSelection(
        session.study().getAnalyses().isEmpty() && session.study().getNetwork() == null
            ? 0
            : pages.size() - 1);
    if (place.matches("\\d \\d")) {
      tabs.setSelection(Math.min(pages.size() - 1, place.charAt(0) - '0'));
      guide.setStep(Step.values()[Math.min(Step.values().length - 1, place.charAt(2) - '0')]);
    }
  }

  private void add(String title, Page page, String help) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setData(help);
    tab.setText(" " + title + " ");
    tab.setControl(page.control());
    pages.add(page);
  }

  private void cancelOrRecompute() {
    if (session.computation().isRunning()) {
      session.computation().cancel();
    } else {
      session.computation().recompute();
    }
  }
}
