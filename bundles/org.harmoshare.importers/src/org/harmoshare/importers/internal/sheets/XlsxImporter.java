package org.harmoshare.importers.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
import org.harmoshare.importers.internal.table.Table;

/** Waveforms, phasors and trends on the sheets of an Excel workbook, XLSX or XLS. */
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
    Map<String, Table> all = source.head()[0] == 'P' ? sheets(source) : XlsWorkbook.sheets(source);
    List<String> sheets = List.copyOf(all.keySet());
    String chosen = source.options().text("sheet");
    if (!chosen.isEmpty() && sheets.stream().noneMatch(chosen::equalsIgnoreCase)) {
      throw source.fault(tr("there is no sheet \"{0}\". The sheets are: {1}.", chosen, sheets));
    }
    Map<String, TableRecordings.Found> tables = new LinkedHashMap<>();
    for (Map.Entry<String, Table> sheet : all.entrySet()) {
      if (chosen.isEmpty() || chosen.equalsIgnoreCase(sheet.getKey())) {
        TableRecordings.find(source, sheet.getValue(), sheet.getKey())
            .ifPresent(found -> tables.put(sheet.getKey(), found));
      }
    }
    if (tables.values().stream().anyMatch(TableRecordings.Found::hasOrders)) {
      return TableRecordings.read(
          source, tables.values().stream().filter(found -> found.log().isPresent()).toList());
    }
    if (tables.values().stream().anyMatch(found -> found.layout().axis() != null)) {
      tables.values().removeIf(found -> found.layout().axis() == null);
    }
    if (tables.size() > 1) {
      throw source.fault(
          tr(
              "several sheets hold a table: {0}. Choose one with {1}.",
              tables.keySet(), SettingName.option("sheet")));
    }
    if (tables.isEmpty()) {
      throw TableRecordings.noTable(source);
    }
    return TableRecordings.read(source, List.copyOf(tables.values()));
  }

  private static Map<String, Table> sheets(Source source) throws IOException {
    checkArchive(source);
    boolean from1904 = countsFrom1904(source.file());
    Map<String, Table> sheets = new LinkedHashMap<>();
    SheetTable.sheets(source.file())
        .forEach(sheet -> sheets.put(sheet, new SheetTable(source.file(), sheet, from1904)));
    return sheets;
  }

  /** The library knows only "true" here, and Excel writes "1". */
  private static boolean countsFrom1904(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      ZipEntry workbook =
          zip.stream()
              .filter(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))
              .findFirst()
              .orElseThrow();
      try (InputStream in = zip.getInputStream(workbook)) {
        return Pattern.compile("date1904\\s*=\\s*[\"'](1|true)")
            .matcher(new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1))
            .find();
      }
    }
  }

  /**
   * Inflates every part once, no further than it claims, so that a damaged or swollen one is
   * refused early.
   */
  private static void checkArchive(Source source) throws IOException {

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
