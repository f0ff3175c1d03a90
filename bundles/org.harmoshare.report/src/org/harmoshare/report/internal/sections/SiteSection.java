package org.harmoshare.report.internal.sections;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.charts.Drawing;
import org.harmoshare.charts.OneLineDiagram;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** The PCC, its parties and its one-line diagram. */
public final class SiteSection implements ReportSection {

  /** In points: the room that the diagram may take on a page. */
  private static final double WIDEST = 480;

  private static final double TALLEST = 520;
  private static final double LARGEST_SCALE = 0.7;

  @Override
  public Optional<Section> of(CaseResult result) {
    Case study = result.study();
    List<Block> blocks = new ArrayList<>(List.of(Note.paragraph(study.getDescription())));
    if (!study.getParties().isEmpty()) {
      blocks.add(
          Note.paragraph(
              tr(
                  "Parties: {0}. Current is positive from the PCC into a party.",
                  study.getParties().stream().map(Named::getName).toList())));
    }
    if (study.getNetwork() != null) {
      blocks.add(diagram(result));
    }
    return Optional.of(new Section(tr("The point of common coupling (PCC)"), blocks))
        .filter(section -> !section.blocks().isEmpty());
  }

  private static Figure diagram(CaseResult result) {
    OneLineDiagram diagram =
        new OneLineDiagram(result.study(), part -> false, part -> false).with(result.network());
    double scale =
        Math.min(LARGEST_SCALE, Math.min(WIDEST / diagram.width(), TALLEST / diagram.height()));
    Drawing centred =
        (graphics, width, height) -> {
          graphics.translate(Math.max(0, (width - diagram.width()) / 2), 0);
          diagram.draw(graphics, Math.min(width, diagram.width()), height);
        };
    return new Figure(tr("One-line diagram"), List.of(centred), diagram.height() * scale, scale);
  }
}
