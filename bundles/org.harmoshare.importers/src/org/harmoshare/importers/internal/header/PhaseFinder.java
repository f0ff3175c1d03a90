package org.harmoshare.importers.internal.header;

import java.util.List;

/**
 * Tells the phase from the words of a header that are left when its order and its statistic are
 * gone.
 */
record PhaseFinder(List<Word> words) {
  private static final String LETTERS = "abcrst123";

  /**
   * A, B, C or N, or a pair such as AB; empty if none is named. The one beside the quantity counts
   * before a device's.
   */
  static String find(List<Word> words) {
    PhaseFinder finder = new PhaseFinder(words);
    String last = "";
    for (int i = 0; i < words.size(); i++) {
      Sense before = finder.at(i - 1).sense();
      boolean announced = before.isQuantity() || before == Sense.PHASE_WORD || before == Sense.LINE;
      String phase =
          announced || words.get(i).sense() == Sense.PHASE || finder.standsAlone()
              ? finder.from(i)
              : "";
      if (announced && !phase.isEmpty()) {
        return phase;
      }
      last = phase.isEmpty() || (!last.isEmpty() && before == Sense.PHASE) ? last : phase;
    }
    return last;
  }

  /** As in THD12 or P1. */
  private boolean standsAlone() {
    return words.size() == 1;
  }

  private String from(int i) {
    Word word = words.get(i);
    if (word.sense() != Sense.PHASE && word.sense() != Sense.NUMBER) {
      return "";
    }
    if (word.text().matches("n.*|pe")
        || (word.text().matches("[04]") && at(i - 1).sense() == Sense.VOLTAGE)) {
      return "N";
    }
    Word next = at(at(i + 1).sense() == Sense.LINE ? i + 2 : i + 1);
    boolean near = next.start() - word.end() <= 1 || at(i + 1).sense() == Sense.LINE;
    String marks =
        word.text()
            + (near && word.text().length() == 1 && next.text().length() == 1 ? next.text() : "");
    int first = LETTERS.indexOf(marks.charAt(0));
    int second = marks.length() == 2 ? LETTERS.indexOf(marks.charAt(1)) : -1;
    if (first < 0 || (word.sense() == Sense.NUMBER && word.text().length() > 1 && second < 0)) {
      return "";
    }
    boolean pair = second >= 0 && second != first && second / 3 == first / 3;
    return "ABC".charAt(first % 3) + (pair ? String.valueOf("ABC".charAt(second % 3)) : "");
  }

  private Word at(int i) {
    return Word.at(words, i);
  }
}
