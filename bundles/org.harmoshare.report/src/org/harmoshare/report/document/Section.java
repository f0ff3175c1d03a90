package org.harmoshare.report.document;

import java.util.List;

/**
 * A heading, and what stands under it. A section within another is its subsection.
 *
 * @param newPage whether it starts a page, in a format that has pages
 */
public record Section(String title, List<Block> blocks, boolean newPage) implements Block {
  /** One that follows straight on. */
  public Section(String title, List<Block> blocks) {
    this(title, blocks, false);
  }

  /** Copies the list, less any note with no text and any table with no row. */
  public Section {
    blocks = blocks.stream().filter(Section::hasContent).toList();
  }

  private static boolean hasContent(Block block) {
    return !(block instanceof Note note && note.text().isBlank())
        && !(block instanceof Table table && table.rows().isEmpty());
  }
}
