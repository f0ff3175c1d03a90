package org.harmoshare.report.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Blocks that tell, outside some sections, what those sections hold. A report that leaves out any
 * of the sections leaves these blocks out too.
 *
 * @param sections their ids
 */
public record Excerpt(Set<String> sections, List<? extends Block> blocks) implements Block {
  /** Copies the set and the list. */
  public Excerpt {
    sections = Set.copyOf(sections);
    blocks = List.copyOf(blocks);
  }

  /** Of one section. */
  public static Excerpt of(String section, Block... blocks) {
    return new Excerpt(Set.of(section), List.of(blocks));
  }

  /**
   * Some blocks, with each excerpt among them either opened or left out. A table in an excerpt
   * continues one with the same caption and columns that stands just before it.
   */
  public static List<Block> shown(List<? extends Block> blocks, Collection<String> omitted) {
    List<Block> shown = new ArrayList<>();
    for (Block block : blocks) {
      if (!(block instanceof Excerpt excerpt)) {
        shown.add(block);
      } else if (Collections.disjoint(excerpt.sections, omitted)) {
        shown(excerpt.blocks, omitted).forEach(next -> append(shown, next));
      }
    }
    return shown;
  }

  private static void append(List<Block> shown, Block next) {
    int last = shown.size() - 1;
    if (last >= 0
        && shown.get(last) instanceof Table start
        && next instanceof Table rest
        && start.caption().equals(rest.caption())
        && start.columns().equals(rest.columns())) {
      List<Table.Row> rows = Stream.concat(start.rows().stream(), rest.rows().stream()).toList();
      shown.set(last, new Table(start.name(), start.caption(), start.columns(), rows));
    } else {
      shown.add(next);
    }
  }
}
