package org.harmoshare.importers.internal.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.harmoshare.core.recording.TrendBuilder;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.table.Row;

/** The columns that mark a reading: a meter's flag, and the state of a bank or a breaker. */
final class Marks {
  private static final Pattern FLAG =
      Pattern.compile(
          "flag.*|marked|marcad[oa]|marca|marque|marquage|markier.*|invalid.*|ungultig|sinaliza.*|senaliza.*|expurg.*");
  private static final Pattern VALID =
      Pattern.compile("valid[aoe]?|validity|validade|validez|validite|gultig");
  private static final Pattern REMARK =
      Pattern.compile(
          "status|estado|etat|quality|qualidade|calidad|events?|eventos?|evenements?|ereignis(se)?");
  private static final Pattern DISTURBED =
      Pattern.compile(
          "(?<!\\p{L})(?<!not )(?<!no )("
              + FLAG.pattern()
              + "|dips?|sags?|swells?|interrup\\p{L}*|vtcd|afundamento|elevacao|hueco|creux|einbruch|unterbrechung)(?!\\p{L})");
  private static final Pattern OFF =
      Pattern.compile(
          "[- ]*|0+([.,]0*)?|0x0+|n|no|nao|non|nein|none|false|falso|faux|falsch|off|open|aberto|abierto|ouvert|desligado|aus");
  private static final Pattern ON =
      Pattern.compile(
          "x|y|yes|sim|si|oui|ja|true|verdadeiro|verdadero|vrai|wahr|on|closed|fechado|cerrado|ferme|ligado|ein");
  private static final Pattern SOUND =
      Pattern.compile("ok|good|normal|unflagged|not flagged|valid[aoe]?|gultig");

  /** A status takes few values. */
  private static final int MOST_STEPS = 16;

  private enum Kind {
    FLAG,
    VALID,
    REMARK,
    STATE
  }

  private record Mark(int column, String name, Kind kind) {}

  private final List<Mark> marks = new ArrayList<>();

  /** Takes a column if it is a flag, and tells whether it is. */
  boolean takeFlag(int column, String name) {
    List<String> words = Names.words(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
    if (words.stream().anyMatch(FLAG.asMatchPredicate())) {
      return marks.add(new Mark(column, name, Kind.FLAG));
    }
    return words.stream().anyMatch(VALID.asMatchPredicate())
        && marks.add(new Mark(column, name, Kind.VALID));
  }

  /** Takes a column if its cells are those of a status, and tells whether they are. */
  boolean takeStatus(int column, String name, List<Row> sample) {
    Set<String> cells =
        sample.stream()
            .map(row -> row.cell(column))
            .distinct()
            .limit(MOST_STEPS + 2L)
            .map(Names::plain)
            .collect(Collectors.toSet());
    cells.remove("");
    if (!cells.isEmpty()
        && cells.size() <= MOST_STEPS
        && cells.stream().allMatch(cell -> !Double.isNaN(state(cell)))) {
      return marks.add(new Mark(column, name, Kind.STATE));
    }
    return Names.words(name).stream().anyMatch(REMARK.asMatchPredicate())
        && marks.add(new Mark(column, name, Kind.REMARK));
  }

  void read(Row row, double time, TrendBuilder trend) {
    for (Mark mark : marks) {
      String cell = Names.plain(row.cell(mark.column()));
      boolean flagged =
          switch (mark.kind()) {
            case FLAG -> isSet(cell);
            case VALID ->
                (!cell.isEmpty() && OFF.matcher(cell).matches()) || DISTURBED.matcher(cell).find();
            case REMARK, STATE -> DISTURBED.matcher(cell).find();
          };
      if (flagged) {
        trend.flag(time);
      }
      if (mark.kind() == Kind.STATE) {
        trend.state(mark.name(), time, cell.isEmpty() ? Double.NaN : state(cell));
      }
    }
  }

  private static boolean isSet(String cell) {
    return !OFF.matcher(cell).matches() && !SOUND.matcher(cell).matches();
  }

  private static double state(String cell) {
    if (cell.matches("\\d{1,2}([.,]0*)?")) {
      return Integer.parseInt(cell.replaceFirst("[.,].*", ""));
    }
    if (ON.matcher(cell).matches()) {
      return 1;
    }
    return OFF.matcher(cell).matches() && !cell.startsWith("-") ? 0 : Double.NaN;
  }
}
