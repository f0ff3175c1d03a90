package org.harmoshare.importers.internal.sheets;

import static org.harmoshare.base.Texts.tr;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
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
import org.harmoshare.importers.internal.table.Row;
import org.harmoshare.importers.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Delimited text, in whatever encoding and with whatever separator it was saved. */
final class TextTable implements Table {
  /** The longest line, in characters. */
  static final int LONGEST_LINE = 1 << 20;

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");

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
    FileChannel channel = FileChannel.open(file);
    long size = Math.max(1, channel.size());
    PushbackReader text =
        new PushbackReader(
            new InputStreamReader(
                new BufferedInputStream(Channels.newInputStream(channel), 1 << 16), charset));
    int first = text.read();
    if (first >= 0 && first != 0xfeff) {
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
      private long line;

      @Override
      public @Nullable Row next() {
        try {
          while (records.hasNext()) {
            Row row = row(records.next());
            line = row.line();
            if (row.width() > 0 && !row.cell(0).startsWith("\u001a")) {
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

  private Row row(CsvRecord record) {
    // Blanks part the cells, except that "Time (s)" is one.
    List<String> cells =
        separator == ' '
            ? List.of(record.getField(0).strip().split("\\s++(?![(\\[])"))
            : record.getFields();
    if (cells.size() > MOST_COLUMNS) {
      throw new BadInputException(
          place(record.getStartingLineNumber()),
          tr("a table may have at most {0} columns.", MOST_COLUMNS));
    }
    return Row.ofText(record.getStartingLineNumber(), cells);
  }

  /** Judged on the lines that start with a number, since titles may hold any punctuation. */
  private static char separator(String head) {
    List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
    Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (declared.matches() && ",;\t|".contains(declared.group(1))) {
      return declared.group(1).charAt(0);
    }
    Predicate<String> numbered = line -> line.matches("[\\s,;|\"]*+[-+−.]?\\d.*");
    // The rows of a log may start with a month's or a channel's name.
    boolean worded = lines.stream().skip(lines.size() / 2).noneMatch(numbered);
    List<String> data =
        lines.stream()
            .skip(worded ? lines.size() / 2 : 0)
            .filter(line -> worded || numbered.test(line))
            .map(line -> line.replaceAll("\"[^\"]*+\"", "0").strip())
            .toList();
    for (String candidate : List.of(";", "\t", "|")) {
      if (2 * data.stream().filter(line -> line.contains(candidate)).count() > data.size()) {
        return candidate.charAt(0);
      }
    }
    long blanks =
        data.stream()
            .filter(
                line ->
                    line.matches("(?:[-+]?\\d++(?:[.,]\\d++)?(?:[eE][-+]?\\d++)?(?: ++|$)){2,}+"))
            .count();
    return 2 * blanks > data.size() ? ' ' : ',';
  }
}
