package org.harmoshare.report.internal.docx;

import static org.harmoshare.base.Texts.tr;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.harmoshare.base.BadInputException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;

/** The document from which a report starts: the consultancy's own, or an empty one on A4. */
final class Templates {
  private static final long LARGEST = 20L << 20;

  /** In twentieths of a point. */
  private static final int A4_WIDTH = 11_906;

  private static final int A4_HEIGHT = 16_838;
  private static final int MARGIN = 1120;

  private Templates() {}

  /**
   * What the template holds stays, and the report follows it.
   *
   * @throws BadInputException if the file is no Word document or template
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
    if (!page.isSetPgSz()) {
      page.addNewPgSz().setW(BigInteger.valueOf(A4_WIDTH));
      page.getPgSz().setH(BigInteger.valueOf(A4_HEIGHT));
    }
    if (!page.isSetPgMar()) {
      CTPageMar margins = page.addNewPgMar();
      Stream.<Consumer<Object>>of(
              margins::setLeft, margins::setRight, margins::setTop, margins::setBottom)
          .forEach(side -> side.accept(BigInteger.valueOf(MARGIN)));
      margins.setHeader(BigInteger.valueOf(MARGIN / 2));
      margins.setFooter(BigInteger.valueOf(MARGIN / 2));
      margins.setGutter(BigInteger.ZERO);
    }
    return document;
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
      // From a copy in memory, since POI would write its changes back into an open file.
      OPCPackage parts = OPCPackage.open(new ByteArrayInputStream(bytes));
      parts.replaceContentType(
          XWPFRelation.TEMPLATE.getContentType(), XWPFRelation.DOCUMENT.getContentType());
      if (parts.getPartsByContentType(XWPFRelation.DOCUMENT.getContentType()).isEmpty()) {
        throw unusable(file);
      }
      return new XWPFDocument(parts);
    } catch (IOException | InvalidFormatException | RuntimeException e) {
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
