package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Provenance;

/** The software, the files and the settings with which the study can be repeated. */
public final class ProvenanceSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    Provenance provenance = Provenance.of(result);
    Note software =
        Note.paragraph(
            tr(
                "The same case, files and software give the same figures. Software: {0}.",
                provenance.software()));
    List<Block> blocks =
        new ArrayList<>(List.of(software, Excerpt.of("measurements", files(provenance))));
    for (Provenance.Source file : provenance.files()) {
      if (file.changed()) {
        blocks.add(
            Note.alert(file.name() + ": " + tr("CHANGED since it was added to the case") + "."));
      }
    }
    blocks.addAll(SettingsTable.of(result));
    return Optional.of(new Section(tr("How to repeat this study"), blocks));
  }

  private static Table files(Provenance provenance) {
    Table.Builder table =
        Table.named(tr("Input files"), tr("Input files"))
            .labels(tr("File"), "SHA-256")
            .details(tr("Note"));
    for (Provenance.Source file : provenance.files()) {
      String changed = file.changed() ? tr("CHANGED since it was added to the case") : "";
      table.row(
          file.changed() ? Cell.alert(file.name()) : Cell.of(file.name()),
          Cell.of(file.sha256()),
          Cell.of(changed));
    }
    return table.build();
  }
}
