package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.ShareCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.CostSplit;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.network.Problem;

/** The page that a client reads: who reports, what was found, and who pays. */
final class FrontPage {
  private static final float PICTURE = 140;
  private static final float SIGNATURE = 44;
  private static final float LOGO_WIDTH = 150;
  private static final float LOGO_HEIGHT = 48;
  private static final long MOST_PIXELS = 16_000_000;

  private FrontPage() {}

  static void print(CaseResult result, Provenance provenance, Pages pages, PdfDocument text)
      throws IOException {
    Case study = result.study();
    Letterhead head =
        Objects.requireNonNullElseGet(
            study.getLetterhead(), PccFactory.eINSTANCE::createLetterhead);
    float top = pages.left();
    if (head.getLogo() != null) {
      logo(DataFiles.resolve(head.getLogo(), result.folder()), pages);
    }
    pages.flow(
        head.getConsultancy(),
        new Pages.Style(pages.bold, 12, Palette.INK),
        0,
        Pages.WIDTH - LOGO_WIDTH - 10);
    pages.skip(Math.max(6, (head.getLogo() == null ? 0 : LOGO_HEIGHT + 8) - (top - pages.left())));
    pages.fill(Pages.ACCENT, Pages.WIDTH, 2);
    pages.skip(10);
    pages.flow(
        tr("Responsibility for harmonic distortion"),
        new Pages.Style(pages.bold, 20, Pages.ACCENT),
        0,
        Pages.WIDTH);
    pages.flow(study.getName(), new Pages.Style(pages.plain, 14, Palette.INK), 0, Pages.WIDTH);
    pages.skip(10);
    fact(pages, tr("Client"), head.getClient());
    fact(
        pages,
        tr("PCC"),
        Stream.of(
                study.getPccName(),
                study.getNominalVoltage() > 0
                    ? Quantities.format(study.getNominalVoltage(), "V", 5)
                    : "",
                study.getNominalFrequency() > 0
                    ? Quantities.format(study.getNominalFrequency(), "Hz", 5)
                    : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · ")));
    fact(pages, tr("Date"), LocalDate.now(ZoneId.systemDefault()).toString());
    text.section(tr("Finding"));
    List<String> summary = PlainSummary.of(result);
    Optional<Chart> picture = ShareCharts.finding(result);
    int lead = result.compliance() == null ? 0 : 1;
    for (String paragraph : summary.subList(0, lead)) {
      text.paragraph(paragraph);
    }
    if (picture.isPresent()) {
      text.figure(tr("Who causes the distortion"), List.of(picture.get()), PICTURE);
    }
    for (String paragraph : summary.subList(lead, summary.size())) {
      if (paragraph.startsWith(PlainSummary.BULLET)) {
        text.bullet(paragraph.substring(PlainSummary.BULLET.length()));
      } else {
        text.paragraph(paragraph);
      }
    }
    for (Provenance.Source file : provenance.files()) {
      text.alert(
          file.changed()
              ? tr(
                  "{0}: the file has changed since it was added to the case (its SHA-256 differs).",
                  file.name())
              : "");
    }
    for (Problem fault : result.faults()) {
      text.alert(tr("Not computed: {0}", fault.message()));
    }
    CostSplit costs = result.costs();
    if (costs != null) {
      text.table(tr("Who pays"), costs.rows(), 1);
      text.note(
          costs.policy()
              + (costs.payments().stream().anyMatch(CostSplit.Payment::doubtful)
                  ? " " + tr("? marks an amount that rests on an uncertain share.")
                  : ""));
    }
    text.note(
        result.warnings().isEmpty()
            ? ""
            : tr(
                "Warnings that bear on this finding: {0}. They are listed near the end.",
                result.warnings().size()));
    signature(head, pages);
  }

  private static void signature(Letterhead head, Pages pages) throws IOException {
    // Where the finding fills its page, the contents share the next one with the signature.
    pages.need(SIGNATURE);
    boolean onePage = pages.document.getNumberOfPages() == 1;
    pages.skip(onePage ? pages.left() - 20 : SIGNATURE - 20);
    pages.fill(Pages.GREY, Pages.WIDTH / 2, 0.5f);
    pages.skip(4);
    pages.flow(
        head.getAuthor().isEmpty() ? tr("Responsible engineer") : head.getAuthor(),
        new Pages.Style(pages.plain, 9, Pages.GREY),
        0,
        Pages.WIDTH);
    pages.skip(20);
    pages.need(onePage ? Float.MAX_VALUE : 300);
  }

  private static void fact(Pages pages, String label, String value) throws IOException {
    if (!value.isEmpty()) {
      pages.put(label, new Pages.Style(pages.plain, 9.5f, Pages.GREY), 0);
      pages.flow(value, new Pages.Style(pages.plain, 9.5f, Palette.INK), 55, Pages.WIDTH - 55);
    }
  }

  private static void logo(Path file, Pages pages) throws IOException {
    PDImageXObject logo = LosslessFactory.createFromImage(pages.document, read(file));
    float scale = Math.min(LOGO_WIDTH / logo.getWidth(), LOGO_HEIGHT / logo.getHeight());
    pages.image(
        logo,
        Pages.WIDTH - scale * logo.getWidth(),
        scale * logo.getWidth(),
        scale * logo.getHeight());
  }

  private static BufferedImage read(Path file) {
    try (InputStream in = Files.newInputStream(file);
        javax.imageio.stream.ImageInputStream image =
            new javax.imageio.stream.MemoryCacheImageInputStream(in)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(image);
      if (readers.hasNext()) {
        ImageReader reader = readers.next();
        reader.setInput(image);
        if ((long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS) {
          return reader.read(0);
        }
      }
      throw new BadInputException(
          file.toString(), tr("a logo is a PNG or JPEG image of at most 16 megapixels."));
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}
