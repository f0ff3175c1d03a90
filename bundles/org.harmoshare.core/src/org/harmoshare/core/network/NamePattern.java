package org.harmoshare.core.network;

import static org.harmoshare.base.Texts.tr;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;

/**
 * A regular expression that is looked for in names, whatever their letter case. One that would run
 * for long is refused.
 */
public final class NamePattern {
  /** Characters that one search may look at. */
  private static final int MOST_STEPS = 100_000;

  private static final int LONGEST = 2000;
  private static final int MOST_CHOICES = 10;

  private final Pattern pattern;
  private long steps;

  /**
   * From its text.
   *
   * @throws BadInputException if it is no regular expression
   */
  public NamePattern(String expression) {
    try {
      pattern = Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
    } catch (PatternSyntaxException e) {
      throw new BadInputException(
          tr("\"{0}\" is not a regular expression.", Texts.excerpt(expression)));
    }
    // Nested counts, and many choices between empty texts, run on without looking at a character.
    if (expression.length() > LONGEST
        || count(expression, "\\{") > 2
        || count(expression, "\\{[\\d,]*\\d{3}") > 0
        || count(expression, "[?*]|\\|[^()|]*\\)") > MOST_CHOICES) {
      throw tooSlow();
    }
  }

  private static long count(String expression, String part) {
    return Pattern.compile(part).matcher(expression).results().count();
  }

  /** Whether it is found anywhere in a name. */
  public boolean isIn(String name) {
    try {
      return pattern.matcher(new Counted(name, steps + MOST_STEPS)).find();
    } catch (StackOverflowError e) {
      throw tooSlow();
    }
  }

  /** How many characters its searches have looked at so far. */
  public long steps() {
    return steps;
  }

  private BadInputException tooSlow() {
    return new BadInputException(
        tr(
            "the regular expression \"{0}\" takes too long to search for.",
            Texts.excerpt(pattern.pattern())));
  }

  private final class Counted implements CharSequence {
    private final String text;
    private final long last;

    Counted(String text, long last) {
      this.text = text;
      this.last = last;
    }

    @Override
    public char charAt(int index) {
      if (++steps > last) {
        throw tooSlow();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
