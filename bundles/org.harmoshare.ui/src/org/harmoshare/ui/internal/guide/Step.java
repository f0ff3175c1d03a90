package org.harmoshare.ui.internal.guide;

import static org.harmoshare.base.Texts.tr;

import java.util.function.Predicate;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CaseKind;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.ui.internal.session.CaseSession;

/** The steps of a study, in their order. */
public enum Step {
  CHANNELS,
  METHOD,
  LIMITS,
  REMEDY,
  COST,
  REPORT;

  /** The first that still lacks something. */
  static Step next(CaseSession session) {
    Case study = session.study();
    Predicate<Class<?>> faulty =
        kind ->
            session.computation().problems().stream()
                .anyMatch(problem -> kind.isInstance(problem.subject()));
    if (study.getKind() == CaseKind.LIMITS_ONLY && study.getAssessment() != null) {
      return faulty.test(Assessment.class) ? LIMITS : REPORT;
    }
    boolean modelled = study.getKind() == CaseKind.MODELLED;
    if (!modelled
        && (faulty.test(Measurement.class)
            || study.getMeasurements().stream()
                .allMatch(one -> one.getVoltages().isEmpty() || one.getFeeders().isEmpty()))) {
      return CHANNELS;
    }
    if (!modelled && (study.getAnalyses().isEmpty() || faulty.test(Analysis.class))) {
      return METHOD;
    }
    if (study.getAssessment() == null || faulty.test(Assessment.class)) {
      return LIMITS;
    }
    if (endsAtTheLimits(study)) {
      return REPORT;
    }
    if (study.getRemedy() == null) {
      return REMEDY;
    }
    return faulty.test(Remedy.class)
            || (study.getRemedy().getCost() > 0 && study.getRemedy().getCurrency().isEmpty())
        ? COST
        : REPORT;
  }

  /**
   * Whether the report follows the limits. With one customer, the question is who causes the
   * distortion, so a remedy and its cost are steps only once the user has asked for them.
   */
  static boolean endsAtTheLimits(Case study) {
    return study.getKind() == CaseKind.LIMITS_ONLY
        || (study.getKind() == CaseKind.MEASURED
            && study.getRemedy() == null
            && PartyLabels.of(study).oneCustomer());
  }

  String title() {
    return switch (this) {
      case CHANNELS -> tr("Feeders");
      case METHOD -> tr("Method");
      case LIMITS -> tr("Limits");
      case REMEDY -> tr("Remedy");
      case COST -> tr("Cost");
      case REPORT -> tr("Report");
    };
  }

  String task() {
    return switch (this) {
      case CHANNELS -> tr("Confirm the channels, and who each feeder is");
      case METHOD -> tr("Give the method what the recordings cannot tell");
      case LIMITS -> tr("Choose the limits that hold at the PCC");
      case REMEDY -> tr("Design the remedy, or go on if its cost is known");
      case COST -> tr("Enter the cost that is to be split");
      case REPORT -> tr("Save the report");
    };
  }
}
