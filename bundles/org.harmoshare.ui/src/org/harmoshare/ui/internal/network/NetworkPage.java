package org.harmoshare.ui.internal.network;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.NetworkResult;
import org.harmoshare.model.Cases;
import org.harmoshare.model.Features;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.network.Converter;
import org.harmoshare.network.FilterDuty;
import org.harmoshare.report.results.FilterTables;
import org.harmoshare.ui.Widgets;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.forms.Customary;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.forms.Parts;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.Page;

/** The network: its diagram, and the properties of what is selected in it. */
public final class NetworkPage implements Page {
  private final CaseSession session;
  private final SashForm sash;
  private final DiagramView diagram;
  private final Form form;
  private final Button add;
  private final Button remove;
  private final Link export;
  private final Link simulate;

  public NetworkPage(Composite parent, CaseSession session) {
    this.session = session;
    sash = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = Widgets.column(sash, 8);
    Composite tools = Widgets.row(left);
    diagram = new DiagramView(left, session);
    Widgets.fill(diagram.control());
    add = Widgets.button(tools, "", this::add);
    remove = Widgets.button(tools, tr("Remove"), diagram::deleteSelection);
    export = Widgets.link(tools, tr("Export PNG…"), diagram::exportPng);
    simulate =
        Widgets.link(tools, tr("Simulate a recording…"), () -> SimulationDialog.run(session));
    form = new Form(sash);
    sash.setWeights(68, 32);

    Menu kinds = new Menu(add);
    for (EClass kind : Parts.elementKinds()) {
      item(kinds, Features.label(kind), network -> Parts.addElement(network, kind, place(network)));
    }
    item(kinds, tr("Bus"), network -> Parts.addBus(network, place(network).getNominalVoltage()));
    add.setMenu(kinds);
  }

  @Override
  public Control control() {
    return sash;
  }

  @Override
  public boolean edits(EObject part) {
    return part instanceof Bus || part instanceof Element || part instanceof Network;
  }

  @Override
  public void refresh() {
    Network network = session.study().getNetwork();
    Optional<EObject> selected =
        session
            .selection()
            .filter(
                part -> part instanceof Bus || part instanceof Element || part instanceof Party);
    add.setText(
        network == null
            ? tr("Start a network")
            : tr("Add to {0} ▾", Texts.excerpt(place(network).getName())).replace("&", "&&"));
    add.requestLayout();
    remove.setEnabled(selected.filter(this::edits).isPresent());
    export.setVisible(network != null);
    simulate.setVisible(network != null);
    diagram.refresh();
    ModelFields fields = new ModelFields(form, session);
    if (selected.isPresent()) {
      EObject part = selected.get();
      form.show(
          ModelFields.shape(part),
          () -> {
            form.heading(Features.label(part.eClass()));
            form.note(() -> session.faults(part)).setForeground(Widgets.ALERT);
            form.note(() -> outcome(part)).setForeground(null);
            if (part instanceof CurrentSource source) {
              Arrays.stream(Converter.values())
                  .forEach(
                      kind ->
                          form.link(
                              tr("Use a typical spectrum: {0}…", kind.label()),
                              () -> typical(source, kind)));
            }
            fields.all(part);
            form.note(() -> duty(part));
          });
    } else {
      form.show(
          Optional.ofNullable(network),
          () -> {
            if (network != null) {
              form.heading(tr("Network"));
              fields.field(network, PccPackage.Literals.NETWORK__PCC);
              form.note(this::distortion);
              form.note(
                  () ->
                      tr(
                          "Click a part to edit it. Drag an element onto a bus to move it, or one bus onto another to join them."));
            }
          });
    }
  }

  private Optional<NetworkResult> solved() {
    return session.result().map(CaseResult::network);
  }

  private String distortion() {
    return solved()
        .map(
            result ->
                tr(
                    "PCC voltage: THD {0} % of {1}",
                    Texts.fixed(result.thdPercent(), 2),
                    Quantities.format(result.fundamental(), "V")))
        .orElse("");
  }

  /** What a filter must bear, so that a remedy can be tried by editing it. */
  private String duty(EObject part) {
    NetworkResult network = solved().orElse(null);
    if (network == null || !(part instanceof Filter filter)) {
      return "";
    }
    List<FilterDuty> own =
        network.filters().stream().filter(duty -> duty.name().equals(filter.getName())).toList();
    return FilterTables.of(own, network.circuit().nominalFrequency()).grid().rows().stream()
        .map(row -> row.get(0).text() + " = " + row.get(1).text())
        .collect(Collectors.joining("\n"));
  }

  /** A bus's own distortion, or an element's current and the distortion at the PCC. */
  private String outcome(EObject part) {
    if (part instanceof Bus bus) {
      return solved()
          .map(result -> result.thdPercent(bus.getName()))
          .filter(OptionalDouble::isPresent)
          .map(thd -> tr("Its voltage: THD {0} %", Texts.fixed(thd.getAsDouble(), 2)))
          .orElse("");
    }
    return solved()
            .map(result -> result.current(((Named) part).getName()))
            .filter(current -> part instanceof Element && current.has(1))
            .map(
                current ->
                    tr(
                            "Its current: {0} at the fundamental, and {1} of harmonics",
                            Quantities.format(current.harmonic(1).rms(), "A", 4),
                            Quantities.format(current.distortionRms(Engine.MAX_ORDER), "A", 3))
                        + "\n")
            .orElse("")
        + distortion();
  }

  private void typical(CurrentSource source, Converter kind) {
    Customary power = Customary.of("VA");
    Dialogs.text(kind.label(), tr("Its apparent power, in kVA:"), "", power::fault)
        .map(typed -> power.parse(typed, 0))
        .filter(unused -> source.getBus() != null)
        .ifPresent(
            va ->
                session.apply(
                    tr("Change {0}", source.getName()),
                    () -> {
                      source.getHarmonics().clear();
                      source
                          .getHarmonics()
                          .addAll(
                              kind.harmonics(va, session.study().getNetwork(), source.getBus()));
                    }));
  }

  private void add() {
    Network network = session.study().getNetwork();
    if (network == null || network.getBuses().isEmpty()) {
      session.apply(tr("Start a network"), () -> Parts.startNetwork(session.study()));
    } else {
      add.getMenu().setLocation(add.toDisplay(0, add.getSize().y));
      add.getMenu().setVisible(true);
    }
  }

  /** The selected bus, or the far bus of the selected element, or else the PCC. */
  private Bus place(Network network) {
    EObject part = session.selection().orElse(network);
    List<Bus> buses =
        part instanceof Element element
            ? Cases.buses(element)
            : part instanceof Bus bus ? List.of(bus) : List.of();
    return !buses.isEmpty()
        ? buses.get(buses.size() - 1)
        : Stream.concat(Stream.ofNullable(network.getPcc()), network.getBuses().stream())
            .findFirst()
            .orElseGet(PccFactory.eINSTANCE::createBus);
  }

  private void item(Menu menu, String label, Function<Network, EObject> make) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.addListener(
        SWT.Selection,
        event ->
            Optional.ofNullable(session.study().getNetwork())
                .ifPresent(
                    network ->
                        session.apply(tr("Add"), () -> session.select(make.apply(network)))));
  }
}
