package org.harmoshare.importers.internal.header;

import java.util.List;

/**
 * Tells a header's harmonic order from its other numbers: those of a phase, a device or a period.
 */
record OrderFinder(String header, List<Word> words) {
  private static final int HIGHEST = 200;

  /** The ways to write an order, the least doubtful first. */
  private enum Form {
    JOINED,
    ORDINAL,
    AFTER_MARK,
    DOTTED,
    BRACKETED,
    BEFORE_MARK,
    ALONE,
    AFTER_QUANTITY,
    NONE
  }

  /** The number that is the order, then any suffix of it; nothing if there is no order. */
  static List<Word> find(String header, List<Word> words) {
    OrderFinder finder = new OrderFinder(header, words);
    int best = -1;
    Form surest = Form.NONE;
    for (int i = 0; i < words.size(); i++) {
      int number = words.get(i).number();
      Form form = number >= 0 && number <= HIGHEST ? finder.form(i) : Form.NONE;
      if (form != Form.NONE && form.compareTo(surest) <= 0) {
        best = i;
        surest = form;
      }
    }
    return best < 0 ? List.of() : words.subList(best, best + (finder.hasSuffix(best) ? 2 : 1));
  }

  private Form form(int i) {
    Word number = words.get(i);
    Word before = at(i - 1);
    boolean marked =
        before.sense() == Sense.HARMONIC
            || (before.text().matches("no|nr|n") && at(i - 2).sense() == Sense.HARMONIC);
    boolean bound =
        before.sense() == Sense.LINE
            || (number.number() <= 3 && before.sense() == Sense.PHASE_WORD);
    // In Uharm1(5) the first number is the phase.
    if (at(i + 1).sense() == Sense.NUMBER
        && header.substring(number.end()).matches("[(\\[]\\d+[)\\]].*")) {
      return Form.NONE;
    }
    if (marked && number.follows(before)) {
      return Form.JOINED;
    }
    if (hasSuffix(i)) {
      return Form.ORDINAL;
    }
    if (marked) {
      return Form.AFTER_MARK;
    }
    if (bound || isMeasure(i)) {
      return Form.NONE;
    }
    boolean hasMark = words.stream().anyMatch(word -> word.sense() == Sense.HARMONIC);
    if (number.follows(before) && before.sense() != Sense.NUMBER) {
      if (before.sense() == Sense.PHASE) {
        return hasMark ? Form.AFTER_QUANTITY : Form.NONE;
      }
      boolean spelt =
          before.sense().isQuantity()
              && (before.text().length() > 3
                  || number.number() > 4
                  || number.text().startsWith("0"));
      return hasMark
              && spelt
              && !number.text().matches(before.text().length() > 3 ? "" : "12|23|31")
          ? Form.AFTER_QUANTITY
          : Form.NONE;
    }
    String after = header.substring(number.end());
    if (after.matches("[.°](?!\\d).*")
        && (hasMark || !header.substring(0, number.start()).endsWith("."))) {
      return Form.DOTTED;
    }
    if (after.matches(" *[)\\]}].*")
        && header.substring(0, number.start()).matches(".*[(\\[{] *")) {
      return Form.BRACKETED;
    }
    if (!hasMark) {
      return Form.NONE;
    }
    return at(i + 1).sense() == Sense.HARMONIC ? Form.BEFORE_MARK : Form.ALONE;
  }

  /** "5a" is an ordinal only before the word for harmonic, since the letter may be a phase. */
  private boolean hasSuffix(int i) {
    Word next = at(i + 1);
    return next.follows(words.get(i))
        && (next.sense() == Sense.ORDINAL
            || (next.text().equals("st")
                && words.get(i).number() % 10 == 1
                && header.charAt(next.start()) == 's')
            || (header.substring(next.start(), next.end()).matches("[ao]")
                && at(i + 2).sense() == Sense.HARMONIC
                && at(i + 2).text().length() > 1));
  }

  private boolean isMeasure(int i) {
    return at(i + 1).sense() == Sense.OTHER && at(i + 1).text().matches("m|mins?|ms|s|sec|hz|kv");
  }

  private Word at(int i) {
    return Word.at(words, i);
  }
}
