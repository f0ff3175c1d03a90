package org.harmoshare.ui.internal.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.RemedyOption;
import org.harmoshare.studies.remedy.RemedyOptions;
import org.harmoshare.studies.remedy.design.CaseBus;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.session.CaseSession;

/** Designs a case's remedy, and keeps one of the options. */
public final class RemedyDesign {
  private RemedyDesign() {}

  /** Keeps the recommended option, or else the best passive one. */
  public static List<RemedyOption> run(CaseSession session) {
    session.requireAccepted();
    Case copy = EcoreUtil.copy(session.study());
    List<RemedyOption> options =
        Dialogs.busy(
            progress ->
                CaseBus.remedies(CaseResult.of(Services.engine(), copy, session.folder(), progress))
                    .options(progress));
    RemedyOption best =
        Stream.concat(
                options.stream().filter(option -> option.recommended() && canKeep(option)),
                options.stream().filter(option -> option.kind() == RemedyOption.Kind.PASSIVE))
            .findFirst()
            .orElseThrow();
    keep(best, session);
    if (!best.recommended() || best.prediction().mitigation().equals(Mitigation.NONE)) {
      Dialogs.tell(RemedyOptions.recommendation(options));
    }
    return options;
  }

  /** A cut is the plants' own work, and no remedy that a case bills for. */
  public static boolean canKeep(RemedyOption option) {
    return option.kind() != RemedyOption.Kind.CUT;
  }

  public static void keep(RemedyOption option, CaseSession session) {
    session.apply(
        tr("Design the remedy"),
        () -> {
          session.keptRemedy();
          option.prediction().mitigation().keepIn(session.study());
        });
  }
}
