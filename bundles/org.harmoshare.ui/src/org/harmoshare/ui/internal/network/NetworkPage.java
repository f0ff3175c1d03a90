package org.harmoshare.ui.internal.network;

import static org.harmoshare.base.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.base.Texts;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.ui.internal.forms.Parts;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.Page;
import org.harmoshare.ui.widgets.Widgets;

/** The network: a palette, the diagram, and the properties of what is selected in it. */
public final class NetworkPage extends Page {
  private final DiagramEdits edits;
  private final DiagramView diagram;
  private final NetworkForm form;
  private final Composite start;
  private final Composite tools;
  private final Composite palette;
  private final Label target;
  private final Button remove;
  private final Text search;

  public NetworkPage(Composite parent, CaseSession session) {
    super(new SashForm(parent, SWT.HORIZONTAL), session);
    edits = new DiagramEdits(session);
    Composite left = Widgets.grid(body, 8, 2);
    start = Widgets.row(left);
    tools = Widgets.row(left);
    Stream.of(start, tools)
        .forEach(row -> GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(row));
    Widgets.button(
        start,
        tr("Start a network"),
        () -> session.apply(tr("Start a network"), () -> Parts.startNetwork(session.study())));
    Widgets.button(
        start,
        tr("Import a network…"),
        () -> NetworkImport.choose(file -> NetworkImport.into(() -> session, file)));
    search = new Text(tools, SWT.SEARCH | SWT.ICON_SEARCH);
    search.setMessage(tr("Find a bus or an element"));
    search.setData(Widgets.NAME, tr("Find"));
    search.setLayoutData(new RowData(190, SWT.DEFAULT));
    search.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN) {
            event.doit = false;
            findNext();
          }
        });
    palette = Widgets.column(left, 0);
    palette.setLayoutData(new GridData(SWT.BEGINNING, SWT.BEGINNING, false, false));
    ((GridLayout) palette.getLayout()).verticalSpacing = 2;
    target = new Label(palette, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(120, 2 * search.getLineHeight() + 4).applyTo(target);
    for (EClass kind : Parts.kinds()) {
      Widgets.link(palette, Features.label(kind), () -> edits.add(kind))
          .setLayoutData(new GridData());
    }
    diagram = new DiagramView(left, session, edits, search::setFocus);
    Widgets.fill(diagram.control());
    Widgets.button(tools, tr("Fit"), diagram::fit);
    remove = Widgets.button(tools, tr("Remove"), edits::remove);
    Widgets.link(tools, tr("Export PNG…"), diagram::exportPng);
    Widgets.link(tools, tr("Simulate a recording…"), () -> SimulationDialog.run(session));
    form = new NetworkForm(body, session);
    ((SashForm) body).setWeights(68, 32);
  }

  @Override
  public boolean edits(EObject part) {
    return part instanceof Network || part.eContainer() instanceof Network;
  }

  @Override
  public void refresh() {
    boolean exists = session.study().getNetwork() != null;
    Widgets.setShown(start, !exists);
    Widgets.setShown(tools, exists);
    Widgets.setShown(palette, exists);
    Widgets.setText(
        target, exists ? tr("Add to {0}:", Texts.excerpt(edits.place().getName())) : "");
    remove.setEnabled(edits.selection().isPresent());
    diagram.refresh();
    form.refresh();
  }

  /** The next part whose name holds the text, after one that has just that name. */
  private void findNext() {
    Network network = session.study().getNetwork();
    String text = search.getText().strip().toLowerCase(Locale.ROOT);
    List<Named> found =
        Stream.<Named>concat(network.getBuses().stream(), network.getElements().stream())
            .filter(part -> part.getName().toLowerCase(Locale.ROOT).contains(text))
            .sorted(Comparator.comparing(part -> !part.getName().equalsIgnoreCase(text)))
            .toList();
    search.setForeground(found.isEmpty() ? Widgets.ALERT : null);
    if (!found.isEmpty()) {
      diagram.show(
          found.get((edits.selection().map(found::indexOf).orElse(-1) + 1) % found.size()));
    }
  }
}
