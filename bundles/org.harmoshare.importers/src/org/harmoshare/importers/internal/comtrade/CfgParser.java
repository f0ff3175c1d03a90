package org.harmoshare.importers.internal.comtrade;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.StringUtils;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.TextEncoding;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Encodings;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.header.ChannelNames;
import org.jspecify.annotations.Nullable;

/** Reads a CFG section, line by line. */
final class CfgParser {
  private static final int MOST_CHANNELS = 4096;
  private static final Pattern STAMP =
      Pattern.compile("([\\d/]+),([01]?\\d|2[0-3]):([0-5]?\\d):([0-5]?\\d|60)(?:\\.(\\d{0,12}))?");

  private final Source source;
  private final Path file;
  private final List<String> lines;
  private int line;
  private String[] fields = {};

  /** {@code skipped} lines of the text come before the section. */
  CfgParser(Source source, Path file, byte[] bytes, int skipped) {
    this.source = source;
    this.file = file;
    String text = TextEncoding.decode(bytes, Encodings.of(source, bytes));
    lines = text.replace("\u001a", "").stripTrailing().lines().toList();
    line = skipped;
  }

  Configuration parse() {
    next();
    boolean from1991 = field(2).isEmpty() || field(2).equals("1991");
    next();
    int analogueCount = count(1);
    int statuses = count(2);
    if (analogueCount > MOST_CHANNELS || analogueCount + statuses > lines.size()) {
      throw fault(
          tr(
              "it declares {0} channels, which is more than the file lists or than {1} analogue ones.",
              analogueCount + statuses, MOST_CHANNELS));
    }
    List<Configuration.Analogue> analogues =
        IntStream.range(0, analogueCount).mapToObj(this::analogue).toList();
    List<String> names = IntStream.range(0, statuses).mapToObj(this::status).toList();
    next();
    next();
    int rateCount = count(0);
    List<Configuration.Rate> rates = new ArrayList<>();
    long declared = 0;
    for (int i = 0; i < Math.max(1, rateCount); i++) {
      next();
      double hertz = number(0, null);
      long end = (long) number(1, null);
      if (hertz < 0 || end < declared) {
        throw fault(
            tr(
                "a rate cannot be negative, and its last sample cannot come before the previous rate's."));
      }
      if (hertz > 0 && rateCount > 0 && end > declared) {
        rates.add(new Configuration.Rate(hertz, end));
      }
      declared = end;
    }
    next();
    Matcher stamp = STAMP.matcher(String.join(",", fields).replaceAll("\\s", ""));
    double start = start(stamp, from1991);
    double tick = stamp.matches() && StringUtils.length(stamp.group(5)) > 6 ? 1e-9 : 1e-6;
    next();
    next();
    String type = field(0).toUpperCase(Locale.ROOT);
    Configuration.Encoding encoding = EnumUtils.getEnum(Configuration.Encoding.class, type);
    if (encoding == null) {
      throw fault(
          tr(
              "\"{0}\" is not one of {1}.",
              Texts.excerpt(type), List.of(Configuration.Encoding.values())));
    }
    if (line < lines.size()) {
      next();
      tick *= number(0, 1.0) > 0 ? number(0, 1.0) : 1;
    } else if (!from1991 && rates.isEmpty()) {
      source.warn(tr("it gives no time multiplier, so 1 is used."));
    }
    return new Configuration(analogues, names, rates, declared, start, encoding, tick, from1991);
  }

  private String status(int index) {
    next();
    return field(1).isEmpty() ? "D" + (index + 1) : field(1);
  }

  private Configuration.Analogue analogue(int index) {
    next();
    Unit unit = Unit.parse(field(4));
    double ratio = field(12).equalsIgnoreCase("s") ? number(10, 1.0) / number(11, 1.0) : 1;
    String name = field(1).isEmpty() ? "Channel " + (index + 1) : field(1);
    if (!(ratio > 0) || Double.isInfinite(ratio)) {
      source.warn(
          tr(
              "channel \"{0}\" holds secondary values with no usable ratio, and they are left as they are.",
              name));
      ratio = 1;
    }
    double scale = unit.factor() * (unit.symbol().equals("°") ? 1 : ratio);
    Channel named = ChannelNames.channel(name, unit);
    Channel channel = named.on(phase(named, field(2)), number(7, 0.0) * 1e-6);
    return new Configuration.Analogue(
        channel, number(5, null) * scale, number(6, 0.0) * scale, number(9, 0.0));
  }

  /**
   * What the file states outranks the name. But some recorders mark Vab with its first phase alone,
   * and some put a group's number there.
   */
  private static String phase(Channel named, String field) {
    String stated = ChannelNames.phase(field);
    boolean shorthand =
        named.linePair().filter(pair -> pair.startsWith(stated)).isPresent()
            && !named.name().matches(".*\\d.*");
    boolean numbered =
        field.matches("\\d") && (named.linePair().isPresent() || !named.phase().isEmpty());
    return stated.isEmpty() || shorthand || numbered ? named.phase() : stated;
  }

  private double start(Matcher stamp, boolean monthFirst) {
    DateTimeFormatter date =
        new DateTimeFormatterBuilder()
            .appendPattern(monthFirst ? "M/d/" : "d/M/")
            .appendValueReduced(ChronoField.YEAR, 2, 4, 1970)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);
    try {
      if (stamp.matches()) {
        return LocalDate.parse(stamp.group(1), date).toEpochDay() * 86_400.0
            + 3600 * Integer.parseInt(stamp.group(2))
            + 60 * Integer.parseInt(stamp.group(3))
            + Integer.parseInt(stamp.group(4))
            + Double.parseDouble("0." + Objects.requireNonNullElse(stamp.group(5), ""));
      }
    } catch (DateTimeParseException e) {
      // The date is impossible, which the warning says.
    }
    source.warn(
        tr(
            "its start, \"{0}\", is not a possible date. The samples are timed from zero.",
            Texts.excerpt(String.join(",", fields))));
    return 0;
  }

  private void next() {
    if (line++ >= lines.size()) {
      throw fault(tr("the file ends too early."));
    }
    fields = lines.get(line - 1).split(",", -1);
  }

  private String field(int index) {
    return index < fields.length ? fields[index].strip() : "";
  }

  private int count(int index) {
    String digits = field(index).replaceFirst("(?i)\\s*[AD]$", "");
    if (!digits.matches("\\d{1,6}")) {
      throw fault(tr("\"{0}\" is not a whole number.", Texts.excerpt(field(index))));
    }
    return Integer.parseInt(digits);
  }

  private double number(int index, @Nullable Double ifEmpty) {
    return ifEmpty != null && field(index).isEmpty()
        ? ifEmpty
        : Quantities.parse(field(index), "")
            .orElseThrow(() -> fault(tr("\"{0}\" is not a number.", Texts.excerpt(field(index)))));
  }

  private BadInputException fault(String cause) {
    return new BadInputException(tr("{0}, line {1}", file, line), cause);
  }
}
