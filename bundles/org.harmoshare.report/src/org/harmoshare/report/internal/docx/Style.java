package org.harmoshare.report.internal.docx;

import java.util.List;

/** The styles that a report uses, each under the name that Word stores in any language. */
enum Style {
  NORMAL("Normal"),
  TITLE("Title"),
  SUBTITLE("Subtitle"),
  HEADING_1("heading 1"),
  HEADING_2("heading 2"),
  HEADING_3("heading 3"),
  CAPTION("caption"),
  BULLET("List Bullet"),
  CONTENTS_HEADING("TOC Heading"),
  CONTENTS_1("toc 1"),
  CONTENTS_2("toc 2"),
  FOOTER("footer"),
  FACT("Report Fact"),
  NOTE("Report Note"),
  ALERT("Report Alert"),
  FIGURE("Report Figure"),
  SIGNATURE("Report Signature"),
  CELL("Report Cell"),
  TABLE("Report Table");

  static final List<Style> HEADINGS = List.of(HEADING_1, HEADING_2, HEADING_3);

  final String stored;

  Style(String stored) {
    this.stored = stored;
  }
}
