package org.harmoshare.report.internal.annexes;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.results.Caveats;

/** Every fault and every warning. */
public final class WarningsSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    List<Block> all = new ArrayList<>();
    result
        .faults()
        .forEach(fault -> all.add(Caveats.on(result, fault, Note.item(fault.message()))));
    all.addAll(Caveats.warnings(result));
    result.engine().problems().forEach(problem -> all.add(Note.item(problem)));
    // It would be untrue to say that there are none if some were left out.
    return Optional.of(
        new Section(
            tr("Warnings"), all.isEmpty() ? List.of(Note.paragraph(tr("There are none."))) : all));
  }
}
