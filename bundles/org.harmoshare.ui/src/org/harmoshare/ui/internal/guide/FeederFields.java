package org.harmoshare.ui.internal.guide;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.forms.ProbeCells;
import org.harmoshare.ui.internal.forms.ProbeFields;
import org.harmoshare.ui.internal.session.CaseSession;

/** The first step's fields: who each feeder is, in every measurement at once. */
final class FeederFields {
  private final Form form;
  private final CaseSession session;
  private final Runnable limitsAlone;
  private boolean everyChannel;

  FeederFields(Form form, CaseSession session, Runnable limitsAlone) {
    this.limitsAlone = limitsAlone;
    this.form = form;
    this.session = session;
  }

  /** That table needs more room than the other steps. */
  boolean showsEveryChannel() {
    return everyChannel;
  }

  void show() {
    Case study = session.study();
    List<List<String>> channels =
        study.getMeasurements().stream().map(session.computation()::channels).toList();
    everyChannel |= study.getMeasurements().stream().anyMatch(this::lacksProbes);
    form.show(
        List.of(
            Step.CHANNELS,
            ModelFields.shape(study),
            PartyLabels.of(study).oneCustomer(),
            everyChannel,
            channels,
            study.getMeasurements().stream().map(ProbeFields::shape).toList()),
        () -> {
          form.heading(
              PartyLabels.of(study).oneCustomer()
                  ? tr("Confirm the channels, and name the customer")
                  : Step.CHANNELS.task());
          if (study.getMeasurements().isEmpty()) {
            form.note(
                tr(
                    "Drop the recordings on this window: a week's trend, or the captures of a switching test. To plan a test with no recording, model the network."));
            form.button(
                tr("Choose recordings…"),
                () -> Services.requests().drop(Dialogs.openFiles(SWT.MULTI)));
            return;
          }
          study.getMeasurements().forEach(this::measurement);
          if (!everyChannel) {
            form.grid(
                List.of(tr("Party"), tr("Channels"), tr("Role"), tr("Probe ratio"), tr("Reversed")),
                () ->
                    study.getParties().stream()
                        .filter(party -> !probes(party).isEmpty())
                        .forEach(this::party));
            form.link(
                tr("Change what each channel measures"),
                () -> {
                  everyChannel = true;
                  session.selection().select(null);
                });
            study.getMeasurements().forEach(one -> new ProbeFields(form, session, one).places());
          }
          new ModelFields(form, session).field(study, PccPackage.Literals.CASE__NOMINAL_VOLTAGE);
          form.hint(
              study.getNominalVoltage() > 0
                  ? tr(
                      "Between lines. It was guessed from the recording, and it chooses the limits.")
                  : tr(
                      "Between lines. The recording does not tell it, and it chooses the limits."));
          frequency(form, session);
          form.link(tr("Check the limits only, with no shares"), limitsAlone);
        });
  }

  /** A trend does not tell it, and a filter's parts depend on it. */
  static void frequency(Form form, CaseSession session) {
    List<Double> hertz = List.of(50.0, 60.0);
    form.choice(
        tr("Nominal frequency"),
        () -> List.of("50 Hz", "60 Hz"),
        () -> hertz.indexOf(session.study().getNominalFrequency()),
        index ->
            session.change(
                tr("Nominal frequency"),
                () -> session.study().setNominalFrequency(hertz.get(index))));
  }

  private boolean lacksProbes(Measurement measurement) {
    return !session.computation().channels(measurement).isEmpty()
        && (measurement.getVoltages().isEmpty() || measurement.getFeeders().isEmpty());
  }

  private void measurement(Measurement measurement) {
    form.note(() -> summary(measurement));
    List<String> channels = session.computation().channels(measurement);
    if (everyChannel && !channels.isEmpty()) {
      new ProbeFields(form, session, measurement).rows(channels);
    }
  }

  private String summary(Measurement measurement) {
    String read = session.computation().imported(measurement).map(Imported::summary).orElse("…");
    List<String> voltages = measurement.getVoltages().stream().map(Probe::getChannel).toList();
    return measurement.getName()
        + ": "
        + read
        + (voltages.isEmpty() ? "" : ". " + tr("PCC voltage") + ": " + String.join(", ", voltages));
  }

  private void party(Party party) {
    String channel = probes(party).get(0).getChannel();
    Text name = form.text(channel + " party", party::getName, typed -> rename(party, typed));
    ((GridData) name.getLayoutData()).widthHint = 110;
    form.cell(
        () ->
            Texts.excerpt(
                probes(party).stream().map(Probe::getChannel).distinct().count() > 1
                    ? channel + " …"
                    : channel));
    ProbeCells cells = new ProbeCells(form, session, channel, () -> probes(party));
    cells.role(150);
    cells.ratio();
    cells.reversed();
  }

  private void rename(Party party, String name) {
    if (name.isEmpty()
        || session.study().getParties().stream()
            .anyMatch(other -> !other.equals(party) && other.getName().equals(name))) {
      throw new BadInputException(tr("Each party needs a name of its own."));
    }
    session.change(tr("Party"), () -> party.setName(name));
  }

  private List<Probe> probes(Party party) {
    return session.study().getMeasurements().stream()
        .flatMap(measurement -> measurement.getFeeders().stream())
        .filter(feeder -> party.equals(feeder.getParty()))
        .flatMap(feeder -> feeder.getProbes().stream())
        .toList();
  }
}
