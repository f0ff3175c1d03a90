package org.harmoshare.report.internal.sections;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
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
    List<Block> blocks = new ArrayList<>(List.of(software, files(provenance)));
    for (Provenance.Source file : provenance.files()) {
      if (file.changed()) {
        blocks.add(
            Note.alert(file.name() + ": " + tr("CHANGED since it was added to the case") + "."));
      }
    }
    blocks.add(settings(result));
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
          file.changed()
              ? new Cell(file.name(), file.name(), Cell.Emphasis.ALERT)
              : Cell.of(file.name()),
          Cell.of(file.sha256()),
          Cell.of(changed));
    }
    return table.build();
  }

  private static Table settings(CaseResult result) {
    Case study = result.study();
    Table.Builder table =
        Table.named(tr("Parameters"), tr("Parameters"))
            .labels(tr("Subject"), tr("Parameter"), tr("Value"));
    for (Measurement measurement : study.getMeasurements()) {
      add(table, measurement.getName(), Cases.values(measurement.getOptions()));
      double end = measurement.getIntervalEnd();
      if (measurement.getIntervalStart() > 0 || end > 0) {
        add(
            table,
            measurement.getName(),
            Map.of(
                "interval",
                Texts.number(measurement.getIntervalStart())
                    + " s – "
                    + (end > 0 ? Texts.number(end) + " s" : "")));
      }
    }
    for (Allocation one : result.allocations()) {
      add(table, one.name(), Map.of("method", one.method().id()));
      add(table, one.name(), one.parameters());
    }
    if (study.getAssessment() != null) {
      add(table, tr("Limits"), Cases.values(study.getAssessment().getParameters()));
    }
    if (study.getRemedy() != null) {
      add(table, tr("Remedy"), Cases.values(study.getRemedy().getParameters()));
    }
    return table.build();
  }

  private static void add(Table.Builder table, String subject, Map<String, String> settings) {
    settings.forEach((name, value) -> table.row(Cell.of(subject), Cell.of(name), Cell.of(value)));
  }
}
