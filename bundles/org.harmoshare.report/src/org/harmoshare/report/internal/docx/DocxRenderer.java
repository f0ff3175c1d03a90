package org.harmoshare.report.internal.docx;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.harmoshare.base.translation.Language;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Cover;
import org.harmoshare.report.layout.Document;
import org.harmoshare.report.layout.Heading;
import org.harmoshare.report.layout.Picture;
import org.harmoshare.report.layout.Renderer;
import org.harmoshare.report.layout.TablePart;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;

/**
 * Writes a document for a word processor. Headings, captions and the contents are styles and
 * fields, so they stay right when the consultant edits the report.
 */
public final class DocxRenderer extends Renderer<IOException> {
  /** Far above the numbers of any bookmarks in a template. */
  private static final int FIRST_BOOKMARK = 900_000;

  private final XWPFDocument file;
  private final Cover cover;
  private final Styles styles;
  private final double width;
  private boolean newPage;
  private int headings;

  private DocxRenderer(XWPFDocument file, Cover cover) throws IOException {
    this.file = file;
    this.cover = cover;
    styles = new Styles(file);
    width = Templates.textWidth(file);
    newPage = !file.getBodyElements().isEmpty();
  }

  /** Returns warnings about the file itself. */
  public static List<String> write(Document document, OutputStream out) throws IOException {
    Cover cover = document.cover();
    try (XWPFDocument file = Templates.open(cover.template())) {
      DocxRenderer renderer = new DocxRenderer(file, cover);
      renderer.head();
      renderer.render(document);
      // Word needs a paragraph after a table that ends the text.
      renderer.paragraph(Style.CELL);
      if (cover.template() == null) {
        renderer.footer();

        file.getStyles()
            .setSpellingLanguage(Language.current().getLanguage().equals("pt") ? "pt-BR" : "en-GB");
      }
      file.getProperties().getCoreProperties().setTitle(Runs.legal(cover.subject()));
      file.getProperties().getCoreProperties().setCreator(Runs.legal(cover.consultancy()));
      // Only a word processor knows the pages on which the headings fall, so it adds them to the
      // contents.
      file.enforceUpdateFields();
      file.write(out);
      return renderer.warnings();
    }
  }

  @Override
  protected void afterFront(List<Heading> all) {
    Runs.text(
        paragraph(Style.SIGNATURE), tr("Place and date") + "\u2003·\u2003" + cover.signature());
    newPage = true;
    Runs.text(paragraph(Style.CONTENTS_HEADING), tr("Contents"));
    XWPFParagraph last = null;
    for (int i = 0; i < all.size(); i++) {
      Heading heading = all.get(i);
      if (heading.level() <= 2) {
        XWPFParagraph entry = paragraph(heading.level() == 1 ? Style.CONTENTS_1 : Style.CONTENTS_2);
        if (last == null) {
          Runs.beginField(entry, "TOC \\o \"1-2\" \\h \\z");
        }
        Runs.link(
            entry,
            bookmark(i),
            styles.numbersHeadings() || heading.isAnnex() ? heading.text() : heading.title());
        last = entry;
      }
    }
    Optional.ofNullable(last).ifPresent(Runs::endField);
    newPage = true;
  }

  @Override
  protected void heading(Heading heading) {
    newPage |= heading.newPage();
    XWPFParagraph paragraph =
        paragraph(Style.HEADINGS.get(Math.min(heading.level(), Style.HEADINGS.size()) - 1));
    BigInteger id = BigInteger.valueOf((long) FIRST_BOOKMARK + headings);
    CTBookmark start = paragraph.getCTP().addNewBookmarkStart();
    start.setId(id);
    start.setName(bookmark(headings++));
    if (heading.isAnnex()) {
      // The style's own numbers would run on from the body's.
      paragraph.setNumID(BigInteger.ZERO);
    }
    Runs.text(paragraph, heading.isAnnex() ? heading.text() : heading.title());
    paragraph.getCTP().addNewBookmarkEnd().setId(id);
  }

  @Override
  protected void note(Note note) {
    Style style =
        switch (note.kind()) {
          case PARAGRAPH -> Style.NORMAL;
          case ITEM -> Style.BULLET;
          case SMALL -> Style.NOTE;
          case ALERT -> Style.ALERT;
        };
    Runs.text(paragraph(style), note.text());
  }

  @Override
  protected void table(int number, Table table) {
    setCaption(tr("Table"), number, table.caption()).setKeepNext(true);
    Table.Grid grid = table.grid();
    List<TablePart> parts = DocxTable.parts(grid, width);
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        // Word would join two tables that touch.
        paragraph(Style.CELL);
      }
      new DocxTable(styles, grid, parts.get(i)).addTo(file);
    }
  }

  @Override
  protected void figure(int number, Figure figure) throws IOException {
    Picture picture =
        figure.drawings().get(0) instanceof Picture photograph
            ? photograph
            : Picture.of(figure, (int) width, (int) Math.ceil(figure.height()));
    Runs.picture(paragraph(Style.FIGURE), picture, width, figure.caption());
    setCaption(tr("Figure"), number, figure.caption());
  }

  private void head() throws IOException {
    if (cover.logo() != null) {

      XWPFParagraph place = paragraph(Style.FIGURE);
      place.setAlignment(ParagraphAlignment.RIGHT);
      Runs.picture(place, Picture.logo(cover.logo()), width, tr("Logo"));
    }
    if (!cover.consultancy().isEmpty()) {
      Runs.text(paragraph(Style.NORMAL), cover.consultancy()).setBold(true);
    }
    Runs.text(paragraph(Style.TITLE), cover.title());
    Runs.text(paragraph(Style.SUBTITLE), cover.subject());
    cover
        .facts()
        .forEach(
            (label, value) -> {
              XWPFParagraph fact = paragraph(Style.FACT);
              Runs.text(fact, label).addTab();
              Runs.text(fact, value);
            });
  }

  private void footer() {
    XWPFParagraph line = file.createFooter(HeaderFooterType.DEFAULT).createParagraph();
    line.setStyle(styles.id(Style.FOOTER));
    Runs.text(line, cover.footer());
    Runs.tabToRight(line, width);
    Runs.field(line, "PAGE", "1");
    Runs.text(line, " / ");
    Runs.field(line, "NUMPAGES", "1");
  }

  private XWPFParagraph setCaption(String label, int number, String text) {
    XWPFParagraph caption = paragraph(Style.CAPTION);
    Runs.text(caption, label + " ");
    Runs.field(caption, "SEQ " + label + " \\* ARABIC", String.valueOf(number));
    Runs.text(caption, ". " + text);
    return caption;
  }

  private XWPFParagraph paragraph(Style style) {
    XWPFParagraph paragraph = file.createParagraph();
    paragraph.setStyle(styles.id(style));
    if (newPage) {
      paragraph.setPageBreak(true);
      newPage = false;
    }
    return paragraph;
  }

  private static String bookmark(int heading) {
    return "_Toc" + (FIRST_BOOKMARK + heading);
  }
}
