package org.harmoshare.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Results, with one row for each. A spreadsheet holds the rows as they are, and a person reads the
 * {@link #grid}.
 *
 * @param name a few words that name its sheet; tables with the same name and columns share one
 */
public record Table(String name, String caption, List<Column> columns, List<Row> rows)
    implements Block {
  /** What a column is for. */
  public enum Role {
    /** It says what a row is about. */
    LABEL,
    /** It holds a result. */
    VALUE,
    /** It holds the interval of a result, which a spreadsheet gets as two columns. */
    INTERVAL,
    /** Its entries head the columns of the grid, as orders do in a table of parties by orders. */
    ACROSS,
    /** Only a spreadsheet shows it. */
    DETAIL
  }

  /** Where a row is shown. */
  public enum Kind {
    /** Everywhere. */
    PLAIN,
    /** Only in a spreadsheet. */
    DETAIL,
    /** Only in the grid, since in a spreadsheet it would be added to the rows that it sums up. */
    SUMMARY
  }

  /**
   * One column. Its {@code field} heads it in a spreadsheet, and its {@code heading} in the grid.
   */
  public record Column(Role role, String heading, String field) {}

  /** One cell for each column. */
  public record Row(Kind kind, List<Cell> cells) {
    /** Copies the list. */
    public Row {
      cells = List.copyOf(cells);
    }
  }

  /** A table as a person reads it. Its first {@code labels} columns say what each row is about. */
  public record Grid(List<String> headings, int labels, List<List<Cell>> rows) {
    /** The headings, and then the text of each row. */
    public List<List<String>> texts() {
      return Stream.concat(
              Stream.of(headings), rows.stream().map(row -> row.stream().map(Cell::text).toList()))
          .toList();
    }
  }

  /** Copies the lists, and checks that every row has every column. */
  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    if (columns.stream()
        .allMatch(column -> column.role() == Role.DETAIL || column.role() == Role.ACROSS)) {
      throw new IllegalArgumentException("The table " + name + " has no label and no value");
    }
    for (Row row : rows) {
      if (row.cells().size() != columns.size()) {
        throw new IllegalArgumentException(
            "A row of " + name + " needs " + columns.size() + " cells");
      }
    }
  }

  /** Starts a table. Give it all its columns, and then its rows. */
  public static Builder named(String name, String caption) {
    return new Builder(name, caption);
  }

  /**
   * The labels, and then the values. If any column runs {@link Role#ACROSS}, rows with the same
   * labels become one, and the values are repeated under each entry of that column.
   */
  public Grid grid() {
    return Grids.of(this);
  }

  /** Gathers the columns and the rows of a table. */
  public static final class Builder {
    private final String name;
    private final String caption;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    private Builder(String name, String caption) {
      this.name = name;
      this.caption = caption;
    }

    /** Adds columns of {@link Role#LABEL}. */
    public Builder labels(String... headings) {
      return columns(Role.LABEL, headings);
    }

    /** Adds columns of {@link Role#VALUE}. */
    public Builder values(String... headings) {
      return columns(Role.VALUE, headings);
    }

    /** Adds a column of {@link Role#INTERVAL}. */
    public Builder interval(String heading) {
      return columns(Role.INTERVAL, heading);
    }

    /** Adds columns of {@link Role#ACROSS}. */
    public Builder across(String... headings) {
      return columns(Role.ACROSS, headings);
    }

    /** Adds columns of {@link Role#DETAIL}. */
    public Builder details(String... headings) {
      return columns(Role.DETAIL, headings);
    }

    /** Adds any column. */
    public Builder column(Column column) {
      columns.add(column);
      return this;
    }

    /** Adds a row that is shown everywhere. */
    public Builder row(Cell... cells) {
      return row(Kind.PLAIN, cells);
    }

    /** Adds a row of any kind. */
    public Builder row(Kind kind, Cell... cells) {
      rows.add(new Row(kind, List.of(cells)));
      return this;
    }

    /** The table as it is so far. */
    public Table build() {
      return new Table(name, caption, columns, rows);
    }

    private Builder columns(Role role, String... headings) {
      Stream.of(headings).forEach(heading -> column(new Column(role, heading, heading)));
      return this;
    }
  }
}
