package org.harmoshare.report.internal.docx;

import static org.harmoshare.base.Texts.tr;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.harmoshare.base.BadInputException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.xml.sax.SAXException;

/** The document from which a report starts: the consultancy's own, or an empty one on A4. */
final class Templates {
  private static final long LARGEST = 20L << 20;

  /** In twentieths of a point. */
  private static final int A4_WIDTH = 11_906;

  private static final int A4_HEIGHT = 16_838;
  private static final int MARGIN = 1120;

  /** As ECMA-376 writes one: in twentieths of a point, or with a unit. */
  private static final Pattern LENGTH =
      Pattern.compile("-?\\d{1,9}|-?\\d+(\\.\\d+)?(mm|cm|in|pt|pc|pi)");

  /** In points, about 7 cm: the least in which a table's label and one value fit. */
  private static final double NARROWEST = 200;

  private Templates() {}

  /**
   * What the template shows stays, and the report follows it.
   *
   * @throws BadInputException if the file is no Word document or template, or leaves no room for
   *     text
   */
  static XWPFDocument open(@Nullable Path template) {
    XWPFDocument document = template == null ? new XWPFDocument() : read(template);
    if (document.getBodyElements().size() == 1
        && document.getBodyElements().get(0) instanceof XWPFParagraph only
        && only.getCTP().getRList().isEmpty()
        && only.getText().isEmpty()) {
      // Word saves an empty document with one empty paragraph.
      document.removeBodyElement(0);
    }
    CTBody body = document.getDocument().getBody();
    CTSectPr page = body.isSetSectPr() ? body.getSectPr() : body.addNewSectPr();
    CTPageSz paper = page.isSetPgSz() ? page.getPgSz() : page.addNewPgSz();
    fillIn(paper, A4_WIDTH, "w");
    fillIn(paper, A4_HEIGHT, "h");
    CTPageMar margins = page.isSetPgMar() ? page.getPgMar() : page.addNewPgMar();
    fillIn(margins, MARGIN, "left", "right", "top", "bottom");
    fillIn(margins, MARGIN / 2, "header", "footer");
    fillIn(margins, 0, "gutter");
    if (textWidth(document) < NARROWEST) {
      throw new BadInputException(
          String.valueOf(template),
          tr(
              "its margins leave less than 7 cm for the text. Make them narrower, or the paper wider."));
    }
    return document;
  }

  /** Gives a length to each of those attributes that has none. */
  private static void fillIn(XmlObject element, int twips, String... attributes) {
    try (XmlCursor cursor = element.newCursor()) {
      for (String attribute : attributes) {
        QName name = new QName(TemplateMarkup.WORD, attribute);
        if (!LENGTH.matcher(String.valueOf(cursor.getAttributeText(name))).matches()) {
          cursor.setAttributeText(name, String.valueOf(twips));
        }
      }
    }
  }

  /** Between the margins, in points. */
  static double textWidth(XWPFDocument document) {
    CTSectPr page = document.getDocument().getBody().getSectPr();
    CTPageMar margins = page.getPgMar();
    return Units.toPoints(
        POIXMLUnits.parseLength(page.getPgSz().xgetW())
            - POIXMLUnits.parseLength(margins.xgetLeft())
            - POIXMLUnits.parseLength(margins.xgetRight()));
  }

  private static XWPFDocument read(Path file) {
    byte[] bytes;
    try {
      if (Files.size(file) > LARGEST) {
        throw new BadInputException(
            file.toString(), tr("a template holds at most {0} MB.", LARGEST >> 20));
      }
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
    try {
      OPCPackage whole = OPCPackage.open(new ByteArrayInputStream(bytes));
      PackagePart main =
          whole.getPartsByRelationshipType(PackageRelationshipTypes.CORE_DOCUMENT).get(0);
      if (Stream.of(XWPFRelation.DOCUMENT, XWPFRelation.TEMPLATE)
          .noneMatch(kind -> kind.getContentType().equals(main.getContentType()))) {
        throw unusable(file);
      }
      return new XWPFDocument(TemplateParts.lookOf(main));
    } catch (IOException | InvalidFormatException | SAXException | RuntimeException e) {
      throw unusable(file);
    }
  }

  private static BadInputException unusable(Path file) {
    return new BadInputException(
        file.toString(),
        tr(
            "a template must be an undamaged .docx or .dotx file with no macros and no password. Save it again as one of those."));
  }
}
