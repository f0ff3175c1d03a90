package org.harmoshare.report.results;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.network.Problem;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Note;

/**
 * Faults and warnings, each as an excerpt of the sections that it speaks of. The fault of a
 * recording or of an analysis bears on every figure, and is never left out.
 */
public final class Caveats {
  private Caveats() {}

  /** A note that tells of a fault. */
  public static Excerpt on(Problem fault, Note note) {
    EObject subject = fault.subject();
    Set<String> sections = Set.of();
    if (subject instanceof Remedy) {
      sections = Set.of("remedy", "cost");
    } else if (subject instanceof Assessment) {
      sections = Set.of("compliance");
    } else if (EcoreUtil.isAncestor(Cases.owner(subject).getNetwork(), subject)) {
      sections = Set.of("network");
    }
    return new Excerpt(sections, List.of(note));
  }

  /** Every warning, as an item of a list. */
  public static List<Excerpt> warnings(CaseResult result) {
    return result.warnings().stream()
        .map(text -> new Excerpt(sectionsOf(text, result), List.of(Note.item(text))))
        .toList();
  }

  private static Set<String> sectionsOf(String warning, CaseResult result) {
    if (result.readings().stream().anyMatch(one -> one.warnings().contains(warning))) {
      return Set.of("measurements");
    }
    for (Allocation one : result.results()) {
      if (one.warnings().contains(warning)) {
        return result.allocations().contains(one) ? Set.of("causes") : Set.of("causes", "network");
      }
    }
    if (result.compliance() != null && result.compliance().warnings().contains(warning)) {
      return Set.of("compliance");
    }
    Prediction prediction = result.prediction();
    return prediction != null
            && (prediction.warnings().contains(warning) || prediction.verdict().equals(warning))
        ? Set.of("remedy")
        : Set.of("remedy", "cost", "allowances");
  }
}
