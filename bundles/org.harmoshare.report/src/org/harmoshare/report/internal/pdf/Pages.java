package org.harmoshare.report.internal.pdf;

import static org.harmoshare.base.Texts.tr;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.RenderingHints;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitWidthDestination;
import org.apache.pdfbox.util.Matrix;
import org.harmoshare.charts.Drawing;

/** A4 pages, filled from the top down. */
final class Pages implements Closeable {

  static final float MARGIN = 56;
  static final float WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;
  static final Color ACCENT = new Color(0x1f4e79);
  static final Color ALERT = new Color(0xc01c1c);
  static final Color GREY = new Color(0x5f666d);
  static final Color RULE = new Color(0xc9d0d7);
  private static final float TOP = PDRectangle.A4.getHeight() - MARGIN;
  private static final float BOTTOM = 62;

  record Style(Typeface face, float size, Color colour) {
    float leading() {
      return 1.4f * size;
    }
  }

  final PDDocument document = new PDDocument();
  final Set<String> lacking = new LinkedHashSet<>();
  final Typeface plain = new Typeface(document, "DejaVuSansCondensed", lacking);
  final Typeface bold = new Typeface(document, "DejaVuSansCondensed-Bold", lacking);
  private PDPageContentStream stream = open();
  private float y = TOP;

  /** The height at the foot of this page that is taken. */
  private float taken;

  Pages() throws IOException {}

  PDPage page() {
    return document.getPage(document.getNumberOfPages() - 1);
  }

  float left() {
    return y - BOTTOM - taken;
  }

  /** Leaves so much of the foot of this page alone. */
  void keepClear(float height) {
    taken = height;
  }

  void skip(float height) {
    y -= height;
  }

  /** Starts a new page unless so much fits on this one, and says whether it did. */
  boolean need(float height) throws IOException {
    if (height <= left() || y == TOP) {
      return false;
    }
    stream.close();
    stream = open();
    y = TOP;
    taken = 0;
    return true;
  }

  /** Where writing is to go on later. */
  record Place(int page, float y) {}

  /** Leaves so much of this page empty. */
  Place reserve(float height) {
    Place left = new Place(document.getNumberOfPages() - 1, y);
    skip(height);
    return left;
  }

  /**
   * Goes back to an earlier page. What is then written must fit on it, and a screen reader takes it
   * first or last.
   */
  void revisit(Place place, PDPageContentStream.AppendMode order) throws IOException {
    stream.close();
    stream = new PDPageContentStream(document, document.getPage(place.page()), order, true, true);
    y = place.y();
  }

  /** Makes the line that hangs from the cursor, on the page of that index, lead to another page. */
  void link(int index, float height, int target) throws IOException {
    PDPageFitWidthDestination destination = new PDPageFitWidthDestination();
    destination.setPage(document.getPage(target));
    PDAnnotationLink link = new PDAnnotationLink();
    link.setDestination(destination);
    link.setRectangle(new PDRectangle(MARGIN, y - height, WIDTH, height));
    link.setBorder(new COSArray(List.of(COSInteger.ZERO, COSInteger.ZERO, COSInteger.ZERO)));
    document.getPage(index).getAnnotations().add(link);
  }

  /** One line that hangs from the cursor, which stays. */
  void put(String line, Style style, float x) throws IOException {
    stream.beginText();
    stream.setFont(style.face().font(), style.size());
    stream.setNonStrokingColor(style.colour());
    stream.newLineAtOffset(MARGIN + x, y - 1.05f * style.size());
    stream.showText(style.face().printable(line));
    stream.endText();
  }

  void flow(String text, Style style, float x, float width) throws IOException {
    for (String line : style.face().wrap(text, style.size(), width)) {
      need(style.leading());
      put(line, style, x);
      y -= style.leading();
    }
  }

  /** A band that hangs from the cursor. */
  void fill(Color colour, float width, float height) throws IOException {
    stream.setNonStrokingColor(colour);
    stream.addRect(MARGIN, y - height, width, height);
    stream.fill();
  }

  void image(PDImageXObject image, float x, float width, float height) throws IOException {
    stream.drawImage(image, MARGIN + x, y - height, width, height);
  }

  /** As vectors. */
  void draw(Drawing drawing, float width, float height) throws IOException {
    PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
    try {
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      drawing.draw(graphics, width, height);
    } finally {
      graphics.disposeDanglingChildGraphics();
      graphics.dispose();
    }
    stream.saveGraphicsState();
    stream.transform(Matrix.getTranslateInstance(MARGIN, y - height));
    stream.drawForm(graphics.getXFormObject());
    stream.restoreGraphicsState();
  }

  /** Gives each page its footer and its number, and writes the file. */
  void save(String footer, OutputStream out) throws IOException {
    Style small = new Style(plain, 7.5f, GREY);
    for (int i = 0; i < document.getNumberOfPages(); i++) {
      revisit(new Place(i, BOTTOM - 14), PDPageContentStream.AppendMode.APPEND);
      fill(RULE, WIDTH, 0.5f);
      y -= 4;
      String number = tr("Page {0} of {1}", i + 1, document.getNumberOfPages());
      put(plain.wrap(footer, small.size(), WIDTH - 90).get(0), small, 0);
      put(number, small, WIDTH - plain.width(number, small.size()));
    }
    stream.close();
    document.save(out);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }

  private PDPageContentStream open() throws IOException {
    document.addPage(new PDPage(PDRectangle.A4));
    return new PDPageContentStream(document, page());
  }
}
