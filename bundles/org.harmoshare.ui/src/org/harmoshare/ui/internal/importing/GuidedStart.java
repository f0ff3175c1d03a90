package org.harmoshare.ui.internal.importing;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.studies.setup.NewStudy;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.internal.projects.ProjectActions;
import org.harmoshare.ui.internal.session.CaseSession;

/** Starts a guided study from some files, with no question asked. */
public final class GuidedStart {
  private GuidedStart() {}

  /** Whether files that are dropped on that case should start its study. */
  public static boolean suits(Case study) {
    return study.getMeasurements().isEmpty()
        && study.getParties().isEmpty()
        && study.getAnalyses().isEmpty();
  }

  /**
   * Starts the study in an empty case, or else in a new project. Returns false, having changed
   * nothing, if a file cannot be read as it is.
   *
   * @param adjust changes the guessed case before it is shown
   */
  public static boolean from(List<Path> files, Optional<CaseEditor> empty, Consumer<Case> adjust) {
    Case guessed;
    try {
      guessed = Dialogs.busy(progress -> NewStudy.of(Services.engine(), files, progress));
    } catch (BadInputException e) {
      return false;
    }
    adjust.accept(guessed);
    CaseEditor editor = empty.orElseGet(() -> ProjectActions.createFor(name(guessed)));
    CaseSession session = editor.session();
    Dialogs.busy(progress -> bringIn(guessed, session.folder()));
    session.apply(tr("Import"), () -> move(guessed, session.study()));
    session.document().save();
    editor.guide();
    return true;
  }

  /** What the measurements' names start with, such as "mill" for mill-off and mill-on. */
  private static String name(Case guessed) {
    String common = guessed.getMeasurements().get(0).getName();
    for (Measurement other : guessed.getMeasurements()) {
      int differs = Arrays.mismatch(common.toCharArray(), other.getName().toCharArray());
      common =
          differs < 0
              ? common
              : common.substring(0, differs).replaceFirst("[\\s_.-]*\\p{Alnum}*$", "");
    }
    return common.length() < 3 ? tr("Study") : common;
  }

  private static Case bringIn(Case guessed, Path folder) {
    for (Measurement measurement : guessed.getMeasurements()) {
      List<Path> files =
          measurement.getFiles().stream().map(entry -> Path.of(entry.getPath())).toList();
      measurement.getFiles().clear();
      measurement.getFiles().addAll(Services.workspace().bringIn(files, folder));
    }
    return guessed;
  }

  /**
   * Moves all but the analysis, which would be in error until the guide has asked for its
   * parameters.
   */
  private static void move(Case from, Case to) {
    to.getParties().addAll(List.copyOf(from.getParties()));
    to.getMeasurements().addAll(List.copyOf(from.getMeasurements()));

    to.setNominalVoltage(
        to.getNominalVoltage() > 0 ? to.getNominalVoltage() : from.getNominalVoltage());
    to.setNominalFrequency(
        to.getNominalFrequency() > 0 ? to.getNominalFrequency() : from.getNominalFrequency());
    if (to.getAssessment() == null) {
      to.setAssessment(from.getAssessment());
    }
  }
}
