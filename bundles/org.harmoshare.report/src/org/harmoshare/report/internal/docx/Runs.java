package org.harmoshare.report.internal.docx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.harmoshare.report.layout.Picture;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHyperlink;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTabStop;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTText;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabJc;

/** Adds text, fields and pictures to a paragraph. */
final class Runs {

  private Runs() {}

  /** Line breaks stay. Characters that XML forbids become blanks. */
  static XWPFRun text(XWPFParagraph paragraph, String text) {
    XWPFRun run = paragraph.createRun();
    String[] lines = text.split("\\R", -1);
    for (int i = 0; i < lines.length; i++) {
      if (i > 0) {
        run.addBreak();
      }
      run.setText(legal(lines[i]));
    }
    return run;
  }

  static String legal(String text) {
    return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }

  /** Text that leads to a bookmark. */
  static void link(XWPFParagraph paragraph, String bookmark, String text) {
    CTHyperlink link = paragraph.getCTP().addNewHyperlink();
    link.setAnchor(bookmark);
    link.addNewR().addNewT().setStringValue(legal(text));
  }

  /** A field that shows {@code result} until the word processor works it out. */
  static void field(XWPFParagraph paragraph, String instruction, String result) {
    beginField(paragraph, instruction);
    text(paragraph, result);
    endField(paragraph);
  }

  /** Whatever is added from here to {@link #endField} is the field's result. */
  static void beginField(XWPFParagraph paragraph, String instruction) {
    mark(paragraph, STFldCharType.BEGIN);
    CTText code = paragraph.createRun().getCTR().addNewInstrText();
    code.setStringValue(" " + instruction + " ");
    code.setSpace(org.apache.xmlbeans.impl.xb.xmlschema.SpaceAttribute.Space.PRESERVE);
    mark(paragraph, STFldCharType.SEPARATE);
  }

  static void endField(XWPFParagraph paragraph) {
    mark(paragraph, STFldCharType.END);
  }

  /** Moves on to text that ends at so many points from the left margin. */
  static void tabToRight(XWPFParagraph paragraph, double position) {
    CTTabStop stop = paragraph.getCTP().getPPr().addNewTabs().addNewTab();
    stop.setVal(STTabJc.RIGHT);
    stop.setPos(twips(position));
    paragraph.createRun().addTab();
  }

  /** No wider than {@code room} points. The description is what a screen reader says. */
  static void picture(XWPFParagraph paragraph, Picture picture, double room, String description)
      throws IOException {
    byte[] bytes = picture.bytes();
    PictureType type = PictureType.valueOf(FileMagic.valueOf(bytes));
    double scale = Math.min(1, room / picture.width());
    XWPFRun run = paragraph.createRun();
    try {
      run.addPicture(
          new ByteArrayInputStream(bytes),
          type,
          "picture" + type.getExtension(),
          Units.toEMU(scale * picture.width()),
          Units.toEMU(scale * picture.height()));
    } catch (InvalidFormatException e) {
      throw new IOException(e);
    }
    run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr().setDescr(legal(description));
  }

  /** Word measures in twentieths of a point. */
  static BigInteger twips(double points) {
    return BigInteger.valueOf(Math.round(20 * points));
  }

  private static void mark(XWPFParagraph paragraph, STFldCharType.Enum type) {
    paragraph.createRun().getCTR().addNewFldChar().setFldCharType(type);
  }
}
