package org.harmoshare.report.internal.sections;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** The consultant's own text. */
public final class ConclusionSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    return Optional.ofNullable(result.study().getLetterhead())
        .map(Letterhead::getConclusion)
        .filter(text -> !text.isBlank())
        .map(
            text ->
                new Section(
                    tr("The consultant's conclusion"),
                    text.lines().<Block>map(Note::paragraph).toList()));
  }
}
