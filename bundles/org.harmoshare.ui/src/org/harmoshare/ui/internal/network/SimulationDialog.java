package org.harmoshare.ui.internal.network;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.core.Progress;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.studies.setup.SimulatedMeter;
import org.harmoshare.studies.setup.Simulation;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Customary;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.Parts;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.workspace.Workspace;

/** Writes what a meter on the modelled PCC would record, with a bank off and on if one is given. */
final class SimulationDialog extends Dialog {

  private double bank;
  private double seconds = 0.2;
  private double noise = 0.01;
  private boolean threePhases;

  private SimulationDialog() {
    super(Dialogs.shell());
  }

  static void run(CaseSession session) {
    session.requireAccepted();
    Case study = EcoreUtil.copy(session.study());
    Circuit off = Circuit.of(study);
    SimulationDialog dialog = new SimulationDialog();
    if (dialog.open() == OK) {
      List<Path> files =
          Dialogs.busy(progress -> dialog.write(study, off, session.folder(), progress));
      Services.workspace().announce();
      Dialogs.tell(tr("Wrote {0}", files.stream().map(Workspace::name).toList()));
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(tr("Simulate a recording…").replace("…", ""));
    Form form = new Form(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(520, 230).applyTo(form.control());
    form.show(
        "",
        () -> {
          form.quantity(
              tr("Bank to switch"), Customary.of("var"), () -> bank, typed -> bank = typed);
          form.hint(tr("With one, there is a file before it and a file after."));
          form.quantity(tr("Duration"), Customary.of("s"), () -> seconds, typed -> seconds = typed);
          form.quantity(tr("Noise"), Customary.of("%"), () -> noise, typed -> noise = typed);
          form.check(tr("Three phases"), () -> threePhases, chosen -> threePhases = chosen);
        });
    return form.control();
  }

  @Override
  protected Button createButton(Composite parent, int id, String text, boolean isDefault) {
    return super.createButton(parent, id, Dialogs.buttonLabel(id, text), isDefault);
  }

  @Override
  protected void okPressed() {
    Dialogs.attempt(
        () -> {
          Form.commitTyping();
          Form.requireAccepted(getShell());
          if (!(seconds > 0) || bank < 0 || noise < 0) {
            throw new BadInputException(
                tr("The duration must be above zero, and nothing may be negative."));
          }
          super.okPressed();
        });
  }

  private List<Path> write(Case study, Circuit off, Path folder, Progress progress) {
    Map<String, Circuit> states =
        new LinkedHashMap<>(Map.of(bank > 0 ? tr("before") : tr("simulated"), off));
    if (bank > 0) {
      ((CapacitorBank)
              Parts.addElement(
                  study.getNetwork(),
                  PccPackage.Literals.CAPACITOR_BANK,
                  study.getNetwork().getPcc()))
          .setReactivePower(bank);
      states.put(tr("after"), Circuit.of(study));
    }
    Simulation simulation = new Simulation(List.copyOf(states.values()), off.nominalFrequency(), 1);
    double rate = simulation.usualRate();
    SimulatedMeter meter =
        new SimulatedMeter(
            simulation.parties(),
            threePhases ? 3 : 1,
            rate,
            Math.round(seconds * rate),
            noise / 100,
            progress);

    List<Path> files = new ArrayList<>();
    for (String name : states.keySet()) {
      int state = files.size();
      files.add(Workspace.free(folder.resolve(name + ".csv")));
      simulation.write(UserFile.fresh(files.get(state)), meter, time -> state);
    }
    return files;
  }
}
