package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.PccFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the engineer who signs a report, and the party that is billed by it, must find in it. */
class SignedReportTest {
  @TempDir Path folder;

  @Test
  void eachBillFollowsFromItsWeightsAndSharesAndAddsUpToItsAmount() throws IOException {
    Path study = TestFiles.copyExample("four-industries", folder, unchanged -> {});
    Path file = folder.resolve("report.xlsx");
    assertEquals(0, Run.of("report", study, "--output", file).exit());
    Map<String, Double> sums = new HashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      List<org.dhatim.fastexcel.reader.Row> rows =
          book.findSheet("Bills by order").orElseThrow().read();
      for (var row : rows.subList(1, rows.size())) {
        double amount = row.getCellAsNumber(6).orElseThrow().doubleValue();
        double weight = row.getCellAsNumber(2).orElseThrow().doubleValue() / 100;
        double part = row.getCellAsNumber(5).orElseThrow().doubleValue() / 100;
        assertEquals(480_000 * weight * part, amount, 0.01);
        sums.merge(row.getCellText(0), amount, Double::sum);
      }
    }
    for (JsonObject payment :
        Run.objects(
            Run.of("allocate --format json", study).json().getAsJsonObject("costs"), "payments")) {
      assertEquals(
          payment.get("amount").getAsDouble(),
          sums.getOrDefault(payment.get("party").getAsString(), 0.0),
          0.5);
    }
  }

  @Test
  void theFirstPageIsSignedAndTheCaseTravelsWithTheReportOnRequest() throws IOException {
    Path study =
        TestFiles.copyExample(
            "four-industries",
            folder,
            own -> {
              Letterhead head = PccFactory.eINSTANCE.createLetterhead();
              head.setRegistration("Register 0042");
              head.setReportNumber("R-17");
              head.setCalibration("Certificate 881");
              head.setConclusion("Build it before June.");
              own.setLetterhead(head);
              own.getAssessment().getConfirmedLimits().add("prodist-8 voltage DTT95% 8.0");
            });
    Path file = folder.resolve("report.pdf");
    assertEquals(
        0,
        Run.of("report --language en --omit methods --attach-case", study, "--output", file)
            .exit());
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      PDFTextStripper reader = new PDFTextStripper();
      String all = reader.getText(document).replaceAll("\\s+", " ");
      for (String part :
          List.of(
              "Certificate 881",
              "Build it before June.",
              "The signatory has confirmed",
              "were not confirmed")) {
        assertTrue(all.contains(part), part);
      }
      for (String part : List.of("secondary source", "Methods", "@13.8kV")) {
        assertFalse(all.contains(part), part);
      }
      reader.setEndPage(1);
      String first = reader.getText(document);
      assertTrue(
          Stream.of("Place and date", "Register 0042", "R-17", "Industry 1")
              .allMatch(first::contains),
          first);

      Path kept =
          Files.write(
              folder.resolve("kept.pcc"),
              document
                  .getDocumentCatalog()
                  .getNames()
                  .getEmbeddedFiles()
                  .getNames()
                  .get("case.pcc")
                  .getEmbeddedFile()
                  .toByteArray());
      assertEquals(
          Run.of("allocate --format json", study).list("shares"),
          Run.of("allocate --format json", kept).list("shares"));
    }
    assertEquals(2, Run.of("report --omit nothing", study, "--output", file).exit());
  }
}
