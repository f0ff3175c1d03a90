package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostSource;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.session.CaseSession;

/** Gives a measurement other files, without carrying over what was concluded from the old ones. */
public final class OtherFiles {
  private OtherFiles() {}

  /** Copies them into the project, as importing does. One Undo takes the whole change back. */
  public static void choose(CaseSession session, Measurement measurement, List<Path> files) {
    Set<String> hashes =
        Dialogs.busy(progress -> files.stream().map(DataFiles::sha256).collect(Collectors.toSet()));
    boolean same =
        hashes.equals(
            measurement.getFiles().stream().map(DataFile::getSha256).collect(Collectors.toSet()));
    int answer =
        same || !hasConclusions(session.study())
            ? 1
            : Dialogs.ask(
                tr(
                    "These files hold other data than the earlier ones. The case still has what was decided from those: its remedy and cost, or its report's number and conclusion. Clear them for a new study, or keep them if you are only correcting the files of this one."),
                tr("Clear them"),
                tr("Keep them"),
                tr("Cancel"));
    if (answer != 0 && answer != 1) {
      return;
    }
    List<DataFile> pinned =
        Dialogs.busy(progress -> Services.workspace().bringIn(files, session.folder()));
    session.change(
        tr("Files"),
        () -> {
          measurement.getFiles().clear();
          measurement.getFiles().addAll(pinned);
          if (answer == 0) {
            clearConclusions(session.study());
          }
        });
    Services.workspace().announce();
  }

  private static boolean hasConclusions(Case study) {
    Case cleared = EcoreUtil.copy(study);
    clearConclusions(cleared);
    return !EcoreUtil.equals(study, cleared);
  }

  /** Unit prices, the policy and the letterhead hold for the next study too, and stay. */
  private static void clearConclusions(Case study) {
    if (study.getRemedy() != null) {
      Mitigation.NONE.keepIn(study);
      study.getRemedy().setTitle("");
      study.getRemedy().setCost(0);
      study.getRemedy().setCostSource(CostSource.AUTOMATIC);
    }
    if (study.getLetterhead() != null) {
      study.getLetterhead().setReportNumber("");
      study.getLetterhead().setRevision("");
      study.getLetterhead().setConclusion("");
    }
  }
}
