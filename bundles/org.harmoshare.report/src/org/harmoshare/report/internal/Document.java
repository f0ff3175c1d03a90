package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.harmoshare.charts.Drawing;
import org.harmoshare.charts.Palette;

/** Numbered sections, tables and figures, set on pages. */
final class Document {
  private static final float CHART_SCALE = 0.64f;

  private final Pages pages;
  private final PDDocumentOutline outline = new PDDocumentOutline();
  private final List<String> pending = new ArrayList<>();
  private int sections;
  private int subsections;
  private int tables;
  private int figures;
  private boolean undrawn;

  Document(Pages pages) {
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
    flow(text, new Pages.Style(pages.bold, 9.5f, new Color(0xa8321f)), "");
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
    }
    pending.clear();
  }
}
