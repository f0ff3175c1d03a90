package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.TrendBuilder;

/** Waveforms and phasors on a sheet of an Excel workbook. */
public final class XlsxImporter implements Importer {
  /**
   * The most bytes that a workbook may inflate to. A full sheet of twenty channels takes about
   * half.
   */
  private static final long LARGEST = 2L << 30;

  /** The most bytes of any part that is held in memory, which is all but the sheets. */
  private static final long LARGEST_HELD = 48L << 20;

  @Override
  public boolean recognises(Source source) {
    byte[] head = Arrays.copyOf(source.head(), 8);
    return ReadableWorkbook.isOOXMLZipHeader(head) || ReadableWorkbook.isOLE2Header(head);
  }

  @Override
  public Recording read(Source source) throws IOException {
    checkArchive(source);
    List<String> sheets = SheetTable.sheets(source.file());
    String chosen = source.options().text("sheet");
    if (!chosen.isEmpty() && sheets.stream().noneMatch(chosen::equalsIgnoreCase)) {
      throw source.fault(tr("there is no sheet \"{0}\". The sheets are: {1}.", chosen, sheets));
    }
    Map<String, Layout> tables = new LinkedHashMap<>();
    for (String sheet : sheets) {
      if (chosen.isEmpty() || chosen.equalsIgnoreCase(sheet)) {
        TableRecordings.layout(source, new SheetTable(source.file(), sheet))
            .ifPresent(layout -> tables.put(sheet, layout));
      }
    }
    if (tables.values().stream().anyMatch(TrendTable::holdsTrend)) {
      TrendBuilder trend = new TrendBuilder(source);
      for (Map.Entry<String, Layout> sheet : tables.entrySet()) {
        if (TrendTable.holdsTrend(sheet.getValue())) {
          TrendTable.read(
              source, new SheetTable(source.file(), sheet.getKey()), sheet.getValue(), trend);
        }
      }
      return trend.build();
    }
    if (tables.values().stream().anyMatch(layout -> layout.axis() != null)) {
      tables.values().removeIf(layout -> layout.axis() == null);
    }
    if (tables.size() > 1) {
      throw source.fault(
          tr(
              "several sheets hold a table: {0}. Choose one with {1}.",
              tables.keySet(), SettingName.option("sheet")));
    }
    Map.Entry<String, Layout> only =
        tables.entrySet().stream().findFirst().orElseThrow(() -> TableRecordings.noTable(source));
    return TableRecordings.read(
        source, new SheetTable(source.file(), only.getKey()), only.getValue());
  }

  /**
   * Inflates every part once, no further than it claims, so that a damaged or swollen one is
   * refused early.
   */
  private static void checkArchive(Source source) throws IOException {
    if (source.head()[0] != 'P') {
      throw source.fault(
          tr(
              "this is an old or a password-protected Excel file. Save it as a plain XLSX workbook."));
    }
    try (ZipFile zip = new ZipFile(source.file().toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      if (entries.stream()
          .noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw source.fault(tr("this is a ZIP archive, but not an XLSX workbook."));
      }
      if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > LARGEST
          || entries.stream()
              .anyMatch(
                  entry ->
                      entry.getSize() > LARGEST_HELD
                          && entry.getName().matches("(?i)(?!.*worksheets/).*\\.(xml|rels)"))) {
        throw source.fault(
            tr(
                "a workbook may inflate to at most {0} MB, with at most {1} MB of text. Save the data as CSV.",
                LARGEST >> 20, LARGEST_HELD >> 20));
      }
      for (ZipEntry entry : entries) {
        source.progress(0);
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          in.skipNBytes(entry.getSize());
          if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName());
          }
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw source.fault(tr("the workbook is damaged: {0}", Texts.describe(e)));
    }
  }
}
