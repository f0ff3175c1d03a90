package org.harmoshare.importers.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.harmoshare.base.Texts.tr;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.lang3.StringUtils;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.TextEncoding;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Encodings;
import org.harmoshare.importers.internal.Pieces;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Delimited text, in whatever encoding and with whatever separator it was saved.
 *
 * @param separator a blank stands for any run of blanks and tabs
 */
public record TextTable(Pieces file, Charset charset, char separator) implements Table {
  /** Shorter text is read before the cores could be put to work. */
  public static final long LONG_BYTES = 1 << 21;

  /** The longest line, in characters. */
  private static final int LONGEST_LINE = 1 << 20;

  private static final int SAMPLES = 32;
  private static final int SAMPLE_BYTES = 1 << 17;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");

  private static final Pattern NUMBERED = Pattern.compile("[\\s,;|\"]*+[-+−.]?\\d.*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern BLANKS = Pattern.compile("\\s++(?![(\\[])");
  private static final Pattern PARTED_BY_BLANKS =
      Pattern.compile("(?:[-+]?\\d++(?:[.,]\\d++)?(?:[eE][-+]?\\d++)?(?: ++|$)){2,}+");

  /** With the encoding and the separator that the start of the file shows. */
  public static TextTable of(Source source) {
    Charset charset = Encodings.of(source, source.head());
    return new TextTable(
        Pieces.of(source.file()), charset, separator(TextEncoding.decode(source.head(), charset)));
  }

  @Override
  public Rows open() throws IOException {
    return open(new Span(0, file.size(), 0));
  }

  @Override
  public Rows openFrom(long line, char mark) throws IOException {
    return isLong() && separator != ' ' && line > 1
        ? new SpanRows(this, fromLine(line), mark)
        : open();
  }

  /** Whether it is worth cutting into spans, and has line ends of one byte at which to cut it. */
  public boolean isLong() throws IOException {
    return file.size() >= LONG_BYTES
        && charset.name().matches("UTF-8|US-ASCII|windows-125.|ISO-8859-.*");
  }

  /** From the start of the line of that number, counting from 1. */
  public Span fromLine(long number) throws IOException {
    long offset = 0;
    long line = 0;
    try (InputStream in = new BufferedInputStream(file.stream(0))) {
      int before = 0;
      for (int next = in.read(); next >= 0; next = in.read()) {
        boolean rest = next == '\n' && before == '\r';
        if (line + 1 == number && !rest) {
          break;
        }
        line += !rest && (next == '\n' || next == '\r') ? 1 : 0;
        before = next;
        offset++;
      }
    }
    return new Span(offset, file.size(), line);
  }

  /**
   * From the line ends in samples of the whole file, since its first lines may be unlike the rest.
   */
  @Override
  public long lines() throws IOException {
    long size = file.size();
    long ends = 0;
    for (int i = 0; i < SAMPLES && size >= SAMPLES * SAMPLE_BYTES; i++) {
      String sample = ISO_8859_1.decode(file.read(size / SAMPLES * i, SAMPLE_BYTES)).toString();
      ends += sample.lines().filter(line -> !line.trim().isEmpty()).count() - 1;
    }
    return Math.max(0, ends) * size / SAMPLES / SAMPLE_BYTES;
  }

  /** The rows of one span. */
  public Rows open(Span span) throws IOException {
    BoundedInputStream bytes =
        BoundedInputStream.builder()
            .setInputStream(file.stream(span.from()))
            .setMaxCount(span.to() - span.from())
            .get();
    PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset));
    int first = text.read();
    if (first >= 0 && first != 0xfeff) {
      text.unread(first);
    }
    Iterator<CsvRecord> records = csv().ofCsvRecord(text).iterator();
    return new Rows() {
      private long line = span.line();

      @Override
      public @Nullable Row next() {
        try {
          while (records.hasNext()) {
            Row row = row(records.next(), span.line());
            line = row.line();
            if (row.width() > 0) {
              return row;
            }
          }
          return null;
        } catch (CsvParseException e) {
          throw new BadInputException(
              place(line + 1),
              tr(
                  "a line may hold at most {0} characters and {1} cells. Is a quotation mark left open?",
                  LONGEST_LINE, MOST_COLUMNS));
        }
      }

      @Override
      public double fraction() {
        return (span.from() + bytes.getCount()) / Math.max(1.0, (double) span.to());
      }

      @Override
      public void close() throws IOException {
        bytes.close();
      }
    };
  }

  byte[] bytes(Span span) throws IOException {
    return file.read(span.from(), (int) (span.to() - span.from())).array();
  }

  /**
   * The count of lines in any span but the last. It is 0 if the span has a fault, or if its last
   * row may run on into the next span, within quotation marks.
   */
  long lines(Span span) throws IOException {
    try {
      CsvRecord last =
          csv().ofCsvRecord(new String(bytes(span), charset)).stream()
              .reduce((one, next) -> next)
              .orElseThrow();
      return StringUtils.containsAny(String.join("", last.getFields()), "\r\n")
          ? 0
          : last.getStartingLineNumber();
    } catch (CsvParseException e) {
      return 0;
    }
  }

  /** Where blanks part the cells, each line comes as one field. */
  private CsvReader.CsvReaderBuilder csv() {
    return CsvReader.builder()
        .fieldSeparator(separator == ' ' ? '\0' : separator)
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .maxBufferSize(LONGEST_LINE);
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public String place(long line) {
    return tr("{0}, line {1}", file, line);
  }

  @Override
  public boolean impliesPoint() {
    return separator == ',' || separator == ' ';
  }

  private Row row(CsvRecord record, long linesBefore) {
    long line = linesBefore + record.getStartingLineNumber();
    // Blanks part the cells, except that "Time (s)" is one.
    List<String> cells =
        separator == ' ' ? List.of(BLANKS.split(record.getField(0).strip())) : record.getFields();
    if (cells.size() > MOST_COLUMNS) {
      throw new BadInputException(
          place(line), tr("a table may have at most {0} columns.", MOST_COLUMNS));
    }
    return Row.ofText(line, cells);
  }

  /** Judged on the lines that start with a number, since titles may hold any punctuation. */
  private static char separator(String head) {
    List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
    Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (declared.matches() && ",;\t|".contains(declared.group(1))) {
      return declared.group(1).charAt(0);
    }
    Predicate<String> numbered = NUMBERED.asMatchPredicate();
    // The rows of a log may start with a month's or a channel's name.
    boolean worded = lines.stream().skip(lines.size() / 2).noneMatch(numbered);
    List<String> data =
        lines.stream()
            .skip(worded ? lines.size() / 2 : 0)
            .filter(line -> worded || numbered.test(line))
            .map(line -> QUOTED.matcher(line).replaceAll("0").strip())
            .toList();
    for (String candidate : List.of(";", "\t", "|")) {
      if (2 * data.stream().filter(line -> line.contains(candidate)).count() > data.size()) {
        return candidate.charAt(0);
      }
    }
    long blanks = data.stream().filter(PARTED_BY_BLANKS.asMatchPredicate()).count();
    return 2 * blanks > data.size() ? ' ' : ',';
  }
}
