package org.harmoshare.importers.internal.text;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads a span in which every line is a row of samples with plain cells. */
final class PlainSamples {
  private static final int TEXT = -1;
  private static final int TIME = -2;

  private final Shape shape;
  private final Cells cells;

  /** For each column: its channel, or one of the above. */
  private final int[] roles;

  /** For each column, the last channel in the run of adjacent ones that it starts. */
  private final int[] runEnds;

  PlainSamples(ByteBuffer bytes, char separator, Shape shape) {
    this.shape = shape;
    cells = new Cells(bytes, separator, shape.mark());
    roles = new int[shape.least()];
    Arrays.setAll(roles, column -> column == shape.time() ? TIME : shape.columns().indexOf(column));
    runEnds = roles.clone();
    for (int column = roles.length - 2; column >= 0; column--) {
      runEnds[column] =
          roles[column + 1] == roles[column] + 1 ? runEnds[column + 1] : roles[column];
    }
  }

  /**
   * Checks the cells that cannot wait, and keeps the times. Returns the count of rows; 0 unless all
   * are plain.
   */
  int check(Stamps stamps) {
    int rows = 0;
    for (; cells.hasLine(); rows++) {
      cells.startLine();
      if (roles[0] == TEXT && mayBeComment()) {
        return 0;
      }
      if (!checkRow(stamps, rows)) {
        return 0;
      }
    }
    return rows;
  }

  /** Tells whether all its cells were plain. */
  boolean read(double[][] values) {
    for (int row = 0; row < values[0].length; row++) {
      if (!cells.hasLine()) {
        return false;
      }
      cells.startLine();
      for (int column = 0; column < roles.length; column++) {
        int role = roles[column];
        if (column > 0 && !cells.nextCell()) {
          return false;
        } else if (role >= 0) {
          int next = cells.numbers(values, row, role, runEnds[column]);
          values[next][row] = cells.number();
          if (Double.isNaN(values[next][row])) {
            return false;
          }

          column += next - role;
        } else if (!cells.text()) {
          return false;
        }
      }
      if (!endRow()) {
        return false;
      }
    }
    return !cells.hasLine();
  }

  private boolean checkRow(Stamps stamps, int row) {
    for (int column = 0; column < roles.length; column++) {
      if (column > 0 && !cells.nextCell()) {
        return false;
      } else if (column == shape.checked() && cells.skipNumbers()) {
        return cells.endLine();
      } else if (!isPlain(roles[column], stamps, row)) {
        return false;
      }
    }
    return endRow();
  }

  private boolean isPlain(int role, Stamps stamps, int row) {
    if (role >= 0) {
      return !Double.isNaN(cells.number());
    }
    return role == TIME ? stamps.read(cells, row, shape.dated()) : cells.text();
  }

  private boolean endRow() {
    for (int column = roles.length; cells.nextCell(); column++) {
      int from = cells.at;
      if (!cells.text() || (column >= shape.most() && cells.at > from)) {
        return false;
      }
    }
    return cells.endLine();
  }

  /** Unless the first cell is empty, or starts with a letter, a digit or a sign. */
  private boolean mayBeComment() {
    int at = cells.at;
    while (cells.bytes[at] == ' ' || cells.bytes[at] == '"') {
      at++;
    }
    return cells.bytes[at] < '+' || cells.bytes[at] == '/';
  }
}
