package org.harmoshare.ui.internal.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.ui.internal.projects.Workspace;

/** A measurement being prepared in a copy of its case, so that cancelling leaves no trace. */
final class Draft {
  final Case study;
  final Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
  private List<Path> files = List.of();
  private boolean guessed;

  Draft(Case original) {
    study = EcoreUtil.copy(original);
    study.getMeasurements().add(measurement);
  }

  List<Path> files() {
    return files;
  }

  void setFiles(List<Path> chosen) {
    files = chosen.stream().map(Path::toAbsolutePath).toList();
    guessed = false;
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
   * Once for each choice of files: takes the probes of a measurement with these channels, or else
   * goes by their names.
   */
  boolean guess(Imported imported) {
    if (guessed) {
      return false;
    }
    guessed = true;
    List<String> channels = imported.channels().stream().map(Channel::name).toList();
    for (Measurement earlier : study.getMeasurements()) {
      List<Probe> probes = Cases.probes(earlier);
      if (!probes.isEmpty()
          && probes.stream().map(Probe::getChannel).allMatch(channels::contains)) {
        measurement.getVoltages().addAll(EcoreUtil.copyAll(earlier.getVoltages()));
        measurement.getFeeders().addAll(EcoreUtil.copyAll(earlier.getFeeders()));
        return true;
      }
    }
    try {
      Engine.completeProbes(study, measurement, imported);
      return true;
    } catch (BadInputException e) {
      // The names leave doubt, so the user says what each channel is.
      return !measurement.getVoltages().isEmpty();
    }
  }

  /** Adds the measurement to the real case, with any party that is new to it. */
  Measurement addTo(Case original, List<DataFile> pinned) {
    Measurement added = EcoreUtil.copy(measurement);
    added.getFiles().clear();
    added.getFiles().addAll(pinned);
    added
        .getFeeders()
        .forEach(feeder -> feeder.setParty(Cases.party(original, feeder.getParty().getName())));
    original.getMeasurements().add(added);
    return added;
  }
}
