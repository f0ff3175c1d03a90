package org.harmoshare.importers.internal.table;

import static org.harmoshare.base.Texts.tr;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.importers.internal.Unit;

/** Reads the numbers of one table, all with the same decimal {@code mark}. */
public record Numbers(Table table, char mark) {
  /** No measured value is larger, and squares of larger ones overflow. */
  private static final double LARGEST = 1e30;

  private static final Pattern DIGITS = Pattern.compile("\\d[\\d.,]*\\d");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED_POINT =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[, '\u202f]\\d{3})+(?:\\.\\d*)?");
  private static final Pattern GROUPED_COMMA =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[. '\u202f]\\d{3})+(?:,\\d*)?");
  private static final Pattern VALUE =
      Pattern.compile("[(+\\-−\\s]*[.,]?[ij]?\\d[\\d.,'\\s\u202fEe+\\-−ij∠<@/_°º)]*(deg|rad|%)?");

  /** As dashboards write their values, each with its own prefix. */
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+−]?[\\d.,]*\\d)( ?)((?:[kmµμ]?[VA])|deg|°)");

  /** As accounts and some meters write a negative number. */
  private static final Pattern NEGATIVE = Pattern.compile("\\(([\\d.,]+)\\)|([\\d.,]+)-");

  private static final Pattern DATE = Pattern.compile("\\d+[-/.]\\d+[-/.](?:\\d{1,2}|\\d{4})");

  /** So many numbers with one mark, and none with the other, settle it. */
  private static final int CONVINCING = 500;

  /** With the mark that the option {@code decimal} names, or else the one that the cells show. */
  public static Numbers of(Table table, List<Row> sample, String option) {
    if (!option.isEmpty()) {
      return new Numbers(table, option.equals("comma") ? ',' : '.');
    }
    int points = 0;
    int commas = 0;
    BadInputException doubt = null;
    for (Row row : sample) {
      if (points + commas >= CONVINCING && points * commas == 0) {
        break;
      }
      for (int column = 0, width = row.width(); column < width; column++) {
        String cell = row.cell(column);
        Matcher digits = DIGITS.matcher(row.typed().get(column) || !isValue(cell) ? "" : cell);
        while (digits.find()) {
          String number = digits.group();
          if (EITHER.matcher(number).matches() && !cell.matches(".*[eE].*")) {
            doubt =
                doubt != null
                    ? doubt
                    : new BadInputException(
                        table.place(row.line()),
                        tr(
                            "in \"{0}\" the mark could separate decimals or thousands. Say which is the decimal mark, with {1} or {2}.",
                            Texts.excerpt(cell),
                            SettingName.option("decimal").at("point"),
                            SettingName.option("decimal").at("comma")));
          } else {
            char found = decimalMark(number);
            points += found == '.' ? 1 : 0;
            commas += found == ',' ? 1 : 0;
          }
        }
      }
    }
    if (points + commas == 0 && doubt != null && !table.impliesPoint()) {
      throw doubt;
    }
    return new Numbers(table, commas > points ? ',' : '.');
  }

  /** Whether a cell looks like a number or a phasor, whatever its decimal mark. */
  public static boolean isValue(String cell) {
    return cell.length() < 100
        && (VALUE.matcher(cell).matches()
            ? !DATE.matcher(cell).matches()
            : !unitIn(cell).isEmpty());
  }

  /**
   * The unit that follows a cell's number; empty if none does. "12V" may be a name, so a whole
   * number needs a blank.
   */
  public static String unitIn(String cell) {
    Matcher parts = WITH_UNIT.matcher(cell);
    return parts.matches() && (!parts.group(2).isEmpty() || !parts.group(1).matches("\\d+"))
        ? parts.group(3)
        : "";
  }

  /** The number in a cell, in the column's SI unit. */
  public double read(Row row, Column column) {
    double value = orNaN(row, column);
    if (Double.isNaN(value)) {
      String cell = row.cell(column.index());
      throw fault(
          row.line(),
          column,
          cell.isEmpty()
              ? tr("the cell is empty.")
              : tr("\"{0}\" is not a number.", Texts.excerpt(cell)));
    }
    return value;
  }

  /** The same, or NaN where the cell holds none. */
  public double orNaN(Row row, Column column) {
    double number = row.number(column.index(), mark);
    if (!Double.isNaN(number)) {
      return number * column.unit().factor();
    }
    String cell = row.cell(column.index());
    Matcher own = WITH_UNIT.matcher(cell);
    if (own.matches()) {
      Unit unit = Unit.parse(own.group(3));
      boolean fits =
          unit.symbol().equals(column.unit().symbol())
              || (column.unit().symbol().isEmpty()
                  && unit.symbol().equals(column.channel().unit()));
      return fits ? parse(own.group(1)) * unit.factor() : Double.NaN;
    }
    String bare =
        cell.replaceFirst(column.unit().symbol().equals("°") ? "\\s*[°º]$" : "\\s*%$", "");
    double value = row.typed().get(column.index()) ? decimal(bare, '.') : parse(bare);
    return value * column.unit().factor();
  }

  /** NaN if the text is not a number with this table's decimal mark. */
  public double parse(String text) {
    Matcher negative = NEGATIVE.matcher(text);
    String number =
        negative.matches()
            ? "-" + Objects.requireNonNullElse(negative.group(1), negative.group(2))
            : text.replace('−', '-');
    boolean grouped = (mark == '.' ? GROUPED_POINT : GROUPED_COMMA).matcher(number).matches();
    return decimal(grouped ? number.replaceAll("[^-\\d" + mark + "]", "") : number, mark);
  }

  /** The size of the last digit of a number. */
  public double resolution(String text) {
    int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
    int end = exponent < 0 ? text.length() : exponent;
    int at = text.lastIndexOf(text.indexOf(mark) >= 0 ? mark : '.', end);
    int decimals = at < 0 ? 0 : end - at - 1;
    return Math.pow(10, (exponent < 0 ? 0 : decimal(text.substring(end + 1), '.')) - decimals);
  }

  public BadInputException fault(long line, Column column, String cause) {
    return new BadInputException(
        tr("{0}, column \"{1}\"", table.place(line), Texts.excerpt(column.name())), cause);
  }

  private static char decimalMark(String number) {
    int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last < 0) {
      return ' ';
    }
    char found = number.charAt(last);
    char other = found == '.' ? ',' : '.';
    // A mark that comes twice parts thousands.
    return number.indexOf(found) == last ? found : other;
  }

  /** NaN unless the text is a bare number with that decimal mark. */
  public static double decimal(String text, char mark) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return decimal(bytes, 0, bytes.length, mark);
  }

  /** The same for a part of an array, which no other thread may be reading. */
  public static double decimal(byte[] text, int from, int to, char mark) {
    int end = to;
    while (end > from && (text[end - 1] & 0xff) <= ' ') {
      end--;
    }
    // Java's syntax also takes "NaN" and "5d", which end in a letter.
    if (end == from || text[end - 1] > '9' || text[end - 1] < ',') {
      return Double.NaN;
    }
    if (mark == '.') {
      return withPoint(text, from, end);
    }
    int comma = end - 1;
    while (comma > from && text[comma] != ',' && text[comma] != '.') {
      comma--;
    }
    if (text[comma] != ',') {
      return text[comma] == '.' ? Double.NaN : withPoint(text, from, end);
    }
    text[comma] = '.';
    double value = withPoint(text, from, end);
    text[comma] = ',';
    return value;
  }

  private static double withPoint(byte[] text, int from, int end) {
    try {
      double value = JavaDoubleParser.parseDouble(text, from, end - from);
      return Math.abs(value) <= LARGEST ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
