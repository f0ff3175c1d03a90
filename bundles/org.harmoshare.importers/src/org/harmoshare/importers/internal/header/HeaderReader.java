package org.harmoshare.importers.internal.header;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.importers.internal.Names;

/** Reads a header as a set of words in any order. */
final class HeaderReader {
  private static final int LONGEST = 300;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)total harmonic distortion|distor\\w+ h?armonica total|(?:taux de )?distorsion harmonique totale?|thd[ _-]f(?!\\p{L})");
  private static final Pattern PERCENTILE =
      Pattern.compile("(?i)(?<![\\p{L}\\d])(?:c?p(?:95|99|05)|9[59] ?%)(?!\\d)");
  private static final String ORDER = "(?:h|harm\\.?|harmonic|harmonica|harmonico)[ _]?\\d{1,2}";

  /**
   * In these forms all else is the channel's name, word for word, since saved cases refer to it.
   */
  private static final List<Pattern> PLAIN_FORMS =
      Stream.of("(.+?)[ _]+" + ORDER + "(?:[ _](?:avg|med|rms))?", ORDER + "[ _]+(?:of |de )?(.+)")
          .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
          .toList();

  private final String text;
  private final List<Word> words;
  private final List<Word> order;
  private final boolean percentile;
  private HeaderUnit unit;

  /** {@code inName} says that its first word such as Max or Limit is a part of a name. */
  HeaderReader(String written, boolean inName) {
    String bare =
        Names.unaccented(written.substring(0, Math.min(LONGEST, written.length())))
            .replaceAll("\\s+", " ")
            .replaceAll("^[' ]+|[' ]+$", "");
    percentile = PERCENTILE.matcher(bare).find();
    bare = TOTAL.matcher(PERCENTILE.matcher(bare).replaceAll(" ")).replaceAll("THD");
    List<Word> unbracketed = Word.all(bare.replaceAll("[(\\[].*?[)\\]]", " "));
    unit = HeaderUnit.in(bare, unbracketed.stream().anyMatch(word -> word.is(Sense.VOLTAGE)));
    text = unit.blankedIn(bare);
    words = withAmperes(withPeriods(Word.all(text)));
    if (inName) {
      words.stream()
          .filter(word -> word.is(Sense.EXTREME, Sense.FOREIGN))
          .findFirst()
          .ifPresent(word -> words.set(words.indexOf(word), word.as(Sense.OTHER)));
    }
    order = List.copyOf(OrderFinder.find(text, words));
    takeLastLetterAsUnit();
  }

  Header header() {
    Header.Role role = role();
    boolean power =
        role == Header.Role.ACTIVE_POWER
            || role == Header.Role.REACTIVE_POWER
            || unit.symbol().matches("W|var");
    List<Word> kept = new ArrayList<>();
    for (Word word : words) {
      boolean names =
          switch (word.sense()) {
            case HARMONIC, THD, FUNDAMENTAL, ANGLE, AVERAGE, EXTREME, SNAPSHOT, FILLER -> false;
            case POWER -> !power;
            case PHASE_WORD -> !meansAngle(word);
            default -> !order.contains(word) && !isIndividual(word);
          };
      if (names) {
        kept.add(word);
      }
    }
    Channel.Kind kind = kind(kept);
    String key =
        kept.stream()
            .filter(word -> word.sense() != Sense.PHASE_WORD)
            .map(Word::text)
            .collect(Collectors.joining());
    int implied = has(Sense.FUNDAMENTAL) ? 1 : -1;
    int number = order.isEmpty() ? implied : order.get(0).number();
    return new Header(
            name(kept, role, kind),
            key,
            kind,
            PhaseFinder.find(kept),
            role == Header.Role.THD ? -1 : number,
            role,
            statistic(),
            HeaderUnit.NONE,
            kept.stream().anyMatch(word -> word.is(Sense.OTHER, Sense.POWER)))
        .in(unit);
  }

  /** In "10 min" and "3s" the letters are no statistic and no phase. */
  private List<Word> withPeriods(List<Word> all) {
    for (int i = 1; i < all.size(); i++) {
      Word number = all.get(i - 1);
      Word before = Word.at(all, i - 2);
      boolean free = !number.follows(before) && !before.is(Sense.HARMONIC, Sense.LINE);
      boolean minutes =
          all.get(i).text().equals("min")
              && (all.get(i).follows(number) || number.text().matches("10|15"));
      boolean seconds =
          all.get(i).follows(number)
              && text.startsWith("s", all.get(i).start())
              && all.get(i).text().equals("s");
      if (number.sense() == Sense.NUMBER && free && (minutes || seconds)) {
        all.set(i, all.get(i).as(Sense.OTHER));
      }
    }
    return all;
  }

  /** Some meters write A for a current, as in A1, Ah5 and "THD A L1". */
  private List<Word> withAmperes(List<Word> all) {
    boolean open =
        !unit.symbol().equals("V") && all.stream().noneMatch(word -> word.sense().isQuantity());
    for (int i = 0; open && i < all.size(); i++) {
      Word word = all.get(i);
      Word next = Word.at(all, i + 1);
      Sense before = i > 0 ? all.get(i - 1).sense() : Sense.FILLER;
      boolean joined =
          next.follows(word) && (next.sense() == Sense.HARMONIC || next.text().matches("[1-4]"));
      boolean phased =
          !text.startsWith("-", word.end())
              && all.stream()
                  .anyMatch(
                      other ->
                          other.is(Sense.LINE) || (other.is(Sense.PHASE) && !other.equals(word)));
      if (text.startsWith("A", word.start())
          && word.text().equals("a")
          && (joined || (phased && before != Sense.OTHER && before != Sense.PHASE_WORD))) {
        all.set(i, word.as(Sense.CURRENT));
        open = false;
      }
    }
    return all;
  }

  /** As in "V1 H5 V" and "I_L1_H5_A", where the quantity and the phase have been named already. */
  private void takeLastLetterAsUnit() {
    if (!unit.symbol().isEmpty() || words.size() < 3) {
      return;
    }
    Word last = words.get(words.size() - 1);
    List<Word> others =
        words.subList(0, words.size() - 1).stream()
            .filter(word -> !order.contains(word) && word.sense() != Sense.HARMONIC)
            .toList();
    Sense needed = last.text().equals("v") ? Sense.VOLTAGE : Sense.CURRENT;
    if (last.text().matches("[va]")
        && !last.follows(words.get(words.size() - 2))
        && others.stream().anyMatch(word -> word.sense() == needed)
        && (needed == Sense.VOLTAGE || !PhaseFinder.find(others).isEmpty())) {
      unit = HeaderUnit.of(last.text());
      words.remove(words.size() - 1);
    }
  }

  private Header.Role role() {
    boolean fractional =
        !order.isEmpty() && text.substring(order.get(0).end()).matches("[.,]\\d.*");
    boolean between =
        words.stream().anyMatch(word -> isIndividual(word) && after(word).text().equals("h"));
    if (has(Sense.FOREIGN) || fractional || between) {
      return Header.Role.FOREIGN;
    }
    if (has(Sense.THD)) {
      return Header.Role.THD;
    }
    if (has(Sense.ANGLE)) {
      return Header.Role.ANGLE;
    }
    for (Word word : words) {
      if (word.text().matches("[pq]") && !word.follows(before(word)) && !has(Sense.VOLTAGE)) {
        return word.text().equals("p") ? Header.Role.ACTIVE_POWER : Header.Role.REACTIVE_POWER;
      }
    }
    return words.stream().anyMatch(this::meansAngle)
        ? Header.Role.MAYBE_ANGLE
        : Header.Role.MAGNITUDE;
  }

  /** Beside another quantity, the I of IH and of IHD is no current. */
  private boolean isIndividual(Word word) {
    return word.text().equals("i")
        && after(word).follows(word)
        && after(word).sense() == Sense.HARMONIC
        && words.stream().anyMatch(other -> other.sense().isQuantity() && !other.equals(word));
  }

  /** "Phase" is the angle unless a phase follows it. */
  private boolean meansAngle(Word word) {
    Word next = after(word);
    boolean announces =
        next.is(Sense.PHASE, Sense.LINE)
            || (next.number() > 0 && next.number() <= 31 && !order.contains(next));
    return word.sense() == Sense.PHASE_WORD && !announces;
  }

  private Channel.Kind kind(List<Word> kept) {
    List<Word> quantities = kept.stream().filter(word -> word.sense().isQuantity()).toList();
    if (quantities.stream().map(Word::sense).distinct().count() > 1) {
      // As in "Bus I V1": the one that has a phase is the quantity.
      quantities =
          quantities.stream()
              .filter(word -> after(word).is(Sense.PHASE, Sense.LINE, Sense.NUMBER))
              .toList();
    }
    if (quantities.stream().map(Word::sense).distinct().count() == 1) {
      return quantities.get(0).sense() == Sense.VOLTAGE
          ? Channel.Kind.VOLTAGE
          : Channel.Kind.CURRENT;
    }
    if (words.stream().anyMatch(word -> word.text().matches("dit|dtt|dtht"))) {
      return Channel.Kind.VOLTAGE;
    }
    boolean amperes =
        text.matches("AN[ _]H\\d+ *")
            || words.stream().anyMatch(word -> word.text().matches("dii|dti"));
    return amperes ? Channel.Kind.CURRENT : Channel.Kind.OTHER;
  }

  private Header.Statistic statistic() {
    if (percentile || has(Sense.EXTREME)) {
      return Header.Statistic.EXTREME;
    }
    if (has(Sense.SNAPSHOT)) {
      return Header.Statistic.SNAPSHOT;
    }
    return has(Sense.AVERAGE) ? Header.Statistic.AVERAGE : Header.Statistic.UNSTATED;
  }

  private String name(List<Word> kept, Header.Role role, Channel.Kind kind) {
    String trimmed = text.replaceAll("[ _]+$", "");
    boolean plain = role == Header.Role.MAGNITUDE && kind != Channel.Kind.OTHER;
    for (Pattern form : PLAIN_FORMS) {
      Matcher parts = form.matcher(trimmed);
      if (plain && parts.matches()) {
        return parts.group(1).replaceAll(" +", " ").strip();
      }
    }
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < kept.size(); i++) {
      Word word = kept.get(i);
      String gap = i == 0 ? "" : text.substring(kept.get(i - 1).end(), word.start());
      String replaced = gap.matches("[\\p{L}\\d]+") ? "" : " ";
      name.append(gap.matches("[_.:/-]?") ? gap : replaced).append(text, word.start(), word.end());
    }
    return name.toString();
  }

  private boolean has(Sense sense) {
    return words.stream().anyMatch(word -> word.sense() == sense);
  }

  private Word before(Word word) {
    return Word.at(words, words.indexOf(word) - 1);
  }

  private Word after(Word word) {
    return Word.at(words, words.indexOf(word) + 1);
  }
}
