package org.harmoshare.importers.internal.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.header.ChannelNames;

/**
 * A column, as its header describes it.
 *
 * @param name without the unit
 * @param peak whether the header says that magnitudes are peak values
 */
public record Column(int index, String name, Unit unit, boolean peak) {
  public static final Pattern ANGLE =
      marker("angle ?\\((?:d|deg|°)\\)|angle|ang|angulo|phase|fase|phi|theta|deg|arg|∠");
  private static final Pattern BRACKETED =
      Pattern.compile("(.*?)[\\s_]*[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern SUFFIXED =
      Pattern.compile("(.+?)(?:\\s*/\\s*|[\\s_]+(?:(?:in|em) )?)(\\p{L}+|°)");
  private static final Pattern PEAK =
      Pattern.compile("(?i).*(?<!\\p{L})[km]?[va]?(pk|peak|pico)(?!\\p{L}).*");
  private static final Predicate<String> TIME =
      Pattern.compile(
              "time|timestamp|datetime|seconds?|tempo|hora|horario|instante|tiempo|temps|heure|horodatage|zeit|uhrzeit|zeitstempel|zeitpunkt")
          .asMatchPredicate();
  private static final Predicate<String> ORDER =
      Pattern.compile(
              "h|harm|harmonic|order|harmonic[ao]|ordem|armonic[ao]|orden|harmonique|ordre|rang|harmonische|oberschwingung|ordnung")
          .asMatchPredicate();
  private static final Predicate<String> INDEX =
      Pattern.compile("|n|no|index|indice|samples?|amostra|sequence").asMatchPredicate();

  /** Of RMS values, or of samples. */
  public Column(int index, String name, Unit unit) {
    this(index, name, unit, false);
  }

  /** This, in another unit. */
  public Column in(Unit other) {
    return new Column(index, name, other, peak);
  }

  /** From a header, and from the cell below it where the table has a row of units. */
  public static Column of(int index, String header, String unitCell) {
    String name =
        header
            .replace('（', '(')
            .replace('）', ')')
            .replaceAll("\\s+", " ")
            .replaceFirst("^(#|%|//) ?(?=.)", "");
    String written = unitCell.replaceAll("^[(\\[]|[)\\]]$", "");
    Matcher bracketed = BRACKETED.matcher(name);
    Matcher suffixed = SUFFIXED.matcher(name);
    if (bracketed.matches() && !isNode(name) && isUnit(bracketed.group(1), bracketed.group(2))) {
      name = bracketed.group(1);
      written = bracketed.group(2);
    } else if (written.isEmpty()
        && suffixed.matches()
        && isUnitSuffix(suffixed.group(1), suffixed.group(2))) {
      written = suffixed.group(2);
    }
    Unit unit = written.matches("(?i)rms|pk|peak|pico|-") ? Unit.NONE : Unit.parse(written);
    return new Column(index, name, unit, PEAK.matcher(header + " " + unitCell).matches());
  }

  public boolean isTime() {
    List<String> words = Names.words(name);
    boolean named = words.equals(List.of("t")) || words.stream().anyMatch(TIME);
    return unit.symbol().equals("s")
        || (named && !unit.isKnown() && !unit.symbol().startsWith("°"));
  }

  public boolean isOrder() {
    List<String> words = Names.words(name);
    return !words.isEmpty()
        && !unit.isKnown()
        && ORDER.test(words.get(0))
        && words.stream()
            .allMatch(word -> ORDER.test(word) || word.matches("n|no|number|numero|da|de|do"));
  }

  /** "V phase A (V)" is a voltage, so a name counts only where there is no unit. */
  public boolean isAngle() {
    String plain = Names.plain(name);
    return unit.symbol().equals("°")
        || (!unit.isKnown()
            && (plain.matches(".*angle\\d*")
                || (ANGLE.matcher(plain).find() && !plain.matches(".*(phase|fase)[ _]?[abc123]"))));
  }

  /** Whether this is headed as the frequency. */
  public boolean isFrequency() {
    return Names.plain(name)
            .matches("f|freq\\.?|frequency|frequencia|frecuencia|frequence|frequenz")
        && unit.symbol().matches("(?i)|k?hz");
  }

  public boolean isIndex() {
    return unit.symbol().isEmpty() && INDEX.test(String.join(" ", Names.words(name)));
  }

  /** Its text in each of those rows. */
  public Stream<String> cells(List<Row> rows) {
    return rows.stream().map(row -> row.cell(index));
  }

  public Channel channel() {
    return ChannelNames.channel(name, unit);
  }

  /** In "V(out)" or "Voltage (A)" the brackets name a node or a phase. */
  private static boolean isUnit(String name, String bracketed) {
    Channel.Kind kind = ChannelNames.channel(name, Unit.NONE).kind();
    Unit unit = Unit.parse(bracketed);
    boolean phase =
        bracketed.matches("[BC]|L[123]")
            || (bracketed.equals("A") && name.matches("(?i)v|u|voltage|tens[aã]o"));
    boolean node =
        name.matches("(?i)[vi]")
            && !unit.isKnown()
            && !bracketed.matches("(?i)%|p\\.?u\\.?|rms|pk|peak|pico");
    return kind == Channel.Kind.OTHER || !(phase || node);
  }

  /**
   * SPICE writes V(mv) and I(v1), with no blank. Only a unit of that very quantity, in its proper
   * letter case, is a unit there.
   */
  private static boolean isNode(String header) {
    return header.matches(
        "(?i:v\\([^()]+\\)-v\\([^()]+\\))|[Vv]\\((?:[AaSsOo]|m[va]|M[VA]|[mnu]s|[nu][vVaA]|k?[aA]|sec)\\)|[Ii]\\((?:[VvSsOo]|[kKmM][vV]|[mnu]s|sec)\\)");
  }

  /** In "V_A" or "I_s" the letter is a phase, so a bare letter counts only after a time. */
  private static boolean isUnitSuffix(String name, String suffix) {
    Unit unit = Unit.parse(suffix);
    if (unit.symbol().equals("s")) {
      return new Column(0, name, Unit.NONE).isTime();
    }
    // "Ua" is a voltage, not microamperes.
    return unit.isKnown() && !suffix.matches("(?i)[ao]|ua|nv|na");
  }

  /** A word at either end of a name. */
  public static Pattern marker(String words) {
    return Pattern.compile("^(" + words + ")(?![\\p{L}\\d])|(?<![\\p{L}\\d])(" + words + ")$");
  }
}
