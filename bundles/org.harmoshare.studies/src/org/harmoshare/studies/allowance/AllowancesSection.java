package org.harmoshare.studies.allowance;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** What each party that has an agreed power may emit. */
public final class AllowancesSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    List<Block> blocks;
    try {
      Allowances allowances = result.getOrThrow(Allowances.class).orElseThrow();
      if (allowances.all().isEmpty()) {
        return Optional.empty();
      }
      String basis =
          tr(
              "Allowances follow stage 2 of IEC 61000-3-6. Above 35 kV nothing upstream is subtracted, and this bus is taken to be the only one that shares the planning level.");
      blocks = List.of(Note.paragraph(basis), allowances.table());
    } catch (BadInputException e) {
      blocks = List.of(Note.alert(tr("Not computed: {0}", Texts.describe(e))));
    }
    return Optional.of(new Section(tr("Allowances"), blocks));
  }
}
