package org.harmoshare.report.internal.pdf;

import static org.harmoshare.base.Texts.tr;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.harmoshare.charts.Palette;
import org.harmoshare.core.Engine;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Cover;
import org.harmoshare.report.layout.Document;
import org.harmoshare.report.layout.Heading;
import org.harmoshare.report.layout.Picture;
import org.harmoshare.report.layout.Renderer;
import org.jspecify.annotations.Nullable;

/** Sets a document on A4 pages. */
public final class PdfRenderer extends Renderer<IOException> {
  private final Pages pages;

  private final PdfContents contents;

  /** A heading is set with what follows it, so that it never ends a page. */
  private final List<Heading> pending = new ArrayList<>();

  private Pages.@Nullable Place contentsPlace;

  private PdfRenderer(Pages pages) {
    this.pages = pages;
    contents = new PdfContents(pages);
  }

  /** Returns warnings about the file itself. {@code study} is the case to attach, or null. */
  public static List<String> write(Document document, byte @Nullable [] study, OutputStream out)
      throws IOException {
    try (Pages pages = new Pages()) {
      Cover cover = document.cover();
      PdfRenderer renderer = new PdfRenderer(pages);
      PdfCover.head(cover, pages);
      PdfCover.signature(cover, pages);
      renderer.render(document);
      renderer.start(0);
      renderer.contents.print(Objects.requireNonNull(renderer.contentsPlace));
      pages.document.getDocumentInformation().setTitle(cover.subject());
      pages.document.getDocumentInformation().setAuthor(cover.consultancy());
      pages.document.getDocumentInformation().setCreator("HarmoShare " + Engine.version());
      if (study != null) {
        attach(study, pages);
      }
      pages.save(cover.footer(), out);
      List<String> warnings = new ArrayList<>(renderer.warnings());
      if (!pages.lacking.isEmpty()) {
        warnings.add(
            tr(
                "The report's font lacks {0}; each is written as its Unicode number.",
                pages.lacking));
      }
      return warnings;
    }
  }

  @Override
  protected void afterFront(List<Heading> headings) throws IOException {
    start(0);
    pages.need(Float.MAX_VALUE);
    contentsPlace = pages.reserve(contents.plan(headings, pages.left()));
  }

  @Override
  protected void heading(Heading heading) {
    pending.add(heading);
  }

  @Override
  protected void note(Note note) throws IOException {
    Pages.Style style =
        switch (note.kind()) {
          case PARAGRAPH -> new Pages.Style(pages.plain, 9.5f, Palette.INK);
          case ITEM -> new Pages.Style(pages.plain, 9, Palette.INK);
          case SMALL -> new Pages.Style(pages.plain, 8, Pages.GREY);
          case ALERT -> new Pages.Style(pages.bold, 9.5f, Pages.ALERT);
        };
    boolean item = note.kind() == Note.Kind.ITEM;
    float indent = item ? 11 : 0;
    start(
        style.leading()
            * Math.min(
                3, style.face().wrap(note.text(), style.size(), Pages.WIDTH - indent).size()));
    pages.put(item ? "•" : "", style, 1);
    pages.flow(note.text(), style, indent, Pages.WIDTH - indent);
    pages.skip(item ? 3 : 5);
  }

  @Override
  protected void table(int number, Table table) throws IOException {
    Table.Grid grid = table.grid();
    start(30 + 17 * Math.min(grid.rows().size() + 1, 7));
    setCaption(caption(number, table));
    PdfTable.print(grid, pages);
  }

  @Override
  protected void figure(int number, Figure figure) throws IOException {
    float height = (float) figure.height();
    start(height + 24);
    if (figure.drawings().get(0) instanceof Picture photograph) {
      float width = (float) photograph.width();
      pages.image(
          PDImageXObject.createFromByteArray(pages.document, photograph.bytes(), "photograph"),
          (Pages.WIDTH - width) / 2,
          width,
          height);
    } else {
      pages.draw(figure, Pages.WIDTH, height);
    }
    pages.skip(height);
    setCaption(caption(number, figure));
    pages.skip(6);
  }

  /** So that the report can be repeated, whatever becomes of the case afterwards. */
  private static void attach(byte[] study, Pages pages) throws IOException {
    PDComplexFileSpecification file = new PDComplexFileSpecification();
    file.setFile("case.pcc");
    file.setEmbeddedFile(new PDEmbeddedFile(pages.document, new ByteArrayInputStream(study)));
    PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
    files.setNames(Map.of(file.getFile(), file));
    PDDocumentNameDictionary names =
        new PDDocumentNameDictionary(pages.document.getDocumentCatalog());
    names.setEmbeddedFiles(files);
    pages.document.getDocumentCatalog().setNames(names);
  }

  private void setCaption(String text) throws IOException {
    pages.skip(4);
    pages.flow(text, new Pages.Style(pages.bold, 8, Pages.GREY), 0, Pages.WIDTH);
    pages.skip(3);
  }

  /** Makes room for a block of that height, and sets the headings that wait for it. */
  private void start(float height) throws IOException {
    pages.need(
        pending.stream().anyMatch(Heading::newPage)
            ? Float.MAX_VALUE
            : height + 38 * pending.size());
    for (Heading heading : pending) {
      boolean minor = heading.level() > 1;
      pages.skip(minor ? 5 : 11);
      pages.flow(
          heading.text(),
          new Pages.Style(pages.bold, minor ? 10.5f : 13, Pages.ACCENT),
          0,
          Pages.WIDTH);
      pages.skip(4);
      contents.add(heading);
    }
    pending.clear();
  }
}
