package org.harmoshare.report.results;

import java.util.List;
import org.harmoshare.core.CaseResult;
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
  public static Excerpt on(CaseResult result, Problem fault, Note note) {
    return new Excerpt(result.sections(fault), List.of(note));
  }

  /** Every warning, as an item of a list. */
  public static List<Excerpt> warnings(CaseResult result) {
    return result.caveats().stream()
        .map(one -> new Excerpt(one.sections(), List.of(Note.item(one.text()))))
        .toList();
  }
}
