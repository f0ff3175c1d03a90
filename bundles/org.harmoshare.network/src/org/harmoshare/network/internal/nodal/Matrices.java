package org.harmoshare.network.internal.nodal;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.harmoshare.signal.Phasor;

/** Small complex matrices, in phasors. */
public final class Matrices {
  /** Below this part of its terms, a sum is rounding. */
  private static final double ROUNDING = 1e-13;

  /** Gives each entry of a matrix. */
  public interface Entries {
    Phasor at(int row, int column);
  }

  private Matrices() {}

  public static Phasor[] zeros(int count) {
    Phasor[] zeros = new Phasor[count];
    Arrays.fill(zeros, Phasor.ZERO);
    return zeros;
  }

  public static ZMatrixRMaj of(int size, Entries entries) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(size, size);
    for (int r = 0; r < size; r++) {
      for (int c = 0; c < size; c++) {
        add(matrix, r, c, entries.at(r, c));
      }
    }
    return matrix;
  }

  public static Phasor get(ZMatrixRMaj matrix, int row, int column) {
    return new Phasor(matrix.getReal(row, column), matrix.getImag(row, column));
  }

  public static void add(ZMatrixRMaj matrix, int row, int column, Phasor value) {
    int at = matrix.getIndex(row, column);
    matrix.data[at] += value.re();
    matrix.data[at + 1] += value.im();
  }

  /** Not finite for a singular one. */
  public static ZMatrixRMaj inverse(ZMatrixRMaj matrix) {
    ZMatrixRMaj inverse = new ZMatrixRMaj(matrix.numRows, matrix.numCols);
    if (matrix.numRows == 1) {
      add(inverse, 0, 0, get(matrix, 0, 0).inverse());
    } else if (!CommonOps_ZDRM.invert(matrix, inverse)) {
      Arrays.fill(inverse.data, Double.NaN);
    }
    return inverse;
  }

  /** One row times a vector. Terms that cancel give exactly zero. */
  public static Phasor times(ZMatrixRMaj matrix, int row, Phasor[] vector) {
    double re = 0;
    double im = 0;
    double size = 0;
    for (int c = 0; c < vector.length; c++) {
      Phasor term = get(matrix, row, c).times(vector[c]);
      re += term.re();
      im += term.im();
      size += Math.abs(term.re()) + Math.abs(term.im());
    }
    return Math.abs(re) + Math.abs(im) <= ROUNDING * size ? Phasor.ZERO : new Phasor(re, im);
  }

  /** From that of some branches, the admittance of their ends: two terminals for each branch. */
  public static ZMatrixRMaj ofEnds(int branches, Entries admittance) {
    ZMatrixRMaj ends = new ZMatrixRMaj(2 * branches, 2 * branches);
    for (int r = 0; r < branches; r++) {
      for (int c = 0; c < branches; c++) {
        Phasor y = admittance.at(r, c);
        add(ends, 2 * r, 2 * c, y);
        add(ends, 2 * r + 1, 2 * c + 1, y);
        add(ends, 2 * r, 2 * c + 1, y.negate());
        add(ends, 2 * r + 1, 2 * c, y.negate());
      }
    }
    return ends;
  }

  /** The admittance of a π of some conductors: their from ends, and then their to ends. */
  public static ZMatrixRMaj ofPi(int count, Entries series, Entries shuntAtEachEnd) {
    return of(
        2 * count,
        (r, c) -> {
          Phasor y = series.at(r % count, c % count);
          return r / count == c / count
              ? y.plus(shuntAtEachEnd.at(r % count, c % count))
              : y.negate();
        });
  }
}
