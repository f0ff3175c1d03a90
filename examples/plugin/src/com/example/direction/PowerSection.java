package com.example.direction;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;

/** Lists who sends harmonic power into the PCC. */
public final class PowerSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    Table.Builder senders =
        Table.named(tr("Power sent"), tr("Harmonic power sent into the PCC"))
            .labels(tr("Analysis"), tr("Party"), tr("Phase"), tr("Order"))
            .values(tr("Power sent") + ", W");
    for (Allocation one : result.allocations()) {
      for (Allocation.Figure drawn : one.figures()) {
        if (drawn.measure().equals(PowerDirection.POWER) && drawn.value() < 0) {
          senders.row(
              Cell.of(one.name()),
              Cell.of(drawn.party()),
              Cell.of(drawn.phase()),
              Cell.of(drawn.order(), "h" + drawn.order()),
              Cell.fixed(-drawn.value(), 1));
        }
      }
    }
    Table table = senders.build();
    Note caveat = Note.small(tr("The direction of power does not prove the cause."));
    return table.rows().isEmpty()
        ? Optional.empty()
        : Optional.of(new Section(tr("Harmonic power"), List.of(table, caveat)));
  }
}
