package org.harmoshare.ui.internal.importing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.studies.setup.NewStudy;
import org.harmoshare.ui.internal.workspace.Workspace;

/** A measurement being prepared in a copy of its case, so that cancelling leaves no trace. */
final class Draft {
  final Case study;
  final Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
  private List<Path> files = List.of();
  private final int knownParties;
  private int guesses;

  Draft(Case original) {
    study = EcoreUtil.copy(original);
    study.getMeasurements().add(measurement);
    knownParties = study.getParties().size();
  }

  List<Path> files() {
    return files;
  }

  void setFiles(List<Path> chosen) {
    files = chosen.stream().map(Path::toAbsolutePath).toList();
    guesses = 0;
    measurement.setName("");
    measurement.setName(
        files.isEmpty()
            ? ""
            : Cases.freeName(Workspace.stem(files.get(0)), study.getMeasurements()));
    Stream.of(measurement.getFiles(), measurement.getVoltages(), measurement.getFeeders())
        .forEach(List::clear);
    files.forEach(file -> measurement.getFiles().add(DataFiles.named(file)));
  }

  /** A copy that a job may read while the user goes on editing. */
  Measurement snapshot() {
    List<Measurement> copies = EcoreUtil.copy(study).getMeasurements();
    return copies.get(copies.size() - 1);
  }

  /**
   * Guesses the probes from one reading, and who the supply is from the next. Returns whether that
   * changed anything.
   */
  boolean guess(OpenedMeasurement opened) {
    Imported imported = opened.imported();
    if (imported == null || guesses == 2) {
      return false;
    }
    if (guesses++ == 0) {
      NewStudy.guessProbes(measurement, imported);
      return true;
    }
    OpenedMeasurement own =
        new OpenedMeasurement(measurement, imported, opened.spectra(), List.of(), "");
    Map<Party, PartyRole> stated = new HashMap<>();
    study.getParties().stream()
        .limit(knownParties)
        .forEach(party -> stated.put(party, party.getRole()));
    NewStudy.guessSupply(own);
    stated.forEach(Party::setRole);
    return true;
  }

  /** Adds the measurement to the real case, with any party that is new to it. */
  Measurement addTo(Case original, List<DataFile> pinned) {
    Measurement added = EcoreUtil.copy(measurement);
    added.getFiles().clear();
    added.getFiles().addAll(pinned);
    for (Feeder feeder : added.getFeeders()) {
      Party party = Cases.party(original, feeder.getParty().getName());
      party.setRole(feeder.getParty().getRole());
      feeder.setParty(party);
    }
    original.getMeasurements().add(added);
    return added;
  }
}
