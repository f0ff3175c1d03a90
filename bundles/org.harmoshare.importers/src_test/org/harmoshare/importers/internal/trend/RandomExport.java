package org.harmoshare.importers.internal.trend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One trend as some meter might export it: each choice of language, wording, unit, layout and file
 * is drawn.
 */
final class RandomExport {
  static final int READINGS = 30;
  static final int[] ORDERS = {1, 2, 3, 5, 11, 12, 23};

  /** Before a month's end, so that the dates leave no doubt. */
  static final LocalDateTime START = LocalDateTime.of(2025, 3, 31, 21, 30);

  private record Language(
      String voltage,
      String current,
      String harmonic,
      String ordinal,
      String average,
      String maximum,
      String date,
      String time,
      String dates,
      String channel,
      String order,
      String value) {}

  private static final List<Language> LANGUAGES =
      List.of(
          new Language(
              "Voltage",
              "Current",
              "Harmonic",
              "th",
              "Avg",
              "Max",
              "Date",
              "Time",
              "M/d/yyyy",
              "Channel",
              "Order",
              "Value"),
          new Language(
              "Tensão",
              "Corrente",
              "Harmônica",
              "ª",
              "Média",
              "Máximo",
              "Data",
              "Hora",
              "dd/MM/yyyy",
              "Canal",
              "Ordem",
              "Valor"),
          new Language(
              "Tensión",
              "Corriente",
              "Armónico",
              "º",
              "Promedio",
              "Máx",
              "Fecha",
              "Hora",
              "dd-MM-yy",
              "Canal",
              "Orden",
              "Valor"),
          new Language(
              "Tension",
              "Courant",
              "Harmonique",
              "e",
              "Moyenne",
              "Maximum",
              "Date",
              "Heure",
              "yyyy-MM-dd",
              "Voie",
              "Rang",
              "Valeur"),
          new Language(
              "Spannung",
              "Strom",
              "Oberschwingung",
              ".",
              "Mittelwert",
              "Maximalwert",
              "Datum",
              "Uhrzeit",
              "dd.MM.yyyy",
              "Kanal",
              "Ordnung",
              "Wert"));

  private enum Form {
    WIDE,
    TWO_ROWS,
    LONG,
    ROW_AN_ORDER
  }

  private final Random random;
  private final Language language;
  private final Form form;
  private final boolean percent;
  private final boolean kilo;
  private final boolean letters;
  private final boolean comma;
  private final boolean twoColumns;
  private final boolean maxima;
  private final String separator;
  private final String gap;
  private final String prefix;
  private final String phaseForm;
  private final String orderForm;
  private final String unitForm;
  private final List<Integer> wordOrder = new ArrayList<>(List.of(0, 1, 2, 3));

  RandomExport(long seed) {
    random = new Random(seed * 7919);
    language = pick(LANGUAGES);
    form =
        pick(List.of(Form.WIDE, Form.WIDE, Form.WIDE, Form.TWO_ROWS, Form.LONG, Form.ROW_AN_ORDER));
    percent = form != Form.ROW_AN_ORDER && random.nextBoolean();
    kilo = random.nextBoolean();
    letters = random.nextBoolean();
    comma = random.nextBoolean();
    twoColumns = random.nextBoolean();
    maxima = form == Form.WIDE && random.nextBoolean();
    separator = pick(comma ? List.of(";", "\t") : List.of(",", ";", "\t"));
    gap = pick(List.of(" ", "_", " - "));
    prefix = pick(List.of("", "", "PQM700:", "Site 4/"));
    phaseForm = pick(List.of("L", "L-N", "letter"));
    orderForm =
        pick(
            List.of(
                "H%d",
                "h%02d",
                "har%02d",
                language.harmonic() + " %d",
                "%d" + language.ordinal() + " " + language.harmonic(),
                "(%d)"));
    unitForm = pick(List.of(" (%s)", " [%s]", "_[%s]"));
    Collections.shuffle(wordOrder, random);
  }

  /** In volts or amperes. Channels 0 to 2 are the voltages, and 3 to 5 the currents. */
  static double truth(int channel, int order, int reading) {
    double fundamental = (channel < 3 ? 7960 : 300) + 7 * channel + reading;
    return order == 1
        ? fundamental
        : fundamental * (1 + channel + (reading * order) % 5) / (50.0 * order);
  }

  /** One file, or one for each day, phase or quantity. */
  List<Path> write(Path folder) throws IOException {
    int split = random.nextInt(4);
    List<Path> files = new ArrayList<>();
    for (int part = 0; part < new int[] {1, 2, 3, 2}[split]; part++) {
      int own = part;
      int[] channels =
          IntStream.range(0, 6)
              .filter(c -> split < 2 || (split == 2 ? c % 3 : c / 3) == own)
              .toArray();
      int[] readings =
          IntStream.range(0, READINGS).filter(i -> split != 1 || i / 20 == own).toArray();
      files.add(save(folder.resolve("part" + part), table(channels, readings)));
    }
    Collections.shuffle(files, random);
    return files;
  }

  private List<List<String>> table(int[] channels, int[] readings) {
    List<List<String>> rows = new ArrayList<>();
    if (random.nextBoolean()) {
      rows.addAll(List.of(List.of("Export of site 4"), List.of("Serial", "10442"), List.of()));
    }
    rows.addAll(headings(channels));
    List<List<String>> body = new ArrayList<>();
    for (int i : readings) {
      body.addAll(rows(channels, i));
    }
    if (random.nextInt(4) == 0) {
      Collections.reverse(body);
    }
    rows.addAll(body);
    if (random.nextBoolean()) {
      rows.addAll(List.of(List.of(), List.of(language.maximum(), "", "9", "9")));
    }
    return rows;
  }

  private List<List<String>> headings(int[] channels) {
    List<String> upper =
        new ArrayList<>(
            twoColumns
                ? List.of(language.date(), language.time())
                : List.of(language.date() + "/" + language.time()));
    List<String> lower = new ArrayList<>(Collections.nCopies(upper.size(), ""));
    upper.addAll(
        form == Form.LONG
            ? List.of(language.channel(), language.order(), "Unit", language.value())
            : form == Form.ROW_AN_ORDER ? List.of(language.order()) : List.of());
    for (int c : form == Form.LONG ? new int[0] : channels) {
      for (int order : form == Form.ROW_AN_ORDER ? new int[] {1} : ORDERS) {
        String unit = String.format(unitForm, unit(c, order));
        upper.add(
            form == Form.WIDE
                ? header(c, order, language.average()) + unit
                : form == Form.ROW_AN_ORDER ? name(c) + unit : order == 1 ? name(c) : "");
        lower.add("H" + order + unit);
        if (maxima) {
          upper.add(header(c, order, language.maximum()) + unit);
        }
      }
    }
    return form == Form.TWO_ROWS ? List.of(upper, lower) : List.of(upper);
  }

  private List<List<String>> rows(int[] channels, int reading) {
    LocalDateTime time = START.plusMinutes(10L * reading);
    String date = DateTimeFormatter.ofPattern(language.dates()).format(time);
    String clock =
        DateTimeFormatter.ofPattern(
                language.dates().startsWith("M") ? "h:mm:ss a" : "HH:mm", Locale.US)
            .format(time);
    List<String> stamp = twoColumns ? List.of(date, clock) : List.of(date + " " + clock);
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (int c : channels) {
      for (int order : ORDERS) {
        List<String> keys =
            form == Form.LONG
                ? List.of(name(c), "" + order, unit(c, order))
                : form == Form.ROW_AN_ORDER ? List.of("" + order) : List.of();
        List<String> row =
            rows.computeIfAbsent(
                keys.toString(),
                unused -> new ArrayList<>(Stream.concat(stamp.stream(), keys.stream()).toList()));
        double value =
            truth(c, order, reading)
                * (unit(c, order).equals("%")
                    ? 100 / truth(c, 1, reading)
                    : unit(c, order).equals("kV") ? 1e-3 : 1);
        row.add(number(value));
        if (maxima) {
          row.add(number(3 * value));
        }
      }
    }
    return List.copyOf(rows.values());
  }

  private String header(int channel, int order, String statistic) {
    List<String> words =
        List.of(quantity(channel), phase(channel), String.format(orderForm, order), statistic);
    return prefix + wordOrder.stream().map(words::get).collect(Collectors.joining(gap));
  }

  private String name(int channel) {
    return quantity(channel) + " " + phase(channel);
  }

  private String quantity(int channel) {
    return channel < 3 ? (letters ? "U" : language.voltage()) : letters ? "I" : language.current();
  }

  private String phase(int channel) {
    return phaseForm.equals("letter")
        ? "Phase " + "ABC".charAt(channel % 3)
        : "L" + (channel % 3 + 1) + (channel < 3 ? phaseForm.substring(1) : "");
  }

  private String unit(int channel, int order) {
    return percent && order > 1 ? "%" : channel >= 3 ? "A" : kilo ? "kV" : "V";
  }

  private String number(double value) {
    return String.format(comma ? Locale.GERMANY : Locale.ROOT, "%.7f", value);
  }

  private Path save(Path stem, List<List<String>> rows) throws IOException {
    if (random.nextInt(3) == 0) {
      return Workbooks.write(Path.of(stem + pick(List.of(".xlsx", ".xls"))), rows);
    }
    String quote = pick(List.of("", "", "\""));
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> quote + cell + quote)
                        .collect(Collectors.joining(separator)))
            .collect(Collectors.joining(pick(List.of("\n", "\r\n"))));
    return Files.write(
        Path.of(stem + ".csv"), text.getBytes(pick(List.of("UTF-8", "UTF-16", "windows-1252"))));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
