package org.harmoshare.report.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  private static Cell order(int order) {
    return Cell.of(order, "h" + order);
  }

  @Test
  void theGridHasTheLabelsFirstAndNoDetail() {
    Table table =
        Table.named("Bill", "")
            .values("Amount")
            .labels("Party")
            .details("Currency")
            .row(Cell.fixed(1.5, 2), Cell.of("Mill"), Cell.of("BRL"))
            .row(Table.Kind.DETAIL, Cell.fixed(0, 2), Cell.of("Store"), Cell.of("BRL"))
            .row(Table.Kind.SUMMARY, Cell.fixed(1.5, 2), Cell.of("Total"), Cell.EMPTY)
            .build();
    assertEquals(
        List.of(List.of("Party", "Amount"), List.of("Mill", "1.50"), List.of("Total", "1.50")),
        table.grid().texts());
    assertEquals(1, table.grid().labels());
  }

  @Test
  void aColumnThatRunsAcrossHeadsTheValuesAndLeavesGapsEmpty() {
    Table table =
        Table.named("Shares", "")
            .across("Order")
            .labels("Party")
            .values("Share", "Time")
            .row(order(5), Cell.of("Mill"), Cell.fixed(60, 0), Cell.fixed(1, 0))
            .row(order(7), Cell.of("Store"), Cell.fixed(30, 0), Cell.fixed(Double.NaN, 0))
            .row(order(7), Cell.of("Mill"), Cell.fixed(70, 0), Cell.fixed(2, 0))
            .build();
    assertEquals(
        List.of(
            List.of("Party", "h5", "Time", "h7", "Time"),
            List.of("Mill", "60", "1", "70", "2"),
            List.of("Store", "", "", "30", "–")),
        table.grid().texts());
  }

  @Test
  void noFigureIsDroppedUnseen() {
    Table.Builder twice =
        Table.named("Shares", "")
            .across("Order")
            .values("Share")
            .row(order(5), Cell.fixed(1, 0))
            .row(order(5), Cell.fixed(2, 0));
    assertThrows(IllegalArgumentException.class, twice.build()::grid);
    assertThrows(IllegalArgumentException.class, twice.row(order(7))::build);
    assertThrows(IllegalArgumentException.class, () -> Cell.of(List.of(1), "1"));
  }
}
