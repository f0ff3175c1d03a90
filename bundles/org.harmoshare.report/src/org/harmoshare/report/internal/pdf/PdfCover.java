package org.harmoshare.report.internal.pdf;

import java.io.IOException;
import java.util.Map;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.harmoshare.charts.Palette;
import org.harmoshare.report.layout.Cover;
import org.harmoshare.report.layout.Logo;

/** The head of the first page, and the line to sign on. */
final class PdfCover {
  private static final float SIGNATURE = 44;

  /** The least height in which the contents are started under a signature. */
  private static final float CONTENTS = 300;

  private PdfCover() {}

  static void head(Cover cover, Pages pages) throws IOException {
    float top = pages.left();
    float logoRoom = 0;
    if (cover.logo() != null) {
      Logo logo = Logo.read(cover.logo());
      float width = (float) logo.width();
      pages.image(
          LosslessFactory.createFromImage(pages.document, logo.image()),
          Pages.WIDTH - width,
          width,
          (float) logo.height());
      logoRoom = (float) logo.height() + 8;
    }
    pages.flow(
        cover.consultancy(),
        new Pages.Style(pages.bold, 12, Palette.INK),
        0,
        Pages.WIDTH - Logo.WIDEST - 10);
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

  static void signature(Cover cover, Pages pages) throws IOException {
    // Where the finding fills its page, the contents share the next one with the signature.
    pages.need(SIGNATURE);
    boolean onePage = pages.document.getNumberOfPages() == 1;
    pages.skip(onePage ? pages.left() - 20 : SIGNATURE - 20);
    pages.fill(Pages.GREY, Pages.WIDTH / 2, 0.5f);
    pages.skip(4);
    pages.flow(cover.signatory(), new Pages.Style(pages.plain, 9, Pages.GREY), 0, Pages.WIDTH);
    pages.skip(20);
    pages.need(onePage ? Float.MAX_VALUE : CONTENTS);
  }
}
