package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.DataFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports, read back and held against {@code allocate}. */
class ReportTest {
  @TempDir Path folder;

  private final Path example = TestFiles.example("four-industries/four-industries.pcc");

  private String pdf(Path study, String options) throws IOException {
    Path file = folder.resolve("report.pdf");
    Run run = Run.of("report " + options, study, "--output", file);
    assertEquals(0, run.exit(), run.err());
    return text(file);
  }

  private static String text(Path file) throws IOException {
    try (org.apache.pdfbox.pdmodel.PDDocument document =
        org.apache.pdfbox.Loader.loadPDF(file.toFile())) {
      return new org.apache.pdfbox.text.PDFTextStripper()
          .getText(document)
          .replaceAll("[\\s\u00a0]+", " ");
    }
  }

  private List<org.dhatim.fastexcel.reader.Row> sheet(Path study, String name) throws IOException {
    Path file = folder.resolve("report.xlsx");
    assertEquals(0, Run.of("report", study, "--output", file).exit());
    try (org.dhatim.fastexcel.reader.ReadableWorkbook book =
        new org.dhatim.fastexcel.reader.ReadableWorkbook(file.toFile())) {
      return book.findSheet(name).orElseThrow().read();
    }
  }

  @Test
  void thePdfSaysWhatAllocateSaysAndTheSameTwice() throws IOException {
    String text = pdf(example, "--language en");
    Run allocated = Run.of("allocate --format json", example);
    for (JsonObject share : allocated.list("shares")) {
      String figure = Texts.fixed(share.get("signedPercent").getAsDouble(), 2);
      assertTrue(text.contains(figure + " "), figure);
    }
    for (JsonObject payment : Run.objects(allocated.json().getAsJsonObject("costs"), "payments")) {
      String row =
          String.format(
              Locale.ENGLISH,
              "%s %.1f %,.2f",
              payment.get("party").getAsString(),
              payment.get("percent").getAsDouble(),
              payment.get("amount").getAsBigDecimal());
      assertTrue(text.contains(row), row);
    }
    for (String part :
        List.of(
            DataFiles.sha256(example.resolveSibling("before.csv")),
            "PRODIST",
            "Figure 1.",
            "Page 1 of",
            "∠",
            "300 kvar at 13.8 kV",
            "org.harmoshare.methods")) {
      assertTrue(text.contains(part), part);
    }
    UnaryOperator<String> undated = all -> all.replaceAll("\\d{4}-\\d\\d-\\d\\d", "");
    assertEquals(undated.apply(text), undated.apply(pdf(example, "--language en")));
    assertTrue(pdf(example, "--language pt-BR").matches(".*Conclusão.*480\\.000,00.*34,43.*"));
  }

  @Test
  void theWorkbookHoldsTheNumbersOfAllocate() throws IOException {
    List<JsonObject> shares = Run.of("allocate --format json", example).list("shares");
    var rows = sheet(example, "Shares");
    for (int i = 0; i < shares.size(); i++) {
      assertEquals(shares.get(i).get("party").getAsString(), rows.get(i + 1).getCellText(4));
      assertEquals(
          shares.get(i).get("signedPercent").getAsDouble(),
          rows.get(i + 1).getCellAsNumber(5).orElseThrow().doubleValue(),
          1e-9);
      assertEquals(
          shares.get(i).get("high").getAsDouble(),
          rows.get(i + 1).getCellAsNumber(8).orElseThrow().doubleValue(),
          1e-9);
    }
    assertEquals(
        0,
        new BigDecimal(480_000)
            .compareTo(
                sheet(example, "Cost split").stream()
                    .skip(1)
                    .map(row -> row.getCellAsNumber(2).orElseThrow())
                    .reduce(BigDecimal.ZERO, BigDecimal::add)));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path study =
        TestFiles.copyExample(
            "four-industries",
            folder,
            named -> {
              named.getParties().get(1).setName("=1+1");
              named.getParties().get(2).setName("<b>São Ω");
              named.getParties().get(3).setName("工");
            });
    Path logo = folder.resolve("logo.png");
    javax.imageio.ImageIO.write(
        new java.awt.image.BufferedImage(30, 10, java.awt.image.BufferedImage.TYPE_INT_RGB),
        "png",
        logo.toFile());
    String text = pdf(study, "--consultancy Consultoria --logo " + logo);
    assertTrue(Stream.of("=1+1", "<b>São Ω", "[U+5DE5]", "Consultoria").allMatch(text::contains));
    var cell = sheet(study, "Cost split").get(2).getCell(0);
    assertEquals("=1+1", cell.asString());
    assertNull(cell.getFormula());
    Run.of("report", study, "--output", folder.resolve("r.csv"));
    String csv = Files.readString(folder.resolve("r.csv"));
    assertTrue(csv.contains(",'=1+1,") && !csv.contains(",=1+1"));
  }

  @Test
  void aChangedRecordingIsOnTheFirstPageAndAFailureLeavesTheEarlierFile() throws IOException {
    Path study = TestFiles.copyExample("four-industries", folder, unchanged -> {});
    Files.writeString(folder.resolve("after.csv"), "\n", StandardOpenOption.APPEND);
    Path report = folder.resolve("report.pdf");
    assertEquals(1, Run.of("report", study, "--output", report).exit());
    assertTrue(
        text(report).matches(".*nobody is billed.*after.csv: the file has changed.*Page 1 of.*"));
    String earlier = DataFiles.sha256(report);
    Run.of("report", study, "--output", report, "--logo", folder.resolve("after.csv"))
        .assertRefused("after.csv", "PNG or JPEG");
    Run.of("report", study, "--output", folder.resolve("before.csv")).assertRefused("own files");
    Run.of("report", study, "--output", folder.resolve("report.doc"))
        .assertRefused("report.doc", ".pdf");
    Files.delete(folder.resolve("after.csv"));
    Run.of("report", study, "--output", report).assertRefused("after.csv");
    assertEquals(earlier, DataFiles.sha256(report));
  }

  @Test
  void oneBadCaseStopsNoOther() throws IOException {
    TestFiles.copyExample("pv-plant", folder.resolve("cases/b"), unchanged -> {});
    Files.writeString(folder.resolve("cases/a.pcc"), "not a case");
    Run run =
        Run.of("report --type xlsx", folder.resolve("cases"), "--output", folder.resolve("out"));
    assertEquals(1, run.exit());
    run.assertSays("a.pcc");
    assertTrue(Files.exists(folder.resolve("out/b/pv-plant.xlsx")));
    assertTrue(
        Files.readString(folder.resolve("out/summary.csv"))
            .matches("(?s).*a.pcc,failed.*pv-plant.pcc,done.*"));
    assertTrue(Run.of("allocate", folder.resolve("cases")).out().matches("(?s).*failed.*done.*"));
  }
}
