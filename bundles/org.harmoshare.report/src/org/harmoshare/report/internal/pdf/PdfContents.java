package org.harmoshare.report.internal.pdf;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.harmoshare.charts.Palette;
import org.harmoshare.report.layout.Heading;

/** The list of headings with their pages, and the viewer's bookmarks. */
final class PdfContents {
  /** The height of a line. */
  private static final float ENTRY = 17;

  private record Entry(Heading heading, int page) {}

  private static final float TITLE = 44;

  private final Pages pages;
  private boolean all;
  private final List<Entry> entries = new ArrayList<>();
  private final PDDocumentOutline outline = new PDDocumentOutline();

  PdfContents(Pages pages) {
    this.pages = pages;
    pages.document.getDocumentCatalog().setDocumentOutline(outline);
  }

  /**
   * The height that these headings will take; the sections alone if their parts would fill over
   * half of the room.
   */
  float plan(List<Heading> headings, float room) {
    all = headings.size() * ENTRY < room / 2;
    return Math.min(
        room, TITLE + ENTRY * headings.stream().filter(one -> all || one.level() == 1).count());
  }

  /** For a heading on the current page. */
  void add(Heading heading) {
    PDOutlineItem bookmark = new PDOutlineItem();
    bookmark.setTitle(heading.text());
    bookmark.setDestination(pages.page());
    outline.addLast(bookmark);
    entries.add(new Entry(heading, pages.document.getNumberOfPages()));
  }

  /** In the room that was left for it. */
  void print(Pages.Place place) throws IOException {
    pages.revisit(place, PDPageContentStream.AppendMode.PREPEND);
    pages.flow(tr("Contents"), new Pages.Style(pages.bold, 13, Pages.ACCENT), 0, Pages.WIDTH);
    pages.skip(10);

    for (Entry entry : entries.stream().filter(one -> all || one.heading().level() == 1).toList()) {
      boolean minor = entry.heading().level() > 1;
      Pages.Style style = new Pages.Style(minor ? pages.plain : pages.bold, 10, Palette.INK);
      String page = String.valueOf(entry.page());
      pages.put(
          style.face().wrap(entry.heading().text(), style.size(), Pages.WIDTH - 60).get(0),
          style,
          minor ? 18 : 0);
      pages.put(page, style, Pages.WIDTH - style.face().width(page, style.size()));
      pages.link(place.page(), ENTRY, entry.page() - 1);
      pages.skip(ENTRY - 4);
      pages.fill(Pages.RULE, Pages.WIDTH, 0.3f);
      pages.skip(4);
    }
  }
}
