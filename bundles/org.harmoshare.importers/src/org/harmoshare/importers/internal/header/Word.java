package org.harmoshare.importers.internal.header;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;

/** A word or a number of a header, and where it stands in it. */
record Word(String text, Sense sense, int start, int end) {
  /** Stands before the first word, and after the last. */
  static final Word NONE = new Word("", Sense.OTHER, -2, -2);

  private static final Pattern RUN = Pattern.compile("[ªº]|[\\p{L}&&[^ªº]]+|\\d+");
  private static final Pattern CAMEL = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})");
  private static final int LONGEST = 40;

  /** What meters join without a separator, as in UTHDA or Vmax. */
  private static final Set<Sense> JOINED =
      EnumSet.of(
          Sense.VOLTAGE,
          Sense.CURRENT,
          Sense.HARMONIC,
          Sense.THD,
          Sense.FUNDAMENTAL,
          Sense.PHASE,
          Sense.LINE,
          Sense.ANGLE,
          Sense.AVERAGE,
          Sense.EXTREME,
          Sense.FOREIGN);

  static List<Word> all(String header) {
    List<Word> words = new ArrayList<>();
    Matcher run = RUN.matcher(header);
    while (run.find()) {
      List<Word> pieces = pieces(header, run.start(), run.end());
      if (pieces.isEmpty()) {
        pieces = new ArrayList<>();
        for (MatchResult part :
            CAMEL.matcher(header).region(run.start(), run.end()).results().toList()) {
          List<Word> known = pieces(header, part.start(), part.end());
          pieces.addAll(known.isEmpty() ? List.of(at(header, part.start(), part.end())) : known);
        }
      }
      words.addAll(
          pieces.size() > 1 || pieces.stream().anyMatch(piece -> piece.sense != Sense.OTHER)
              ? pieces
              : List.of(at(header, run.start(), run.end())));
    }
    return words;
  }

  /** {@link #NONE} beyond either end. */
  static Word at(List<Word> words, int index) {
    return index >= 0 && index < words.size() ? words.get(index) : NONE;
  }

  boolean is(Sense... any) {
    return ArrayUtils.contains(any, sense);
  }

  boolean follows(Word before) {
    return before.end == start;
  }

  int number() {
    return sense == Sense.NUMBER ? Integer.parseInt(text) : -1;
  }

  Word as(Sense other) {
    return new Word(text, other, start, end);
  }

  private boolean repeats(Word earlier) {
    return sense == earlier.sense || (sense.isQuantity() && earlier.sense.isQuantity());
  }

  private static Word at(String header, int start, int end) {
    String text = header.substring(start, end).toLowerCase(Locale.ROOT);
    return new Word(text, Sense.of(text), start, end);
  }

  /** The known words that a run of letters is made of; none if it is some other word. */
  private static List<Word> pieces(String header, int start, int end) {
    Word whole = at(header, start, end);
    if (whole.sense != Sense.OTHER) {
      return List.of(whole);
    }
    List<Word> found = new ArrayList<>();
    return end - start <= LONGEST && split(header, start, end, found) ? found : List.of();
  }

  private static boolean split(String header, int start, int end, List<Word> found) {
    if (start == end) {
      return isCompound(found, end < header.length() && Character.isDigit(header.charAt(end)));
    }
    for (int cut = end; cut > start; cut--) {
      Word piece = at(header, start, cut);
      boolean repeats = found.stream().anyMatch(piece::repeats);
      if (JOINED.contains(piece.sense) && !repeats) {
        found.add(piece);
        if (split(header, cut, end, found)) {
          return true;
        }
        found.remove(found.size() - 1);
      }
    }
    return false;
  }

  /** Single letters would spell many a name, so they count only as meters use them. */
  private static boolean isCompound(List<Word> pieces, boolean numbered) {
    boolean anchored =
        pieces.stream()
            .anyMatch(
                piece ->
                    piece.is(Sense.VOLTAGE, Sense.CURRENT, Sense.THD)
                        || (piece.is(Sense.HARMONIC) && piece.text.length() > 1));
    boolean needsNumber =
        pieces.stream().anyMatch(piece -> piece.sense == Sense.LINE || piece.text.equals("h"));
    boolean glued = pieces.get(pieces.size() - 1).text.matches("[hl]");
    boolean amperes = pieces.size() == 2 && pieces.get(0).text.equals("a");
    boolean phaseFirst =
        pieces.get(0).is(Sense.PHASE)
            && pieces.size() > 2
            && !pieces.get(2).is(Sense.HARMONIC, Sense.THD);
    return (anchored || (glued && (amperes || pieces.get(0).text.length() > 1)))
        && (numbered || !needsNumber)
        && !phaseFirst;
  }
}
