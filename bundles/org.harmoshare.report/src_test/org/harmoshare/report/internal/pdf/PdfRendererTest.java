package org.harmoshare.report.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.harmoshare.base.installation.PluginException;
import org.harmoshare.charts.Drawing;
import org.harmoshare.report.SampleDocument;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.junit.jupiter.api.Test;

class PdfRendererTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private String text() throws IOException {
    try (PDDocument file = Loader.loadPDF(out.toByteArray())) {
      return new PDFTextStripper().getText(file).replaceAll("[\\s\u2003]+", " ");
    }
  }

  @Test
  void everyColumnOfAWideTableIsPrintedBesideItsLabel() throws IOException {
    PdfRenderer.write(SampleDocument.of(null), null, out);
    String text = text();
    assertTrue(
        IntStream.rangeClosed(1001, 1050).allMatch(value -> text.contains(" " + value + ".00 ")));
    assertEquals(text.split("Party h").length, text.split("Mill 10").length);
    assertTrue(text.contains("Contents 1 Finding 1 2 Details 2 2.1 Orders 2"), text);
  }

  @Test
  void aNameThatStartsWithOverIsNotRed() throws IOException {
    PdfRenderer.write(SampleDocument.of(null), null, out);
    StringBuilder red = new StringBuilder();
    try (PDDocument file = Loader.loadPDF(out.toByteArray())) {
      boolean alert = false;
      List<Object> tokens =
          new org.apache.pdfbox.pdfparser.PDFStreamParser(file.getPage(0)).parse();
      for (int i = 0; i < tokens.size(); i++) {
        String operator =
            tokens.get(i) instanceof org.apache.pdfbox.contentstream.operator.Operator one
                ? one.getName()
                : "";
        if (operator.equals("sc")) {
          alert =
              Math.round(255 * ((org.apache.pdfbox.cos.COSNumber) tokens.get(i - 3)).floatValue())
                  == Pages.ALERT.getRed();
        } else if (alert && operator.equals("Tj")) {
          // Two bytes stand for each character.
          red.append(
              "x"
                  .repeat(
                      ((org.apache.pdfbox.cos.COSString) tokens.get(i - 1)).getBytes().length / 2));
        }
      }
    }
    assertEquals("Too much".length(), red.length());
  }

  @Test
  void aDrawingThatFailsIsNamedAndTheRestIsSet() throws IOException {
    Drawing faulty =
        (graphics, width, height) -> {
          throw new PluginException("flicker", "acme", new IllegalStateException("no ink"));
        };
    List<String> warnings =
        PdfRenderer.write(
            SampleDocument.of(null, Figure.of("Lost", 50, faulty), Note.paragraph("The end")),
            null,
            out);
    assertEquals(1, warnings.size());
    assertTrue(
        text().matches(".*Not computed: \"flicker\", from the plug-in acme.*no ink The end.*"));
  }
}
