package org.harmoshare.report.internal.docx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.harmoshare.base.BadInputException;
import org.harmoshare.report.SampleDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates are put together here part by part, after ECMA-376. */
class TemplatesTest {
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String WORD_TYPE =
      "application/vnd.openxmlformats-officedocument.wordprocessingml.";

  @TempDir Path folder;
  private final Map<String, String> parts = new HashMap<>();
  private final Map<String, String> links = new HashMap<>();
  private String types = "";

  /** The relationship's id is the last word of its type. */
  private void link(String from, String type, String target) {
    String mode = target.contains(":") ? "External" : "Internal";
    links.merge(
        from.replaceFirst("[^/]*$", "_rels/$0.rels"),
        "<Relationship Id='%s' Type='%s' Target='%s' TargetMode='%s'/>"
            .formatted(type.replaceFirst(".*/", ""), type, target, mode),
        String::concat);
  }

  private void part(String from, String link, String name, String type, String content) {
    link(from, link, "/" + name);
    types += "<Override PartName='/%s' ContentType='%s'/>".formatted(name, type);
    parts.put(name, content);
  }

  private static String xml(String root, String content) {
    return "<w:%s xmlns:w='%s' xmlns:r='%s' xmlns:v='urn:schemas-microsoft-com:vml'>%s</w:%1$s>"
        .formatted(root, TemplateMarkup.WORD, OFFICE, content);
  }

  private void word(String link, String root, String content) {
    part(
        "word/document.xml",
        OFFICE + "/" + link,
        "word/" + link + ".xml",
        WORD_TYPE + link + "+xml",
        xml(root, content));
  }

  private byte[] report(String body) throws IOException {
    part(
        "",
        OFFICE + "/officeDocument",
        "word/document.xml",
        WORD_TYPE + "template.main+xml",
        xml("document", "<w:body>" + body + "</w:body>"));
    links.forEach(
        (name, all) ->
            parts.put(
                name,
                "<Relationships xmlns='" + PACKAGE + "relationships'>" + all + "</Relationships>"));
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='%scontent-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>%s</Types>"
            .formatted(PACKAGE, types));
    Path template = folder.resolve("house.dotx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(template))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(ISO_8859_1));
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DocxRenderer.write(SampleDocument.of(template), out);
    return out.toByteArray();
  }

  @Test
  void nothingButItsLookSurvives() throws IOException {
    String photograph = new String(SampleDocument.photograph(60, 40, 1), ISO_8859_1);
    part(
        "",
        PACKAGE + "relationships/metadata/core-properties",
        "docProps/core.xml",
        "application/vnd.openxmlformats-package.core-properties+xml",
        "<coreProperties xmlns='%smetadata/core-properties'><lastModifiedBy>SECRET</lastModifiedBy></coreProperties>"
            .formatted(PACKAGE));
    part("", OFFICE + "/extended-properties", "docProps/app.xml", "application/xml", "<SECRET/>");
    part("", OFFICE + "/custom-properties", "docProps/custom.xml", "application/xml", "<SECRET/>");
    part(
        "",
        PACKAGE + "relationships/metadata/thumbnail",
        "docProps/t.jpeg",
        "image/jpeg",
        "SECRET");
    for (String kind : "customXml people glossaryDocument aFChunk oleObject image".split(" ")) {
      part("word/document.xml", OFFICE + "/" + kind, "word/" + kind, "text/plain", "SECRET");
    }
    word("comments", "comments", "<w:comment w:id='1' w:author='SECRET'/>");
    word(
        "footnotes",
        "footnotes",
        "<w:footnote w:id='2'><w:p><w:r><w:t>SECRET</w:t></w:r></w:p></w:footnote>");
    word(
        "settings",
        "settings",
        """
        <w:attachedTemplate r:id='attachedTemplate'/><w:trackRevisions/><w:evenAndOddHeaders/>
        <w:docVars><w:docVar w:name='a' w:val='SECRET'/></w:docVars>""");
    link("word/settings.xml", OFFICE + "/attachedTemplate", "file:///C:/SECRET/house.dotx");
    word(
        "header",
        "hdr",
        """
        <w:p><w:r><w:t>House</w:t><w:pict><v:shape alt='C:/SECRET/logo.jpg'><v:imagedata r:id='image'/></v:shape></w:pict></w:r>
        <w:del w:id='2' w:author='SECRET'><w:r><w:delText>SECRET</w:delText></w:r></w:del></w:p>""");
    part("word/header.xml", OFFICE + "/image", "word/logo.jpeg", "image/jpeg", photograph);
    link("word/document.xml", OFFICE + "/hyperlink", "file:///C:/SECRET/offer.docx");
    byte[] report =
        report(
            """
        <w:p><w:pPr><w:pPrChange w:id='3' w:author='SECRET'><w:pPr/></w:pPrChange></w:pPr>
          <w:commentRangeStart w:id='1'/><w:hyperlink r:id='hyperlink'><w:r><w:t>Co</w:t></w:r></w:hyperlink>
          <w:commentRangeEnd w:id='1'/><w:r><w:commentReference w:id='1'/></w:r>
          <w:ins w:id='4' w:author='SECRET'><w:r><w:t>ve</w:t></w:r></w:ins>
          <w:moveFrom w:id='5' w:author='SECRET'><w:r><w:t>SECRET</w:t><w:footnoteReference w:id='2'/>
            <w:pict><v:shape><v:imagedata r:id='image'/></v:shape></w:pict></w:r></w:moveFrom>
          <w:r><w:rPr><w:vanish/></w:rPr><w:t>SECRET</w:t></w:r>
          <w:r><w:fldChar w:fldCharType='begin'/><w:instrText>INCLUDETEXT C:/SEC</w:instrText>
            <w:instrText>RET/SECRET.docx</w:instrText><w:fldChar w:fldCharType='separate'/><w:t>r</w:t>
            <w:fldChar w:fldCharType='end'/></w:r></w:p>
        <w:altChunk r:id='aFChunk'/>
        <w:sectPr><w:headerReference w:type='default' r:id='header'/></w:sectPr>""");
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(report))) {
      for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
        String text = new String(zip.readAllBytes(), ISO_8859_1);
        assertFalse(
            text.matches("(?s).*(SECRET|:comment|trackRevisions|altChunk).*"), part.getName());
      }
    }
    XWPFDocument file = new XWPFDocument(new ByteArrayInputStream(report));
    DocxRendererTest.assertValid(file);
    assertEquals("Cover", file.getParagraphs().get(0).getText());
    assertEquals("House", file.getHeaderList().get(0).getText().strip());
    assertTrue(file.getEvenAndOddHeadings());
    byte[] logo = file.getHeaderList().get(0).getAllPictures().get(0).getData();
    assertEquals(60, ImageIO.read(new ByteArrayInputStream(logo)).getWidth());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<w:sectPr><w:pgSz/><w:pgMar/></w:sectPr>",
        "<w:sectPr><w:pgSz w:w='21cm'/><w:pgMar w:left='wide'/></w:sectPr>"
      })
  void whatIsOptionalMayBeMissing(String body) throws IOException {
    XWPFDocument file = new XWPFDocument(new ByteArrayInputStream(report(body)));
    DocxRendererTest.assertValid(file);
    assertTrue(file.isEnforcedUpdateFields());
    // A4 less two margins of 56 points.
    assertEquals(595.3 - 112, Templates.textWidth(file), 0.1);
  }

  @Test
  void marginsWiderThanThePageAreRefused() {
    String body = "<w:sectPr><w:pgMar w:left='9000' w:right='9000'/></w:sectPr>";
    assertTrue(
        assertThrows(BadInputException.class, () -> report(body))
            .getMessage()
            .contains("house.dotx: its margins"));
  }
}
