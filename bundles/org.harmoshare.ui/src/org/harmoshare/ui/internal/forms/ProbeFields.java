package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.harmoshare.base.Texts;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.model.pcc.Probe;

/**
 * One row for each channel of a recording: what it measures, for whom, on which phase and through
 * which probe.
 */
public record ProbeFields(Form form, Edits edits, Measurement measurement) {
  private static final int UNUSED = 0;
  private static final int VOLTAGE = 1;
  private static final int CURRENT = 2;
  private static final int OWN_VOLTAGE = 3;
  private static final int MOST_ROWS = 64;

  /** What a form of these must be rebuilt for. */
  public static List<?> shape(Measurement measurement) {
    return Cases.owner(measurement).getNetwork() == null
        ? List.of()
        : measurement.getFeeders().stream()
            .map(feeder -> Optional.ofNullable(feeder.getParty()).map(Party::getName))
            .toList();
  }

  /** A probe whose channel the file no longer has is listed too, so that it can be taken off. */
  public void rows(List<String> channels) {
    List<String> all =
        Stream.concat(
                channels.stream().limit(MOST_ROWS),
                Cases.probes(measurement).stream().map(Probe::getChannel))
            .distinct()
            .toList();
    form.grid(
        List.of(
            tr("Channel"),
            tr("Measures"),
            tr("Party"),
            tr("Role"),
            tr("Phase"),
            tr("Probe ratio"),
            tr("Reversed")),
        () -> all.forEach(this::row));
    places();
  }

  /** With a network, a party's meter may be on any of its buses. */
  public void places() {
    if (Cases.owner(measurement).getNetwork() == null || measurement.getFeeders().isEmpty()) {
      return;
    }
    form.heading(tr("Where each meter is"));
    for (Feeder feeder : measurement.getFeeders()) {
      if (feeder.getParty() != null) {
        String label = tr("Bus of {0}", feeder.getParty().getName());
        new ModelFields(form, edits)
            .reference(label, feeder, Literals.FEEDER__BUS, () -> tr("PCC"));
      }
    }
  }

  private void row(String channel) {
    form.cell(Texts.excerpt(channel));
    Combo use =
        form.choice(
            channel,
            () -> List.of(tr("Not used"), tr("PCC voltage"), tr("Current"), tr("Party's voltage")),
            () -> use(channel),
            chosen -> edit(() -> assign(channel, chosen, channel)));
    ((GridData) use.getLayoutData()).widthHint = 140;
    Combo party =
        form.suggested(
            channel + " party",
            () -> Cases.owner(measurement).getParties().stream().map(Party::getName).toList(),
            () -> cells(channel).party().map(Party::getName).orElse(""),
            name -> edit(() -> rename(channel, name.isEmpty() ? channel : name)));
    ((GridData) party.getLayoutData()).widthHint = 140;
    form.enable(party, () -> use(channel) >= CURRENT);
    ProbeCells cells = cells(channel);
    form.enable(cells.role(120), () -> use(channel) == CURRENT);
    Stream.of(cells.phase(), cells.ratio(), cells.reversed())
        .forEach(field -> form.enable(field, () -> use(channel) != UNUSED));
  }

  private ProbeCells cells(String channel) {
    return new ProbeCells(form, edits, channel, () -> probe(channel).stream().toList());
  }

  private Optional<Probe> probe(String channel) {
    return Cases.probes(measurement).stream()
        .filter(probe -> probe.getChannel().equals(channel))
        .findFirst();
  }

  private int use(String channel) {
    Probe probe = probe(channel).orElse(null);
    if (probe != null && probe.eContainer() instanceof Feeder feeder) {
      return feeder.getProbes().contains(probe) ? CURRENT : OWN_VOLTAGE;
    }
    return probe == null ? UNUSED : VOLTAGE;
  }

  private void edit(Runnable change) {
    edits.change(tr("Channel"), change);
  }

  /** A new name for a party that nothing else uses renames it, so that its other phases follow. */
  private void rename(String channel, String name) {
    Case study = Cases.owner(measurement);
    Party own = cells(channel).party().orElse(null);
    if (own != null
        && uses(own).filter(user -> !Parts.isBank(user)).count() == 1
        && study.getParties().stream().noneMatch(party -> party.getName().equals(name))) {
      own.setName(name);
    } else {
      assign(channel, use(channel), name);
    }
  }

  private void assign(String channel, int use, String name) {
    Case study = Cases.owner(measurement);
    Party former = cells(channel).party().orElse(null);
    Probe probe = probe(channel).orElseGet(() -> Cases.probe(channel, Phase.A, false));
    EcoreUtil.remove(probe);
    if (use == VOLTAGE) {
      measurement.getVoltages().add(probe);
    } else if (use != UNUSED) {
      Feeder feeder = feeder(Cases.party(study, name));
      (use == CURRENT ? feeder.getProbes() : feeder.getVoltages()).add(probe);
    }
    measurement
        .getFeeders()
        .removeIf(feeder -> feeder.getProbes().isEmpty() && feeder.getVoltages().isEmpty());
    // A party that was only ever this channel's placeholder goes with it.
    if (former != null && former.getName().equals(channel) && uses(former).findAny().isEmpty()) {
      EcoreUtil.remove(former);
    }
  }

  /** The parts of the case that name a party. */
  private Stream<EObject> uses(Party party) {
    return EcoreUtil.UsageCrossReferencer.find(party, Cases.owner(measurement)).stream()
        .map(use -> use.getEObject());
  }

  private Feeder feeder(Party party) {
    for (Feeder known : measurement.getFeeders()) {
      if (party.equals(known.getParty())) {
        return known;
      }
    }
    Feeder feeder = Cases.feeder(party, List.of());
    measurement.getFeeders().add(feeder);
    return feeder;
  }
}
