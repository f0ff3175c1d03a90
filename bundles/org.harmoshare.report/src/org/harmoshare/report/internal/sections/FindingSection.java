package org.harmoshare.report.internal.sections;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.harmoshare.core.CaseResult;
import org.harmoshare.network.Problem;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.layout.Documents;
import org.harmoshare.report.layout.Provenance;
import org.harmoshare.report.results.Caveats;

/** The page that a client reads: what each study found, and what could not be worked out. */
public final class FindingSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    List<Block> blocks = new ArrayList<>();
    Documents.summarised()
        .forEach((id, section) -> blocks.add(new Excerpt(Set.of(id), section.firstPage(result))));
    for (Provenance.Source file : Provenance.of(result).files()) {
      if (file.changed()) {
        blocks.add(
            Note.alert(
                tr(
                    "{0}: the file has changed since it was added to the case (its SHA-256 differs).",
                    file.name())));
      }
    }
    for (Problem fault : result.faults()) {
      blocks.add(Caveats.on(result, fault, Note.alert(tr("Not computed: {0}", fault.message()))));
    }
    int warnings =
        Excerpt.shown(Caveats.warnings(result), Documents.omitted(result.study())).size();
    if (warnings > 0) {
      String count =
          tr("Warnings that bear on this finding: {0}. They are listed near the end.", warnings);
      blocks.add(Excerpt.of("warnings", Note.small(count)));
    }
    return Optional.of(new Section(tr("Finding"), blocks));
  }
}
