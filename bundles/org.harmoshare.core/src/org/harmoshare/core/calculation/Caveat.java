package org.harmoshare.core.calculation;

import java.util.List;
import java.util.Set;

/**
 * A warning or a fault, in words.
 *
 * @param sections a report that leaves out any of these leaves out the text too
 */
public record Caveat(String text, Set<String> sections) {
  /** One for each text. */
  public static List<Caveat> all(List<String> texts, Set<String> sections) {
    return texts.stream().map(text -> new Caveat(text, sections)).toList();
  }
}
