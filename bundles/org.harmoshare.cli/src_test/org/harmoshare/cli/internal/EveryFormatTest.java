package org.harmoshare.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Document;
import org.harmoshare.report.layout.Documents;
import org.harmoshare.report.layout.Heading;
import org.harmoshare.studies.remedy.FilterSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every table of a report reaches every format. ReportViewerTest has the window. */
class EveryFormatTest {
  @TempDir Path folder;

  private static Stream<Table> tables(Block block) {
    return block instanceof Section section
        ? section.blocks().stream().flatMap(EveryFormatTest::tables)
        : Stream.of(block).filter(Table.class::isInstance).map(Table.class::cast);
  }

  /** Formats break lines in different places. */
  private static String squeezed(String text) {
    return text.replaceAll("[\\s\\u00a0]+", "");
  }

  private Path written(Path study, String ending) {
    Path file = folder.resolve("report." + ending);
    Run run = Run.of("report --language en", study, "--output", file);
    assertEquals(0, run.exit(), run.err());
    assertEquals(1, run.out().lines().count(), run.out());
    return file;
  }

  private static String pdf(Path file) throws IOException {
    try (org.apache.pdfbox.pdmodel.PDDocument document =
        org.apache.pdfbox.Loader.loadPDF(file.toFile())) {
      return new org.apache.pdfbox.text.PDFTextStripper().getText(document);
    }
  }

  private static String docx(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new String(zip.getInputStream(zip.getEntry("word/document.xml")).readAllBytes(), UTF_8)
          .replaceAll("<[^>]*>", "");
    }
  }

  /** By the name of each sheet, its cells. */
  private static Map<String, Set<String>> xlsx(Path file) throws IOException {
    Map<String, Set<String>> sheets = new HashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      for (var sheet : book.getSheets().toList()) {
        sheets.put(
            sheet.getName(),
            sheet.read().stream()
                .flatMap(row -> row.stream())
                .filter(Objects::nonNull)
                .map(cell -> cell.getRawValue())
                .collect(Collectors.toSet()));
      }
    }
    return sheets;
  }

  private static Stream<String> values(Cell cell) {
    return (cell.value() instanceof Cell.Interval both
            ? Stream.of(both.low(), both.high())
            : Stream.ofNullable(cell.value()))
        .map(String::valueOf);
  }

  /** With filters, allowances and a recording that has moved, so that there are warnings. */
  private Path study(String example, String limits) throws IOException {
    Path file =
        TestFiles.copyExample(
            example,
            folder.resolve("private"),
            study -> {
              study.getAssessment().setLimitSet(limits);
              FilterSpec.keep(
                  List.of(
                      new FilterSpec(FilterKind.TUNED, 4.7, 1e6, 30),
                      new FilterSpec(FilterKind.TUNED, 4.7, 1e6, 30)),
                  study);
              study.getParties().get(1).setAgreedPower(3e6);
              study.getMeasurements().get(0).getFiles().get(0).setPath("moved.csv");
            });
    return file.toAbsolutePath();
  }

  static Stream<Arguments> examples() {
    return Stream.of(
            Arguments.of("four-industries", "en-50160", "Every order"),
            Arguments.of("week", "prodist-8", "By the hour"))
        .limit(Sample.of(2, 1));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyTableIsInEveryFormatAndTheAuthorsFolderInNone(String example, String limits, String own)
      throws IOException {

    Path study = study(example, limits);
    Document document =
        Documents.of(
            CaseResult.of(
                Engine.create(), CaseFiles.load(study), study.getParent(), Progress.NONE));
    List<Table> tables = document.sections().stream().flatMap(EveryFormatTest::tables).toList();
    assertTrue(
        tables.stream()
            .map(Table::name)
            .toList()
            .containsAll(
                List.of(
                    own,
                    "Filters",
                    "Limits before and after",
                    "Least cuts",
                    "Allowances",
                    "Cost split")));

    Map<String, String> read =
        Map.of(
            "pdf",
            squeezed(pdf(written(study, "pdf"))),
            "docx",
            squeezed(docx(written(study, "docx"))),
            "terminal",
            squeezed(Run.of("allocate --details --language en", study).out()));
    read.forEach(
        (format, text) -> {
          Heading.of(document.sections())
              .forEach(
                  heading ->
                      assertTrue(
                          text.contains(squeezed(heading.title())), format + ": " + heading));
          assertFalse(text.contains("private"), format);
          for (Table table : tables) {
            Stream<String> cells = table.grid().texts().stream().flatMap(List::stream);
            Stream.concat(Stream.of(table.caption()), cells)
                .forEach(
                    part ->
                        assertTrue(
                            text.contains(squeezed(part)),
                            format + ": " + table.name() + ": " + part));
          }
        });

    Map<String, Set<String>> sheets = xlsx(written(study, "xlsx"));
    List<String> csv = Files.readAllLines(written(study, "csv"));
    assertFalse((sheets + " " + csv).contains("private"));
    for (Table table : tables) {
      String lines =
          csv.stream()
              .filter(line -> line.startsWith(table.name() + ","))
              .collect(Collectors.joining())
              .replace("\"\"", "\"");
      for (String value :
          table.rows().stream()
              .filter(row -> row.kind() != Table.Kind.SUMMARY)
              .flatMap(row -> row.cells().stream())
              .flatMap(EveryFormatTest::values)
              .toList()) {
        assertTrue(
            sheets.get(table.name()).contains(value), "xlsx: " + table.name() + ": " + value);
        assertTrue(lines.contains(value), "csv: " + table.name() + ": " + value);
      }
    }
  }

  @Test
  void theTerminalOpensWithTheFindingOnOneScreen() {
    String out = Run.of("allocate", TestFiles.example("week/week.pcc")).out();
    assertTrue(
        out.matches(
            "(?s)The voltage's distortion exceeds.*Share of the PCC voltage.*Foundry.*Who pays.*Foundry.*--details.*"),
        out);
    assertTrue(
        out.lines().count() <= 28 && out.lines().allMatch(line -> line.length() <= 100), out);
  }

  @Test
  void aTemplateIsNeverWrittenOver() {
    Path study = TestFiles.example("pv-plant/pv-plant.pcc");
    Path template = written(study, "docx");
    String before = DataFiles.sha256(template);
    Run.of("report", study, "--template", template, "--output", template)
        .assertRefused("own files");
    assertEquals(
        0,
        Run.of("report", study, "--template", template, "--output", folder.resolve("next.docx"))
            .exit());
    assertEquals(before, DataFiles.sha256(template));
  }
}
