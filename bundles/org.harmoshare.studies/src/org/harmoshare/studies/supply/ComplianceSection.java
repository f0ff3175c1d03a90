package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** The verdict, what it rests on, and the figures that bear on it. */
public final class ComplianceSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    Compliance compliance = result.get(Compliance.class).orElse(null);
    if (compliance == null) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Note.paragraph(compliance.verdict() + ". " + String.join(" ", compliance.account())));
    blocks.add(ComplianceTables.signed(compliance));
    blocks.add(Confirmations.statement(compliance, result.study()));
    return Optional.of(new Section(tr("Compliance"), blocks));
  }
}
