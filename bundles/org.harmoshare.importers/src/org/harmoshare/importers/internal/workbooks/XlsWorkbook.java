package org.harmoshare.importers.internal.workbooks;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The cells of an Excel 97 to 2003 workbook, through Apache POI. Only the records that hold cells
 * are parsed, since meters' software writes the others carelessly.
 */
public final class XlsWorkbook {
  private static final long LARGEST = 128L << 20;
  private static final int MOST_CELLS = 8_000_000;

  /** Text takes the memory of this many numbers. */
  private static final int TEXT_CELLS = 10;

  private static final int BIFF8 = 0x0600;

  private final Source source;
  private final List<BoundSheetRecord> names = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private final List<Integer> formatIds = new ArrayList<>();
  private final Map<String, Table> sheets = new LinkedHashMap<>();
  private CellText text = new CellText(false);
  private @Nullable XlsSheet sheet;
  private @Nullable FormulaRecord awaitingText;
  private int depth;
  private int streams;
  private long cells;

  private XlsWorkbook(Source source) {
    this.source = source;
  }

  public static synchronized Map<String, Table> sheets(Source source) throws IOException {
    XlsWorkbook workbook = new XlsWorkbook(source);
    if (Files.size(source.file()) > LARGEST) {
      throw workbook.tooLarge();
    }
    try (FileChannel channel = FileChannel.open(source.file());
        POIFSFileSystem container = new POIFSFileSystem(channel, true)) {
      workbook.read(container.getRoot());
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw workbook.damaged();
    }
    return workbook.sheets;
  }

  private void read(DirectoryNode root) throws IOException {
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      throw locked();
    }
    String entry =
        Stream.of("Workbook", "Book")
            .filter(root::hasEntryCaseInsensitive)
            .findFirst()
            .orElseThrow(() -> source.fault(tr("this is an Office file, but not a workbook.")));
    try (InputStream stream = root.createDocumentInputStream(entry)) {
      RecordInputStream in = new RecordInputStream(stream);
      // Padding follows the last sheet.
      while (in.hasNextRecord() && (depth > 0 || in.getNextSid() == BOFRecord.sid)) {
        in.nextRecord();
        record(in);
        if (in.remaining() > 0) {
          in.readRemainder();
        }
        if (cells > MOST_CELLS) {
          throw tooLarge();
        }
      }
    }
    if (depth > 0 || streams <= names.size() || sheets.isEmpty()) {
      throw damaged();
    }
  }

  private void record(RecordInputStream in) {
    switch (in.getSid()) {
      case BOFRecord.sid -> begin(new BOFRecord(in));
      case EOFRecord.sid -> depth--;
      case FilePassRecord.sid -> throw locked();
      case BoundSheetRecord.sid -> names.add(new BoundSheetRecord(in));
      case DateWindow1904Record.sid ->
          text = new CellText(new DateWindow1904Record(in).getWindowing() == 1);
      case ExtendedFormatRecord.sid ->
          formatIds.add((int) new ExtendedFormatRecord(in).getFormatIndex());
      case FormatRecord.sid -> {
        FormatRecord format = new FormatRecord(in);
        formats.put(format.getIndexCode(), format.getFormatString());
      }
      case SSTRecord.sid -> strings(in);
      default -> {
        if (sheet != null && depth == 1) {
          cell(in, sheet);
        }
      }
    }
  }

  private void begin(BOFRecord start) {
    if (streams == 0 && start.getVersion() != BIFF8) {
      throw source.fault(tr("this workbook is older than Excel 97. Save it as XLSX."));
    }
    source.progress(0);
    if (depth++ == 0 && streams++ > 0) {
      String name = BoundSheetRecord.orderByBofPosition(names)[streams - 2].getSheetname();
      XlsSheet next = new XlsSheet(source.file(), name, text);
      sheet = start.getType() == BOFRecord.TYPE_WORKSHEET ? next : null;
      sheets.put(name, next);
    }
  }

  /** As many as there are, whatever count is claimed. */
  private void strings(RecordInputStream in) {
    in.readInt();
    in.readInt();
    while (cells <= MOST_CELLS
        && (in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid))) {
      strings.add(new UnicodeString(in).getString());
      cells += TEXT_CELLS + strings.get(strings.size() - 1).length() / 4;
    }
  }

  private void cell(RecordInputStream in, XlsSheet into) {
    switch (in.getSid()) {
      case NumberRecord.sid -> number(new NumberRecord(in), into);
      case RKRecord.sid -> number(RecordFactory.convertToNumberRecord(new RKRecord(in)), into);
      case MulRKRecord.sid ->
          Arrays.stream(RecordFactory.convertRKRecords(new MulRKRecord(in)))
              .forEach(one -> number(one, into));
      case LabelSSTRecord.sid -> {
        LabelSSTRecord label = new LabelSSTRecord(in);
        label(label, strings.get(label.getSSTIndex()), into);
      }
      case LabelRecord.sid -> {
        LabelRecord label = new LabelRecord(in);
        label(label, label.getValue(), into);
      }
      case BoolErrRecord.sid -> {
        BoolErrRecord mark = new BoolErrRecord(in);
        label(mark, mark.isBoolean() ? String.valueOf(mark.getBooleanValue()) : "#N/A", into);
      }
      case FormulaRecord.sid -> formula(new FormulaRecord(in), into);
      case StringRecord.sid -> {
        if (awaitingText != null) {
          label(awaitingText, new StringRecord(in).getString(), into);
        }
      }
      default -> {}
    }
  }

  private void formula(FormulaRecord formula, XlsSheet into) {
    awaitingText = formula.hasCachedResultString() ? formula : null;
    if (formula.getCachedResultTypeEnum() == org.apache.poi.ss.usermodel.CellType.NUMERIC) {
      number(formula, formula.getValue(), into);
    }
  }

  private void number(NumberRecord cell, XlsSheet into) {
    number(cell, cell.getValue(), into);
  }

  private void number(CellValueRecordInterface cell, double value, XlsSheet into) {
    int style = Short.toUnsignedInt(cell.getXFIndex());
    int id = style < formatIds.size() ? formatIds.get(style) : 0;
    cells +=
        into.put(
            cell.getRow(), cell.getColumn(), value, text.style(id, formats.getOrDefault(id, "")));
  }

  private void label(CellValueRecordInterface cell, String value, XlsSheet into) {
    into.put(cell.getRow(), cell.getColumn(), value);
    cells += TEXT_CELLS + value.length() / 16;
  }

  private BadInputException tooLarge() {
    return source.fault(
        tr(
            "an XLS workbook may have at most {0} MB and {1} cells. Save it as XLSX or CSV.",
            LARGEST >> 20, MOST_CELLS));
  }

  private BadInputException locked() {
    return source.fault(tr("this workbook is protected by a password. Save it without one."));
  }

  private BadInputException damaged() {
    return source.fault(
        tr(
            "the workbook is cut short or damaged. Export it again, or open it in a spreadsheet and save it as XLSX."));
  }
}
