package org.harmoshare.signal.estimation;

import java.util.List;
import java.util.function.BiFunction;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.harmoshare.signal.Phasor;

/** EJML's complex matrices, with phasors for their elements. */
final class Matrices {
  private Matrices() {}

  static ZMatrixRMaj of(int rows, int columns, BiFunction<Integer, Integer, Phasor> element) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(rows, columns);
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        set(matrix, r, c, element.apply(r, c));
      }
    }
    return matrix;
  }

  /** Σ x·(k·u)* for the series u of each row and x of each column, with one factor k. */
  static ZMatrixRMaj products(
      List<PhasorSeries> rows, PhasorSeries factor, List<PhasorSeries> columns) {
    List<FoldedSeries> folded = rows.stream().map(PhasorSeries::folded).toList();
    List<Phasor[]> sums =
        columns.stream().map(column -> column.folded().dots(factor.folded(), folded)).toList();
    return of(rows.size(), columns.size(), (r, c) -> sums.get(c)[r]);
  }

  static Phasor at(ZMatrixRMaj matrix, int row, int column) {
    return new Phasor(matrix.getReal(row, column), matrix.getImag(row, column));
  }

  static void set(ZMatrixRMaj matrix, int row, int column, Phasor value) {
    matrix.set(row, column, value.re(), value.im());
  }

  static ZMatrixRMaj times(ZMatrixRMaj left, ZMatrixRMaj right) {
    ZMatrixRMaj product = new ZMatrixRMaj(left.numRows, right.numCols);
    CommonOps_ZDRM.mult(left, right, product);
    return product;
  }

  static ZMatrixRMaj conjugate(ZMatrixRMaj matrix) {
    return of(matrix.numRows, matrix.numCols, (r, c) -> at(matrix, r, c).conjugate());
  }

  /** That of a singular matrix is not finite. */
  static ZMatrixRMaj inverse(ZMatrixRMaj matrix) {
    ZMatrixRMaj inverse = new ZMatrixRMaj(matrix.numRows, matrix.numCols);
    CommonOps_ZDRM.invert(matrix, inverse);
    return inverse;
  }
}
