package org.harmoshare.report.document;

import java.util.List;

/** A heading, and what stands under it. A section within another is its subsection. */
public record Section(String title, List<Block> blocks) implements Block {
  /** Copies the list, less any note with no text and any table with no row. */
  public Section {
    blocks = blocks.stream().filter(Section::hasContent).toList();
  }

  private static boolean hasContent(Block block) {
    return !(block instanceof Note note && note.text().isBlank())
        && !(block instanceof Table table && table.rows().isEmpty());
  }
}
