package org.harmoshare.report.internal.sections;

import static org.harmoshare.base.Texts.tr;

import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.charts.Drawing;
import org.harmoshare.charts.OneLineDiagram;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Photograph;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.layout.Logo;

/** The PCC, its parties, how it was measured, and its one-line diagram. */
public final class SiteSection implements ReportSection {

  /** In points: the room that the diagram may take on a page. */
  private static final double WIDEST = 480;

  private static final double TALLEST = 520;
  private static final double PHOTOGRAPH = 230;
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
    Letterhead head = study.getLetterhead();
    if (head != null) {
      blocks.add(
          Note.paragraph(
              head.getInstruments().isEmpty()
                  ? ""
                  : tr("Instruments: {0}", head.getInstruments())));
      blocks.add(
          Note.paragraph(
              head.getCalibration().isEmpty()
                  ? ""
                  : tr("Calibration: {0}", head.getCalibration())));
      head.getPhotographs().stream()
          .filter(one -> one.getFile() != null)
          .forEach(one -> blocks.add(photograph(one, result.folder())));
    }
    if (study.getNetwork() != null) {
      blocks.add(diagram(result));
    }
    return Optional.of(new Section(tr("The point of common coupling (PCC)"), blocks))
        .filter(section -> !section.blocks().isEmpty());
  }

  private static Figure photograph(Photograph photograph, Path folder) {
    BufferedImage whole = Logo.read(DataFiles.resolve(photograph.getFile(), folder)).image();
    double scale = Math.min(WIDEST / whole.getWidth(), PHOTOGRAPH / whole.getHeight());
    // A camera's full picture would swell the file, so it is kept at about 200 dots per inch.
    Drawing plain =
        (graphics, width, height) -> {
          graphics.setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
          graphics.drawImage(whole, 0, 0, (int) width, (int) height, null);
        };
    int across = (int) Math.ceil(scale * whole.getWidth());
    int down = (int) Math.ceil(scale * whole.getHeight());
    BufferedImage small = plain.image(across, down, 3);
    return new Figure(
        photograph.getCaption(),
        List.of(
            (graphics, width, height) ->
                graphics.drawImage(
                    small, (int) Math.max(0, width - across) / 2, 0, across, down, null)),
        down,
        1);
  }

  private static Figure diagram(CaseResult result) {
    OneLineDiagram diagram =
        new OneLineDiagram(result.study(), part -> false, part -> false).with(result.network());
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
