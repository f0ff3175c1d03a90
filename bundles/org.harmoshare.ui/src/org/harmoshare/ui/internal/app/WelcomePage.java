package org.harmoshare.ui.internal.app;

import static org.harmoshare.base.Texts.tr;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.PageInput;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.editor.PlainEditor;
import org.harmoshare.ui.internal.projects.ProjectActions;
import org.harmoshare.ui.widgets.Widgets;

/** The first page: an example in one click, or a study of one's own. */
public final class WelcomePage extends PlainEditor {
  @Override
  public String help() {
    return "tutorial.md";
  }

  @Override
  protected void create(Composite parent) {
    Composite page = Widgets.grid(parent, 8, 2);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .grab(true, true)
        .hint(880, SWT.DEFAULT)
        .applyTo(page);
    ((GridLayout) page.getLayout()).verticalSpacing = 3;
    Label title = Widgets.heading(page, "HarmoShare");
    title.setFont(
        JFaceResources.managerFor(page)
            .create(FontDescriptor.createFrom(title.getFont()).setHeight(20)));
    Widgets.note(
        page,
        tr("Who causes how much of the harmonic distortion at a point of common coupling (PCC)."));

    section(page, tr("Start your own study"));
    entry(
        page,
        tr("Choose recordings…"),
        tr("Or drop them on this window: a week's trend, or the captures of a switching test."),
        () -> Services.requests().drop(Dialogs.openFiles(SWT.MULTI)));
    entry(
        page,
        tr("Tutorial"),
        tr("From an analyser's file to a signed report. F1 opens the manual from any page."),
        () -> Manual.open("tutorial.md"));
    section(page, tr("See an example"));
    entry(
        page,
        tr("One analyser"),
        tr("Customer or network? A week's log at one customer, on a bus that breaks EN 50160."),
        () -> ProjectActions.openExample("one-analyser"));
    entry(
        page,
        tr("Four industries"),
        tr("Four plants on one bus, recorded before and after a capacitor bank is switched."),
        () -> ProjectActions.openExample("four-industries"));
    entry(
        page,
        tr("A week's trend"),
        tr("Three feeders that break PRODIST, shared out from the analyser's export alone."),
        () -> ProjectActions.openExample("week"));
    entry(
        page,
        tr("Along a feeder"),
        tr("Three customers with their own meters, on a network from an OpenDSS script."),
        () -> ProjectActions.openExample("feeder"));
    entry(
        page,
        tr("Rectifiers"),
        tr(
            "A switching test on three phases, with converters whose currents change with the voltage."),
        () -> ProjectActions.openExample("rectifiers"));
    entry(
        page,
        tr("PV plant"),
        tr("A solar farm and its grid, with both impedances known."),
        () -> ProjectActions.openExample("pv-plant"));
    entry(
        page,
        tr("Tuned filter"),
        tr("A filter on the bus shows where its current comes from."),
        () -> ProjectActions.openExample("tuned-filter"));
    entry(
        page,
        tr("Distorted load"),
        tr("One capture, split by the Conservative Power Theory."),
        () -> ProjectActions.openExample("power-theory"));

    section(page, tr("Other ways in"));
    entry(
        page,
        tr("Open a recording…"),
        tr("Look at a file, with no study."),
        () -> Dialogs.openFiles(SWT.SINGLE).forEach(Services.requests()::open));
    entry(
        page,
        tr("New project…"),
        tr("An empty one, to model a network or to plan a test."),
        ProjectActions::newProject);
    entry(
        page,
        tr("All cases"),
        tr("Search and compare the cases in {0}.", Services.workspace().root()),
        PageInput.OVERVIEW::open);
  }

  private static void section(Composite page, String title) {
    ((GridData) Widgets.heading(page, title).getLayoutData()).verticalIndent = 6;
  }

  private static void entry(Composite page, String label, String description, Runnable action) {
    GridDataFactory.fillDefaults()
        .hint(180, SWT.DEFAULT)
        .applyTo(Widgets.button(page, label, action));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .indent(8, 0)
        .applyTo(Widgets.note(page, description));
  }
}
