package org.harmoshare.report.internal.annexes;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.core.CaseResult;
import org.harmoshare.network.Problem;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** Every fault and every warning. */
public final class WarningsSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    List<Block> all =
        Stream.of(
                result.faults().stream().map(Problem::message),
                result.warnings().stream(),
                result.engine().problems().stream())
            .flatMap(texts -> texts)
            .<Block>map(Note::item)
            .toList();
    return Optional.of(
        new Section(
            tr("Warnings"), all.isEmpty() ? List.of(Note.paragraph(tr("There are none."))) : all));
  }
}
