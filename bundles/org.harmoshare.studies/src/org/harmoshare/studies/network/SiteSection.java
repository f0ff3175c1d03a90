package org.harmoshare.studies.network;

import static org.harmoshare.base.Texts.tr;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Drawing;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Photograph;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Failure;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.layout.Picture;
import org.harmoshare.studies.network.diagram.OneLineDiagram;

/** The PCC, its parties, how it was measured, and its one-line diagram. */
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
      List<String> names = study.getParties().stream().map(Named::getName).toList();
      blocks.add(
          Note.paragraph(
              tr("Parties: {0}. Current is positive from the PCC into a party.", names)));
    }
    Letterhead head = study.getLetterhead();
    if (head != null) {
      if (!head.getInstruments().isEmpty()) {
        blocks.add(Note.paragraph(tr("Instruments: {0}", head.getInstruments())));
      }
      if (!head.getCalibration().isEmpty()) {
        blocks.add(Note.paragraph(tr("Calibration: {0}", head.getCalibration())));
      }
      head.getPhotographs().stream()
          .filter(one -> one.getFile() != null)
          .forEach(one -> blocks.add(photograph(one, result.folder())));
    }
    if (study.getNetwork() != null) {
      blocks.add(Excerpt.of("network", diagram(result)));
    }
    return Optional.of(new Section(tr("The point of common coupling (PCC)"), blocks))
        .filter(section -> !section.blocks().isEmpty());
  }

  private static Block photograph(Photograph photograph, Path folder) {
    try {
      Picture picture = Picture.photograph(DataFiles.resolve(photograph.getFile(), folder));
      return new Figure(photograph.getCaption(), List.of(picture), picture.height(), 1);
    } catch (BadInputException e) {
      return new Failure(tr("A photograph was left out. {0}", Texts.describe(e)));
    }
  }

  private static Figure diagram(CaseResult result) {
    OneLineDiagram diagram =
        OneLineDiagram.of(
            result.study(),
            result.get(NetworkResult.class).orElse(null),
            OneLineDiagram.Marks.NONE);
    double scale =
        Math.min(LARGEST_SCALE, Math.min(WIDEST / diagram.width(), TALLEST / diagram.height()));
    Drawing centred =
        (graphics, width, height) -> {
          double drawn = Math.min(width, height * diagram.width() / diagram.height());
          graphics.translate((width - drawn) / 2, 0);
          graphics.clip(new Rectangle2D.Double(0, 0, drawn, height));
          diagram.draw(graphics, drawn, height);
        };
    return new Figure(
        tr("One-line diagram"),
        List.of(centred),
        diagram.height() * scale,
        diagram.isMap() ? 1 : scale);
  }
}
