package org.harmoshare.ui.internal.network;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Engine;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.ConverterLoad;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.LineType;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.SourceSpectrum;
import org.harmoshare.network.solution.Converter;
import org.harmoshare.network.solution.FilterDuty;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.studies.network.DutyTable;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.network.NetworkTables;
import org.harmoshare.studies.setup.NetworkSetUp;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.session.CaseSession;

/** The fields beside the diagram: those of the selected part, or else of the whole network. */
final class NetworkForm {
  private static final int MOST_LINKS = 30;

  private final Form form;
  private final CaseSession session;
  private String group = "";
  private String party = "";
  private String spectrum = NetworkSetUp.NONE;

  NetworkForm(Composite parent, CaseSession session) {
    form = new Form(parent);
    this.session = session;
  }

  void refresh() {
    Network network = session.study().getNetwork();
    EObject part =
        session
            .selection()
            .part()
            .filter(one -> one instanceof Party || one.eContainer() instanceof Network)
            .orElse(null);
    if (part != null) {
      form.show(List.of(ModelFields.shape(part), related(part)), () -> part(part));
    } else {
      form.show(
          Optional.ofNullable(network), () -> Optional.ofNullable(network).ifPresent(this::whole));
    }
  }

  private void part(EObject part) {
    form.heading(Features.label(part.eClass()));
    form.alert(() -> session.computation().faults(part));
    form.note(() -> outcome(part)).setForeground(null);
    for (Named other : related(part)) {
      String name = Texts.excerpt(other.getName()).replaceAll("[<>&]", " ");
      form.link(
          Features.label(other.eClass()) + ": " + name, () -> session.selection().select(other));
    }
    if (part instanceof ConverterLoad converter) {
      for (Converter kind : Converter.values()) {
        Runnable use = () -> converter.setSpectrum(kind.spectrumIn(session.study().getNetwork()));
        form.link(
            tr("Use a typical spectrum: {0}", kind.label()),
            () -> session.change(converter.getName(), use));
      }
    }
    new ModelFields(form, session).all(part);
    form.note(() -> duty(part));
  }

  /** What the diagram cannot select: the elements on a bus of a map, a spectrum, or a line type. */
  private List<Named> related(EObject part) {
    if (part instanceof Bus) {
      return session.study().getNetwork().getElements().stream()
          .filter(one -> Cases.buses(one).contains(part))
          .limit(MOST_LINKS)
          .map(Named.class::cast)
          .toList();
    }
    return part.eCrossReferences().stream()
        .filter(one -> one instanceof SourceSpectrum || one instanceof LineType)
        .map(Named.class::cast)
        .toList();
  }

  private void whole(Network network) {
    form.heading(tr("Network"));
    new ModelFields(form, session).field(network, PccPackage.Literals.NETWORK__PCC);
    form.note(this::distortion).setForeground(null);
    form.alert(
        () -> solved().map(result -> String.join(" ", result.circuit().warnings())).orElse(""));
    form.note(
        tr(
            "Click a part to edit it, and drag it to move it; on a map, hold Shift. Drop an element on a bus to connect it there, or one bus on another to join them. The wheel zooms."));
    form.heading(tr("Change a group of elements"));
    form.text(tr("Group"), () -> group, typed -> group = typed).setMessage("load.^67");
    form.hint(
        tr(
            "A class, a dot, and a regular expression that is found in the names. The class * holds every element."));
    form.text(tr("Party"), () -> party, typed -> party = typed);
    form.link(
        tr("Give the group to that party"),
        () ->
            change(
                study -> NetworkSetUp.give(study, group, party.isBlank() ? tr("Party") : party)));
    form.choice(
        tr("Spectrum"),
        () -> NetworkSetUp.spectra(network),
        () -> NetworkSetUp.spectra(network).indexOf(spectrum),
        index -> spectrum = NetworkSetUp.spectra(network).get(index));
    form.link(
        tr("Give the group that spectrum"),
        () -> change(study -> NetworkSetUp.setSpectrum(study.getNetwork(), group, spectrum)));
  }

  /** A change is tried on a copy first, since a command that fails would leave no message. */
  private void change(Consumer<Case> change) {
    Form.commitTyping();
    change.accept(EcoreUtil.copy(session.study()));
    session.change(group, () -> change.accept(session.study()));
  }

  private Optional<NetworkResult> solved() {
    return session.result(NetworkResult.class);
  }

  private String distortion() {
    return solved().map(NetworkTables::headline).orElse("");
  }

  /** What a filter must bear, so that a remedy can be tried by editing it. */
  private String duty(EObject part) {
    NetworkResult network = solved().orElse(null);
    if (network == null || !(part instanceof Filter filter)) {
      return "";
    }
    List<FilterDuty> own =
        network.filters().stream().filter(duty -> duty.name().equals(filter.getName())).toList();
    return DutyTable.of(own, network.circuit().nominalFrequency()).grid().rows().stream()
        .map(row -> row.get(0).text() + " = " + row.get(1).text())
        .collect(Collectors.joining("\n"));
  }

  /** A bus's own distortion, or an element's current and the distortion at the PCC. */
  private String outcome(EObject part) {
    NetworkResult result = solved().orElse(null);
    if (result == null) {
      return "";
    }
    if (part instanceof Bus bus) {
      OptionalDouble thd = result.thdPercent(bus.getName());
      return thd.isEmpty()
          ? ""
          : tr(
              "Its voltage: {0} to ground, with a THD of {1} %",
              Quantities.format(result.voltage(bus.getName()).harmonic(1).rms(), "V", 4),
              Texts.fixed(thd.getAsDouble(), 2));
    }
    Spectrum current = part instanceof Element element ? result.current(element.getName()) : null;
    if (current == null || !current.has(1)) {
      return distortion();
    }
    String fundamental = Quantities.format(current.harmonic(1).rms(), "A", 4);
    String harmonics = Quantities.format(current.distortionRms(Engine.MAX_ORDER), "A", 3);
    return tr("Its current: {0} at the fundamental, and {1} of harmonics", fundamental, harmonics)
        + "\n"
        + distortion();
  }
}
