package org.harmoshare.report.internal.pdf;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.Map;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.harmoshare.charts.Palette;
import org.harmoshare.report.layout.Cover;
import org.harmoshare.report.layout.Picture;

/** The head of the first page, and the line to sign on. */
final class PdfCover {
  private static final float SIGNATURE = 66;

  private PdfCover() {}

  static void head(Cover cover, Pages pages) throws IOException {
    float top = pages.left();
    float logoRoom = 0;
    if (cover.logo() != null) {
      Picture logo = Picture.logo(cover.logo());
      float width = (float) logo.width();
      pages.image(
          PDImageXObject.createFromByteArray(pages.document, logo.bytes(), "logo"),
          Pages.WIDTH - width,
          width,
          (float) logo.height());
      logoRoom = (float) logo.height() + 8;
    }
    pages.flow(
        cover.consultancy(),
        new Pages.Style(pages.bold, 12, Palette.INK),
        0,
        Pages.WIDTH - Picture.WIDEST_LOGO - 10);
    pages.skip(Math.max(6, logoRoom - (top - pages.left())));
    pages.fill(Pages.ACCENT, Pages.WIDTH, 2);
    pages.skip(10);
    pages.flow(cover.title(), new Pages.Style(pages.bold, 20, Pages.ACCENT), 0, Pages.WIDTH);
    pages.flow(cover.subject(), new Pages.Style(pages.plain, 14, Palette.INK), 0, Pages.WIDTH);
    pages.skip(10);
    for (Map.Entry<String, String> fact : cover.facts().entrySet()) {
      pages.put(fact.getKey(), new Pages.Style(pages.plain, 9.5f, Pages.GREY), 0);
      pages.flow(
          fact.getValue(), new Pages.Style(pages.plain, 9.5f, Palette.INK), 55, Pages.WIDTH - 55);
    }
  }

  /**
   * At the foot of the first page, whatever the length of the finding, which then keeps clear of
   * it.
   */
  static void signature(Cover cover, Pages pages) throws IOException {
    float room = pages.left() - SIGNATURE;
    Pages.Style style = new Pages.Style(pages.plain, 8.5f, Pages.GREY);
    pages.skip(room + SIGNATURE / 2);
    pages.fill(Pages.GREY, Pages.WIDTH, 0.5f);
    pages.skip(4);
    pages.put(tr("Place and date"), style, 0);
    pages.flow(cover.signature(), style, Pages.WIDTH / 2, Pages.WIDTH / 2);
    pages.skip(pages.left() - SIGNATURE - room);
    pages.keepClear(SIGNATURE);
  }
}
