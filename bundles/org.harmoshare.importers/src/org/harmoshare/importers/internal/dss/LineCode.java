package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.harmoshare.importers.internal.properties.Length;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.signal.Phasor;

/** The matrices of a line or of a line code, for one unit of its length. */
final class LineCode {
  private static final int MOST_CONDUCTORS = 24;

  /**
   * Resistance, reactance and capacitance, in positive and in zero sequence; and the matrices that
   * were given in their place.
   */
  private final double[][] sequences = {{0.058, 0.1784}, {0.1206, 0.4047}, {3.4, 1.6}};

  private final double[][][] matrices = new double[3][][];
  private final double systemFrequency;

  int phases = 3;

  /** In metres; 0 if it has none. */
  double unit;

  double frequency;
  double earthResistance = 0.01805;
  double earthReactance = 0.155081;
  double resistivity = 100;
  boolean hasOwnEarth;
  boolean hasOwnCapacitance;
  private boolean bySequences = true;
  private int neutral;

  LineCode(double frequency) {
    this.frequency = frequency;
    systemFrequency = frequency;
  }

  /** Returns whether the property is one of a line code's. */
  boolean take(Property one) {
    switch (one.name()) {
      case "nphases", "phases" -> resize(one);
      case "r1", "r0", "x1", "x0", "c1", "c0" ->
          sequence("rxc".indexOf(one.name().charAt(0)), one, one.number());
      case "b1", "b0" -> sequence(2, one, 1000 * one.number() / (2 * Math.PI * systemFrequency));
      case "rmatrix", "xmatrix", "cmatrix" -> matrix("rxc".indexOf(one.name().charAt(0)), one);
      case "units" -> unit = Length.of(one);
      case "basefreq" -> frequency = one.positive();
      case "rg" -> {
        earthResistance = one.notNegative();
        hasOwnEarth = true;
      }
      case "xg" -> earthReactance = one.notNegative();
      case "rho" -> resistivity = one.positive();
      case "neutral" -> neutral = one.whole(0, phases);
      case "kron" -> {
        if (one.yes() && !bySequences && phases > 1) {
          reduce();
        }
      }
      default -> {
        return one.name().isEmpty();
      }
    }
    return true;
  }

  boolean isBySequences() {
    return bySequences;
  }

  /** The lower triangle of resistances (0), reactances (1) or capacitances (2), times a factor. */
  String triangle(int which, double factor) {
    double[][] matrix = matrix(which);
    return IntStream.range(0, phases)
        .mapToObj(r -> Build.text(MathArrays.scale(factor, Arrays.copyOf(matrix[r], r + 1))))
        .collect(Collectors.joining(" | "));
  }

  /** Whether some pattern of currents would meet a negative resistance. */
  boolean hasNegativeMode() {
    return Arrays.stream(matrix(0)).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
        && new EigenDecomposition(new Array2DRowRealMatrix(matrix(0)))
                .getRealEigenvalues()[phases - 1]
            < -1e-9;
  }

  private void resize(Property count) {
    int wanted = count.whole(1, MOST_CONDUCTORS);
    if (wanted != phases && !bySequences) {
      if (count.name().equals("phases")) {
        throw count.fault(
            tr("the line has {0} phases, but its matrices have {1}.", wanted, phases));
      }
      Arrays.fill(matrices, null);
      bySequences = true;
    }
    phases = wanted;
  }

  private void sequence(int which, Property one, double value) {
    sequences[which][one.name().endsWith("1") ? 0 : 1] = value;
    hasOwnCapacitance |= which == 2;
    Arrays.fill(matrices, null);
    bySequences = true;
  }

  private void matrix(int which, Property one) {
    String[] rows = one.text().split("\\|");
    double[] all = one.with(one.text().replace('|', ' ')).numbers();
    double[][] matrix = new double[phases][phases];
    for (int r = 0; r < phases; r++) {
      // With no bars, the numbers run on through a whole matrix or through a triangle.
      int first = all.length == phases * phases ? r * phases : r * (r + 1) / 2;
      double[] row =
          rows.length > 1
              ? one.with(r < rows.length ? rows[r] : "").numbers()
              : Arrays.stream(all).skip(first).toArray();
      one.require(
          row.length > r && (rows.length == 1 || rows.length == phases),
          () -> tr("the lower triangle of a matrix with {0} rows", phases));
      for (int c = 0; c <= r; c++) {
        matrix[r][c] = row[c];
        matrix[c][r] = row[c];
      }
    }
    matrices[which] = matrix;
    bySequences = false;
    hasOwnCapacitance |= which == 2;
  }

  /** A line of one phase that is given by sequences takes the positive one alone. */
  private double[][] matrix(int which) {
    if (matrices[which] != null) {
      return matrices[which];
    }
    double positive = sequences[which][0];
    double mutual = phases == 1 && bySequences ? 0 : (sequences[which][1] - positive) / 3;
    double[][] matrix = new double[phases][phases];
    for (int r = 0; r < phases; r++) {
      Arrays.fill(matrix[r], mutual);
      matrix[r][r] += positive;
    }
    return matrix;
  }

  /** Kron's reduction of the neutral, whose capacitances are just struck out. */
  private void reduce() {
    int gone = (neutral == 0 ? phases : neutral) - 1;
    double[][] resistances = matrix(0);
    double[][] reactances = matrix(1);
    double[][] capacitances = matrix(2);
    BiFunction<Integer, Integer, Phasor> whole =
        (r, c) -> new Phasor(resistances[r][c], reactances[r][c]);
    phases--;
    neutral = 0;
    Arrays.setAll(matrices, unused -> new double[phases][phases]);
    for (int r = 0; r < phases; r++) {
      int row = r < gone ? r : r + 1;
      for (int c = 0; c < phases; c++) {
        int column = c < gone ? c : c + 1;
        Phasor coupled = whole.apply(row, gone).times(whole.apply(gone, column));
        Phasor left = whole.apply(row, column).minus(coupled.over(whole.apply(gone, gone)));
        matrices[0][r][c] = left.re();
        matrices[1][r][c] = left.im();
        matrices[2][r][c] = capacitances[row][column];
      }
    }
  }
}
