package org.harmoshare.importers.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Encodings;
import org.harmoshare.importers.internal.Pieces;
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.harmoshare.importers.internal.text.LongText;
import org.harmoshare.importers.internal.text.ParsedLines;
import org.harmoshare.importers.internal.text.Span;
import org.jspecify.annotations.Nullable;

/** Delimited text, in whatever encoding and with whatever separator it was saved. */
final class TextTable implements Table {
  /** The longest line, in characters. */
  static final int LONGEST_LINE = 1 << 20;

  private static final int SAMPLES = 32;
  private static final int SAMPLE_BYTES = 1 << 17;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");

  private static final Pattern NUMBERED = Pattern.compile("[\\s,;|\"]*+[-+−.]?\\d.*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern BLANKS = Pattern.compile("\\s++(?![(\\[])");
  private static final Pattern PARTED_BY_BLANKS =
      Pattern.compile("(?:[-+]?\\d++(?:[.,]\\d++)?(?:[eE][-+]?\\d++)?(?: ++|$)){2,}+");

  private final Path file;
  private final Charset charset;
  private final char separator;

  TextTable(Source source) {
    file = source.file();
    byte[] head = source.head();
    charset = Encodings.of(source, head);
    separator = separator(Encodings.decode(head, charset));
  }

  @Override
  public Rows open() throws IOException {
    return open(new Span(0, Files.size(file), 0));
  }

  @Override
  public Rows open(long line, char mark) throws IOException {
    LongText text = longText().orElse(null);
    return text == null || separator == ' ' || line < 2
        ? open()
        : new ParsedRows(
            this, new ParsedLines(text, text.fromLine(line), charset, mark), Files.size(file));
  }

  @Override
  public Optional<LongText> longText() throws IOException {
    return Files.size(file) >= LongText.LEAST_BYTES
            && charset.name().matches("UTF-8|US-ASCII|windows-125.|ISO-8859-.*")
        ? Optional.of(new LongText(Pieces.of(file), separator))
        : Optional.empty();
  }

  /**
   * From the line ends in samples of the whole file, since its first lines may be unlike the rest.
   */
  @Override
  public long lines() throws IOException {
    long size = Files.size(file);
    long ends = 0;
    try (FileChannel channel = FileChannel.open(file)) {
      for (int i = 0; i < SAMPLES && size >= SAMPLES * SAMPLE_BYTES; i++) {
        byte[] sample =
            Channels.newInputStream(channel.position(size / SAMPLES * i)).readNBytes(SAMPLE_BYTES);
        ends +=
            new String(sample, StandardCharsets.ISO_8859_1)
                    .lines()
                    .filter(line -> !line.trim().isEmpty())
                    .count()
                - 1;
      }
    }
    return Math.max(0, ends) * size / SAMPLES / SAMPLE_BYTES;
  }

  @Override
  public Rows open(Span span) throws IOException {
    FileChannel channel = FileChannel.open(file).position(span.from());
    long size = Math.max(1, channel.size());
    InputStream bytes = Channels.newInputStream(channel);
    // Only a span that runs to the end can be too long to hold.
    InputStream own =
        span.to() < size
            ? new ByteArrayInputStream(bytes.readNBytes((int) (span.to() - span.from())))
            : new BufferedInputStream(bytes, 1 << 16);
    PushbackReader text = new PushbackReader(new InputStreamReader(own, charset));
    int first = text.read();
    if (first >= 0 && (first != 0xfeff || span.from() > 0)) {
      text.unread(first);
    }
    CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator == ' ' ? '\0' : separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .maxBufferSize(LONGEST_LINE)
            .ofCsvRecord(text);
    Iterator<CsvRecord> records = csv.iterator();
    return new Rows() {
      private long line = span.line();

      @Override
      public @Nullable Row next() {
        try {
          while (records.hasNext()) {
            Row row = row(records.next(), span.line());
            line = row.line();
            if (isFilled(row)) {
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
        try {
          return (double) channel.position() / size;
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }

      @Override
      public void close() throws IOException {
        csv.close();
        channel.close();
      }
    };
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
  public Optional<Character> impliedDecimalMark() {
    return separator == ',' || separator == ' ' ? Optional.of('.') : Optional.empty();
  }

  static boolean isFilled(Row row) {
    return row.width() > 0 && !row.cell(0).startsWith("\u001a");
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
