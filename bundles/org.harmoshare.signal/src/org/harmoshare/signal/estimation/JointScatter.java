package org.harmoshare.signal.estimation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.harmoshare.signal.Phasor;

/**
 * The errors of several {@link VaryingRegression}s that give each other their instruments. It is
 * the sandwich estimate of K.-Y. Liang and S. L. Zeger, Biometrika 73, 1986, pp. 13 to 22, for all
 * the equations together, and with the priors as further sources of error.
 *
 * <p>An error p in the equations shifts the shapes' coefficients by x, where A·x + B·x* = p. A
 * holds each regression's own slopes, and B how its instrument follows the others' coefficients.
 * With u = A⁻¹·p and M = A⁻¹·B, that is x = (1 − M·M*)⁻¹·(u − M·u*). Where the data hardly tell the
 * regressions apart, 1 − M·M* is nearly singular, and the errors are rightly large.
 */
public final class JointScatter {
  /**
   * Errors are taken to be independent from one of so many blocks of time to the next: six hours
   * each, in a week. Our own judgement.
   */
  private static final int BLOCKS = 28;

  private final List<VaryingRegression> fits;
  private final List<ZMatrixRMaj> sensitivities;

  /** The index of each regression's first shape among those of all, and last their number. */
  private final int[] first;

  private final ZMatrixRMaj coupled;
  private final ZMatrixRMaj solved;

  /**
   * {@code coupling} gives, for two regressions a and b, the weight k in B's elements (Σ
   * k·fₐ·f_b)*.
   */
  public JointScatter(
      List<VaryingRegression> fits, BiFunction<Integer, Integer, PhasorSeries> coupling) {
    this.fits = fits;
    sensitivities = fits.stream().map(VaryingRegression::sensitivity).toList();
    first = new int[fits.size() + 1];
    for (int a = 0; a < fits.size(); a++) {
      first[a + 1] = first[a] + fits.get(a).between().size();
    }
    coupled = new ZMatrixRMaj(size(), size());
    for (int a = 0; a < fits.size(); a++) {
      List<PhasorSeries> own = fits.get(a).between();
      ZMatrixRMaj sensitivity =
          CommonOps_ZDRM.extract(sensitivities.get(a), 0, own.size(), 0, own.size());
      for (int b = 0; b < fits.size(); b++) {
        if (a != b) {
          List<PhasorSeries> other =
              fits.get(b).between().stream().map(PhasorSeries::conjugate).toList();
          ZMatrixRMaj block =
              Matrices.times(sensitivity, Matrices.products(own, coupling.apply(a, b), other));
          CommonOps_ZDRM.extract(
              block, 0, block.numRows, 0, block.numCols, coupled, first[a], first[b]);
        }
      }
    }
    ZMatrixRMaj twice = Matrices.times(coupled, Matrices.conjugate(coupled));
    solved =
        Matrices.inverse(
            Matrices.of(
                size(),
                size(),
                (r, c) ->
                    (r.equals(c) ? Phasor.ONE : Phasor.ZERO).minus(Matrices.at(twice, r, c))));
  }

  /**
   * By how much some results move with each of many independent errors of one standard deviation:
   * that of each block of time, and then those of the priors.
   *
   * @param slopes how the results follow the coefficient of each shape of each regression, in turn
   */
  public LinearErrors scatter(List<Phasor[]> slopes) {
    int priors = sensitivities.stream().mapToInt(one -> 2 * one.numCols).sum();
    ZMatrixRMaj shifts = new ZMatrixRMaj(size(), BLOCKS + priors);
    int column = BLOCKS;
    for (int a = 0; a < fits.size(); a++) {
      VaryingRegression fit = fits.get(a);
      int equations = sensitivities.get(a).numCols;
      List<List<Phasor>> moments =
          IntStream.range(0, equations).mapToObj(r -> byBlock(fit, r)).toList();
      for (int block = 0; block < BLOCKS; block++) {
        int own = block;
        shift(shifts, block, a, r -> moments.get(r).get(own));
      }
      for (int n = 0; n < 2 * equations; n++) {
        int equation = n / 2;
        Phasor error = Phasor.polar(fit.priorError(equation), n % 2 * Math.PI / 2);
        shift(shifts, column++, a, r -> r == equation ? error : Phasor.ZERO);
      }
    }
    return new LinearErrors(effects(slopes, shifts));
  }

  /** By how much they would move if one regression's instrument held k times its residual. */
  public Phasor[] leak(List<Phasor[]> slopes, int fit, PhasorSeries factor) {
    ZMatrixRMaj shifts = new ZMatrixRMaj(size(), 1);
    List<Phasor> errors = fits.get(fit).leak(factor);
    shift(shifts, 0, fit, r -> r < errors.size() ? errors.get(r) : Phasor.ZERO);
    return effects(slopes, shifts).get(0);
  }

  /** What each block adds to an equation, less their mean. */
  private static List<Phasor> byBlock(VaryingRegression fit, int equation) {
    int count = fit.residuals().count();
    PhasorSeries instrument = fit.instrument(equation);
    List<Phasor> moments =
        IntStream.range(0, BLOCKS)
            .mapToObj(
                n -> fit.residuals().dot(instrument, n * count / BLOCKS, (n + 1) * count / BLOCKS))
            .toList();
    Phasor mean = Statistics.mean(moments, one -> one);
    return moments.stream().map(one -> one.minus(mean)).toList();
  }

  /** Fills one regression's part of a column with u = A⁻¹·p. */
  private void shift(ZMatrixRMaj shifts, int column, int fit, IntFunction<Phasor> errors) {
    ZMatrixRMaj sensitivity = sensitivities.get(fit);
    ZMatrixRMaj own =
        Matrices.times(
            sensitivity, Matrices.of(sensitivity.numCols, 1, (r, unused) -> errors.apply(r)));
    for (int r = 0; r < own.numRows; r++) {
      Matrices.set(shifts, first[fit] + r, column, Matrices.at(own, r, 0));
    }
  }

  /**
   * The results are few and the errors may be many, so the products are taken in that order. Where
   * the data say next to nothing, M is far beyond 1, and the coupling would seem to remove the
   * error. A result therefore keeps that of the regressions taken singly, if it is larger.
   */
  private List<Phasor[]> effects(List<Phasor[]> slopes, ZMatrixRMaj shifts) {
    int results = slopes.get(0).length;
    ZMatrixRMaj gradient = Matrices.of(results, size(), (r, c) -> slopes.get(c)[r]);
    ZMatrixRMaj left = Matrices.times(gradient, solved);
    ZMatrixRMaj joint = Matrices.times(left, shifts);
    CommonOps_ZDRM.subtract(
        joint, Matrices.times(Matrices.times(left, coupled), Matrices.conjugate(shifts)), joint);
    ZMatrixRMaj single = Matrices.times(gradient, shifts);
    Phasor[][] effects = new Phasor[shifts.numCols][results];
    for (int r = 0; r < results; r++) {
      ZMatrixRMaj larger = squares(joint, r) > squares(single, r) ? joint : single;
      for (int c = 0; c < effects.length; c++) {
        effects[c][r] = Matrices.at(larger, r, c);
      }
    }
    return List.of(effects);
  }

  private static double squares(ZMatrixRMaj matrix, int row) {
    return IntStream.range(0, matrix.numCols)
        .mapToDouble(c -> Matrices.at(matrix, row, c).absSquared())
        .sum();
  }

  private int size() {
    return first[fits.size()];
  }
}
