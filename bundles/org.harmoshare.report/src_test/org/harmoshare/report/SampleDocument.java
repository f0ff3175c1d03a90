package org.harmoshare.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.harmoshare.charts.Drawing;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Cover;
import org.harmoshare.report.layout.Document;

/**
 * A document with one of each block, and with text that a format could mistake for its own syntax.
 */
public final class SampleDocument {
  public static final String HOSTILE = "=1+1 <b>&São\u0001";

  public static final Table BILL =
      Table.named("Bill", "Who pays")
          .labels("Party")
          .values("Amount")
          .interval("Range")
          .details("Currency")
          .row(
              Cell.of("OVERSEAS STEEL"),
              Cell.fixed(12.345, 1),
              Cell.interval(Cell.fixed(11, 0), Cell.fixed(14, 0)),
              Cell.of("BRL"))
          .row(Cell.of(HOSTILE), Cell.alert("Too much"), Cell.EMPTY, Cell.of("BRL"))
          .row(Table.Kind.SUMMARY, Cell.of("Total"), Cell.fixed(12.345, 1), Cell.EMPTY, Cell.EMPTY)
          .build();

  private SampleDocument() {}

  /** Fifty orders of one party, which no page is wide enough for. */
  public static Table wide() {
    Table.Builder table =
        Table.named("a/b: a name that is far too long for a sheet", "Every order")
            .labels("Party")
            .across("Order")
            .values("Share");
    for (int order = 1; order <= 50; order++) {
      table.row(Cell.of("Mill"), Cell.of(order, "h" + order), Cell.fixed(1000 + order, 2));
    }
    return table.build();
  }

  public static Document of(Path template, Block... more) {
    Drawing line = (graphics, width, height) -> graphics.drawLine(0, 0, (int) width, (int) height);
    Section finding =
        new Section(
            "Finding",
            List.of(
                Note.paragraph("It is over."),
                Note.item("One cause"),
                BILL,
                Figure.of("A line", 100, line)));
    Section details =
        new Section(
            "Details",
            List.of(
                new Section("Orders", List.of(wide(), Note.small(HOSTILE))),
                new Section("Cost", List.of(BILL))));
    return new Document(
        new Cover(
            "Title",
            "A mill",
            "Consultancy",
            "Engineer",
            "",
            Map.of("Client", "Utility"),
            null,
            template),
        List.of(finding),
        List.of(details, new Section("More", List.of(more))),
        List.of(),
        List.of(),
        () -> new byte[0]);
  }
}
