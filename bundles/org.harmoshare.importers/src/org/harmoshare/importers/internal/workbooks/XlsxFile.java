package org.harmoshare.importers.internal.workbooks;

import static org.harmoshare.base.Texts.tr;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Source;

/** An XLSX workbook that has been checked, and can be opened again and again. */
final class XlsxFile {
  /**
   * The most bytes that a workbook may inflate to. A full sheet of twenty channels takes about
   * half.
   */
  private static final long LARGEST = 2L << 30;

  /** The most bytes of any part that is held in memory, which is all but the sheets. */
  private static final long LARGEST_HELD = 48L << 20;

  private static final String WORKBOOK = "(?i).*workbook\\d*\\.xml";

  /** The type of a cell that holds a date as ISO 8601 text, which the library does not know. */
  private static final Pattern ISO_DATE = Pattern.compile("(\\st=[\"'])d([\"'])");

  private static final int BLOCK = 1 << 16;

  private final Source source;
  private boolean from1904;
  private boolean isoDates;

  /** The same workbook with such cells typed as text; empty if it has none. */
  private byte[] retyped = {};

  XlsxFile(Source source) throws IOException {
    this.source = source;
    try (ZipFile zip = new ZipFile(source.file().toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      requireRoom(entries);
      for (ZipEntry entry : entries) {
        check(zip, entry);
      }
      if (isoDates) {
        retyped = retype(zip, entries);
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw source.fault(tr("the workbook is damaged: {0}", Texts.describe(e)));
    }
  }

  boolean countsFrom1904() {
    return from1904;
  }

  ReadableWorkbook open() throws IOException {
    ReadingOptions options = new ReadingOptions(true, true);
    return isoDates
        ? new ReadableWorkbook(new ByteArrayInputStream(retyped), options)
        : new ReadableWorkbook(source.file().toFile(), options);
  }

  private void requireRoom(List<? extends ZipEntry> entries) {
    if (entries.stream().noneMatch(entry -> entry.getName().matches(WORKBOOK))) {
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
  }

  /**
   * Inflates a part once, no further than it claims, so that a damaged or swollen one is refused
   * early.
   */
  private void check(ZipFile zip, ZipEntry entry) throws IOException {
    source.progress(0);
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      String last = "";
      for (long left = entry.getSize(); left > 0; left -= BLOCK) {
        String text =
            last
                + new String(
                    in.readNBytes((int) Math.min(BLOCK, left)), StandardCharsets.ISO_8859_1);
        isoDates |= isSheet(entry) && (text.contains("t=\"d\"") || text.contains("t='d'"));
        // The library knows only "true" here, and Excel writes "1".
        from1904 |=
            entry.getName().matches(WORKBOOK)
                && text.matches("(?s).*date1904\\s*=\\s*[\"'](1|true).*");
        last = text.substring(Math.max(0, text.length() - 20));
      }
      if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName());
      }
    }
  }

  private byte[] retype(ZipFile zip, List<? extends ZipEntry> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry :
          entries.stream().filter(one -> one.getName().matches("(?i).*\\.(xml|rels)")).toList()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream in = zip.getInputStream(entry)) {
          String rest = "";
          for (byte[] block = in.readNBytes(BLOCK);
              block.length > 0;
              block = in.readNBytes(BLOCK)) {
            String text = rest + new String(block, StandardCharsets.ISO_8859_1);
            text = isSheet(entry) ? ISO_DATE.matcher(text).replaceAll("$1str$2") : text;
            // The last few characters wait, since a type may run on into the next block.
            int done = Math.max(0, text.length() - 8);
            out.write(text.substring(0, done).getBytes(StandardCharsets.ISO_8859_1));
            rest = text.substring(done);
            if (bytes.size() > LARGEST_HELD) {
              throw source.fault(
                  tr(
                      "a workbook in the strict format may have at most {0} MB. Save it as an ordinary XLSX, or as CSV.",
                      LARGEST_HELD >> 20));
            }
          }
          out.write(rest.getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return bytes.toByteArray();
  }

  private static boolean isSheet(ZipEntry entry) {
    return entry.getName().toLowerCase(Locale.ROOT).contains("worksheets/");
  }
}
