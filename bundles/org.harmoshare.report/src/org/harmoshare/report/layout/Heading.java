package org.harmoshare.report.layout;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Section;

/**
 * The title of a section, in its place in a document.
 *
 * @param level 1 for a section, 2 for a subsection, and so on
 * @param number such as 5.1
 */
public record Heading(int level, String number, String title, boolean newPage) {
  /** Those of some sections and of their subsections, in the order in which they are read. */
  public static List<Heading> of(List<? extends Block> sections) {
    List<Heading> headings = new ArrayList<>();
    collect(sections, 1, String::valueOf, headings);
    return headings;
  }

  /** The same under letters, from a new page on. */
  static List<Heading> ofAnnexes(List<Section> annexes) {
    List<Section> paged = new ArrayList<>(annexes);
    paged.stream()
        .findFirst()
        .ifPresent(first -> paged.set(0, new Section(first.title(), first.blocks(), true)));
    List<Heading> headings = new ArrayList<>();
    collect(paged, 1, count -> Character.toString('A' + (count - 1) % 26), headings);
    return headings;
  }

  /** Whether it is an annex, or within one. */
  public boolean isAnnex() {
    return Character.isLetter(number.charAt(0));
  }

  /** The number, and then the title. */
  public String text() {
    return (isAnnex() && level == 1 ? tr("Annex {0}", number) : number) + "\u2003" + title;
  }

  private static void collect(
      List<? extends Block> blocks,
      int level,
      IntFunction<String> numbering,
      List<Heading> headings) {
    int count = 0;
    for (Block block : blocks) {
      if (block instanceof Section section) {
        String number = numbering.apply(++count);
        headings.add(new Heading(level, number, section.title(), section.newPage()));
        collect(section.blocks(), level + 1, within -> number + "." + within, headings);
      }
    }
  }
}
