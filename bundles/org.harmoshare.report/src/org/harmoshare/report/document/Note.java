package org.harmoshare.report.document;

/** A paragraph of text. */
public record Note(Kind kind, String text) implements Block {
  /** How it is set. */
  public enum Kind {
    /** Running text. */
    PARAGRAPH,
    /** An item of a list. */
    ITEM,
    /** Small print, such as under a table. */
    SMALL,
    /** What the reader must not miss. */
    ALERT
  }

  /** Running text. */
  public static Note paragraph(String text) {
    return new Note(Kind.PARAGRAPH, text);
  }

  /** An item of a list. */
  public static Note item(String text) {
    return new Note(Kind.ITEM, text);
  }

  /** Small print. */
  public static Note small(String text) {
    return new Note(Kind.SMALL, text);
  }

  /** What the reader must not miss. */
  public static Note alert(String text) {
    return new Note(Kind.ALERT, text);
  }
}
