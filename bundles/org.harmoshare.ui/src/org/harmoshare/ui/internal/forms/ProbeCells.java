package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.base.translation.Language;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.model.pcc.Probe;

/**
 * The cells of a row that stands for some probes: those of one channel, or all of one party's.
 *
 * @param channel after which the fields are named
 */
public record ProbeCells(Form form, Edits edits, String channel, Supplier<List<Probe>> probes) {
  /** Nothing for a voltage of the PCC, or a channel that is not used. */
  Optional<Party> party() {
    return probes.get().stream()
        .findFirst()
        .map(EObject::eContainer)
        .filter(Feeder.class::isInstance)
        .map(feeder -> ((Feeder) feeder).getParty());
  }

  /** The role of their party, in a field of so many pixels. */
  public Combo role(int width) {
    Combo role =
        form.choice(
            channel + " role",
            () -> Literals.PARTY_ROLE.getELiterals().stream().map(Features::label).toList(),
            () -> party().map(own -> own.getRole().getValue()).orElse(-1),
            index ->
                change(
                    tr("Role"),
                    probe -> party().ifPresent(own -> own.setRole(PartyRole.get(index)))));
    ((GridData) role.getLayoutData()).widthHint = width;
    return role;
  }

  Control phase() {
    return form.choice(
        channel + " phase",
        () -> List.of("A", "B", "C"),
        () -> probes.get().isEmpty() ? -1 : probes.get().get(0).getPhase().getValue(),
        phase -> change(tr("Phase"), probe -> probe.setPhase(Phase.get(phase))));
  }

  /** Ratios that differ are all shown, and one that is typed replaces them all. */
  public Control ratio() {
    return form.text(
        channel + " ratio",
        () ->
            probes.get().stream()
                .map(probe -> Texts.number(probe.getRatio(), 10))
                .distinct()
                .collect(Collectors.joining("; ")),
        typed -> {
          double ratio = Quantities.ratio(Language.withPoint(typed), tr("Probe ratio"));
          change(tr("Probe ratio"), probe -> probe.setRatio(ratio));
        });
  }

  public Control reversed() {
    return form.check(
        channel + " reversed",
        () -> !probes.get().isEmpty() && probes.get().stream().allMatch(Probe::isReversed),
        reversed -> change(tr("Reversed"), probe -> probe.setReversed(reversed)));
  }

  private void change(String what, Consumer<Probe> change) {
    edits.change(what, () -> probes.get().forEach(change));
  }
}
