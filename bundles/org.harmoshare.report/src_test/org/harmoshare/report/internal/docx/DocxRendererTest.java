package org.harmoshare.report.internal.docx;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.harmoshare.base.BadInputException;
import org.harmoshare.report.SampleDocument;
import org.harmoshare.report.internal.sheets.XlsxRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;

class DocxRendererTest {
  @TempDir Path folder;

  private static XWPFDocument written(Path template) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(List.of(), DocxRenderer.write(SampleDocument.of(template), out));
    return new XWPFDocument(new ByteArrayInputStream(out.toByteArray()));
  }

  private static List<String> inStyle(XWPFDocument file, String name) {
    String id = file.getStyles().getStyleWithName(name).getStyleId();
    return file.getParagraphs().stream()
        .filter(one -> id.equals(one.getStyle()))
        .map(XWPFParagraph::getText)
        .toList();
  }

  /** Word refuses a file that breaks the schema, where LibreOffice forgives it. */
  static void assertValid(XWPFDocument file) {
    List<XmlError> errors = new ArrayList<>();
    List<XmlObject> parts =
        new ArrayList<>(List.of(file.getDocument(), file.getSettings().getCTSettings()));
    // POI ships no schema for the style of a table.
    file.getStyles().getStyles().stream()
        .map(XWPFStyle::getCTStyle)
        .filter(style -> !style.getStyleId().equals("ReportTable"))
        .forEach(parts::add);
    file.getNumbering().getAbstractNums().forEach(list -> parts.add(list.getCTAbstractNum()));
    parts.forEach(part -> part.validate(new XmlOptions().setErrorListener(errors)));
    assertEquals(List.of(), errors);
  }

  @Test
  void headingsCaptionsAndContentsAreStylesAndFields() throws IOException {
    XWPFDocument file = written(null);
    assertValid(file);
    assertEquals(List.of("Finding", "Details", "More"), inStyle(file, "heading 1"));
    assertEquals(List.of("Orders", "Cost"), inStyle(file, "heading 2"));
    assertTrue(file.getStyles().getStyleWithName("heading 2").getCTStyle().getPPr().isSetNumPr());
    assertEquals(List.of("2.1\u2003Orders", "2.2\u2003Cost"), inStyle(file, "toc 2"));
    assertEquals(
        List.of(
            "Table 1. Who pays", "Figure 1. A line", "Table 2. Every order", "Table 3. Who pays"),
        inStyle(file, "caption"));
    String xml = file.getDocument().xmlText();
    assertTrue(
        xml.contains(" TOC \\o ") && xml.contains(" SEQ Table ") && xml.contains(" SEQ Figure "));
    assertEquals(
        xml.split("fldCharType=\"begin\"").length, xml.split("fldCharType=\"end\"").length);
  }

  @Test
  void aTableFitsThePageAndIsColouredByItsMeaning() throws IOException {
    XWPFDocument file = written(null);
    XWPFTable bill = file.getTables().get(0);
    assertTrue(bill.getRow(0).isRepeatHeader());
    assertNull(bill.getRow(1).getCell(0).getParagraphs().get(0).getRuns().get(0).getColor());
    assertEquals(
        "C01C1C", bill.getRow(2).getCell(1).getParagraphs().get(0).getRuns().get(0).getColor());
    assertEquals("=1+1 <b>&São ", bill.getRow(2).getCell(0).getText());
    // A4 less its margins, in twentieths of a point.
    assertTrue(file.getTables().stream().allMatch(table -> table.getWidth() <= 11_906 - 2 * 1120));
    String all = file.getTables().stream().map(XWPFTable::getText).collect(Collectors.joining());
    assertTrue(IntStream.rangeClosed(1001, 1050).allMatch(value -> all.contains(value + ".00")));
  }

  @Test
  void aFigureHasTheResolutionOfPrint() throws IOException {
    byte[] png = written(null).getAllPictures().get(0).getData();
    // It is 100 points high.
    assertEquals(300 * 100 / 72.0, ImageIO.read(new ByteArrayInputStream(png)).getHeight(), 1);
  }

  /**
   * As a Brazilian Word saves one: translated ids, a header, a first page, and paper of its own.
   */
  @Test
  void aTemplateKeepsItsStylesItsHeaderAndItsText() throws IOException {
    Path template = folder.resolve("house.dotx");
    try (XWPFDocument own = new XWPFDocument();
        OutputStream out = Files.newOutputStream(template)) {
      CTStyle heading = CTStyle.Factory.newInstance();
      heading.setStyleId("Ttulo1");
      heading.addNewName().setVal("heading 1");
      own.createStyles().addStyle(new XWPFStyle(heading));
      own.createHeader(HeaderFooterType.DEFAULT).createParagraph().createRun().setText("House");
      own.createParagraph().createRun().setText("Cover");
      own.getDocument().getBody().getSectPr().addNewPgSz().setW(BigInteger.valueOf(8000));
      own.getPackage()
          .replaceContentType(
              XWPFRelation.DOCUMENT.getContentType(), XWPFRelation.TEMPLATE.getContentType());
      own.write(out);
    }
    byte[] before = Files.readAllBytes(template);
    XWPFDocument file = written(template);
    assertValid(file);
    assertEquals(XWPFRelation.DOCUMENT.getContentType(), file.getPackagePart().getContentType());
    assertEquals("Cover", file.getParagraphs().get(0).getText());
    assertTrue(file.getParagraphs().get(1).isPageBreak());
    assertEquals("House", file.getHeaderList().get(0).getText().strip());
    assertEquals("Ttulo1", file.getStyles().getStyleWithName("heading 1").getStyleId());
    assertEquals(List.of("Finding", "Details", "More"), inStyle(file, "heading 1"));
    assertTrue(file.getTables().stream().allMatch(table -> table.getWidth() <= 8000 - 2 * 1120));
    assertArrayEquals(before, Files.readAllBytes(template));
  }

  @Test
  void whatIsNoTemplateIsRefusedByName() throws IOException {
    Path workbook = folder.resolve("book.docx");
    try (OutputStream out = Files.newOutputStream(workbook)) {
      XlsxRenderer.write(SampleDocument.of(null), out);
    }
    for (Path file :
        List.of(
            workbook,
            Files.writeString(folder.resolve("text.docx"), "text"),
            Files.createFile(folder.resolve("empty.docx")),
            folder.resolve("absent.docx"))) {
      assertTrue(
          assertThrows(BadInputException.class, () -> written(file))
              .getMessage()
              .startsWith(file + ": "));
    }
  }
}
