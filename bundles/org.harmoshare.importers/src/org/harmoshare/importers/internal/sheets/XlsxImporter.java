package org.harmoshare.importers.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.workbooks.SheetTable;
import org.harmoshare.importers.internal.workbooks.XlsWorkbook;

/** Waveforms, phasors and trends on the sheets of an Excel workbook, XLSX or XLS. */
public final class XlsxImporter implements Importer {

  @Override
  public boolean recognises(Source source) {
    byte[] head = Arrays.copyOf(source.head(), 8);
    return ReadableWorkbook.isOOXMLZipHeader(head) || ReadableWorkbook.isOLE2Header(head);
  }

  @Override
  public Recording read(Source source) throws IOException {
    Map<String, Table> all =
        source.head()[0] == 'P' ? SheetTable.sheets(source) : XlsWorkbook.sheets(source);
    List<String> sheets = List.copyOf(all.keySet());
    String chosen = source.options().text("sheet");
    if (!chosen.isEmpty()
        && sheets.stream().map(String::strip).noneMatch(chosen::equalsIgnoreCase)) {
      throw source.fault(tr("there is no sheet \"{0}\". The sheets are: {1}.", chosen, sheets));
    }
    Map<String, TableRecordings.Found> tables = new LinkedHashMap<>();
    for (Map.Entry<String, Table> sheet : all.entrySet()) {
      if (chosen.isEmpty() || chosen.equalsIgnoreCase(sheet.getKey().strip())) {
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
}
