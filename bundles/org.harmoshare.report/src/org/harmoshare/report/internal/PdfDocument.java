package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.harmoshare.charts.Drawing;
import org.harmoshare.charts.Palette;

/** Numbered sections, tables and figures, set on pages. */
final class PdfDocument {
  private static final float CHART_SCALE = 0.64f;

  /** The height of a line of the contents. */
  private static final float ENTRY = 21;

  private record Entry(String heading, boolean minor, int page) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Pages pages;
  private final PDDocumentOutline outline = new PDDocumentOutline();
  private final List<String> pending = new ArrayList<>();
  private int sections;
  private int subsections;
  private int tables;
  private int figures;
  private boolean undrawn;

  PdfDocument(Pages pages) {
    this.pages = pages;
    pages.document.getDocumentCatalog().setDocumentOutline(outline);
  }

  /** A heading is set with what follows it, so that it never ends a page. */
  void section(String title) {
    subsections = 0;
    sections++;
    pending.add(sections + "\u2003" + title);
  }

  void subsection(String title) {
    subsections++;
    pending.add(sections + "." + subsections + "\u2003" + title);
  }

  void paragraph(String text) throws IOException {
    flow(text, new Pages.Style(pages.plain, 9.5f, Palette.INK), "");
  }

  void bullet(String text) throws IOException {
    flow(text, new Pages.Style(pages.plain, 9, Palette.INK), "•");
  }

  void note(String text) throws IOException {
    flow(text, new Pages.Style(pages.plain, 8, Pages.GREY), "");
  }

  void alert(String text) throws IOException {
    flow(text, new Pages.Style(pages.bold, 9.5f, Pages.ALERT), "");
  }

  void table(String caption, List<List<String>> rows, int labels) throws IOException {
    start(30 + 17 * Math.min(rows.size(), 7));
    tables++;
    caption(tr("Table {0}. {1}", tables, caption));
    new PdfTable(pages, rows, labels).print();
  }

  /** One chart, or two side by side. */
  void figure(String caption, List<? extends Drawing> charts, float height) throws IOException {
    figure(caption, charts, height, CHART_SCALE);
  }

  void figure(String caption, List<? extends Drawing> charts, float height, float scale)
      throws IOException {
    start(height + 24);
    float width = Pages.WIDTH / charts.size();
    try {
      for (int i = 0; i < charts.size(); i++) {
        pages.draw(charts.get(i), i * width, width, height, scale);
      }
    } catch (LinkageError | InternalError e) {
      undrawn = true;
      return;
    }
    pages.skip(height);
    figures++;
    caption(tr("Figure {0}. {1}", figures, caption));
    pages.skip(6);
  }

  /**
   * Lists the headings on a page that was left for them; the sections alone if their parts would
   * not fit.
   */
  void contents(Pages.Place place) throws IOException {
    pages.revisit(place);
    pages.flow(tr("Contents"), new Pages.Style(pages.bold, 13, Pages.ACCENT), 0, Pages.WIDTH);
    pages.skip(10);
    boolean all = entries.size() * ENTRY < pages.left();
    for (Entry entry : entries.stream().filter(one -> all || !one.minor()).toList()) {
      Pages.Style style =
          new Pages.Style(entry.minor() ? pages.plain : pages.bold, 10, Palette.INK);
      float indent = entry.minor() ? 18 : 0;
      String page = String.valueOf(entry.page());
      pages.put(
          style.face().wrap(entry.heading(), style.size(), Pages.WIDTH - 60).get(0), style, indent);
      pages.put(page, style, Pages.WIDTH - style.face().width(page, style.size()));
      pages.link(place.page(), ENTRY, entry.page() - 1);
      pages.skip(ENTRY - 4);
      pages.fill(Pages.RULE, Pages.WIDTH, 0.3f);
      pages.skip(4);
    }
  }

  List<String> warnings() {
    return Stream.of(
            undrawn
                ? tr(
                    "The figures were left out, since Java found no fonts. Install fontconfig and a font such as DejaVu.")
                : "",
            pages.lacking.isEmpty()
                ? ""
                : tr(
                    "The report's font lacks {0}; each is written as its Unicode number.",
                    pages.lacking))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private void caption(String text) throws IOException {
    pages.skip(4);
    pages.flow(text, new Pages.Style(pages.bold, 8, Pages.GREY), 0, Pages.WIDTH);
    pages.skip(3);
  }

  private void flow(String text, Pages.Style style, String mark) throws IOException {
    if (!text.isEmpty()) {
      float indent = mark.isEmpty() ? 0 : 11;
      start(
          style.leading()
              * Math.min(3, style.face().wrap(text, style.size(), Pages.WIDTH - indent).size()));
      pages.put(mark, style, 1);
      pages.flow(text, style, indent, Pages.WIDTH - indent);
      pages.skip(mark.isEmpty() ? 5 : 3);
    }
  }

  private void start(float height) throws IOException {
    pages.need(height + 38 * pending.size());
    for (String heading : pending) {
      boolean minor = heading.matches("(?s)\\d+\\..*");
      pages.skip(minor ? 5 : 11);
      pages.flow(
          heading, new Pages.Style(pages.bold, minor ? 10.5f : 13, Pages.ACCENT), 0, Pages.WIDTH);
      pages.skip(4);
      PDOutlineItem bookmark = new PDOutlineItem();
      bookmark.setTitle(heading);
      bookmark.setDestination(pages.page());
      outline.addLast(bookmark);
      entries.add(new Entry(heading, minor, pages.document.getNumberOfPages()));
    }
    pending.clear();
  }
}
