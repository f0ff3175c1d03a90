package org.harmoshare.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Section;

/**
 * The title of a section, in its place in a document.
 *
 * @param level 1 for a section, 2 for a subsection, and so on
 * @param number such as 5.1
 */
public record Heading(int level, String number, String title) {
  /** Those of some sections and of their subsections, in the order in which they are read. */
  public static List<Heading> of(List<? extends Block> sections) {
    List<Heading> headings = new ArrayList<>();
    collect(sections, 1, "", headings);
    return headings;
  }

  /** The number, and then the title. */
  public String text() {
    return number + "\u2003" + title;
  }

  private static void collect(
      List<? extends Block> blocks, int level, String prefix, List<Heading> headings) {
    int count = 0;
    for (Block block : blocks) {
      if (block instanceof Section section) {
        count++;
        headings.add(new Heading(level, prefix + count, section.title()));
        collect(section.blocks(), level + 1, prefix + count + ".", headings);
      }
    }
  }
}
