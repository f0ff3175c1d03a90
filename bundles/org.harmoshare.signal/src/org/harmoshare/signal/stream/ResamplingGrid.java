package org.harmoshare.signal.stream;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.jspecify.annotations.Nullable;

/**
 * The fixed grid of points onto which windows are resampled, for an FFT. The kernel is short
 * because it only has to keep aliases out: its droop is known, and is undone bin by bin afterwards.
 *
 * <p>That is exact only if the window is cut out before the kernel smooths it. Cut afterwards, a
 * window whose ends do not meet would leak into bins that never drooped, and these would be raised
 * up to a thousandfold. So each window is faded in and out over a few samples, by ramps that add up
 * to one, and its two ends are laid over each other.
 */
final class ResamplingGrid {
  /** The highest frequency that can be kept, as a part of the sample rate. */
  static final double PASSBAND = 0.41;

  /** Aliases are this many nepers below the edge of the passband. */
  private static final double REJECTION = 15;

  /** The images of a ramp need less, since they are small beside the whole window's sum. */
  private static final double RAMP_REJECTION = 11;

  private static final int RAMP_STEPS = 2048;

  /**
   * The terms of the polynomials that give the weights, which are then as exact as single precision
   * is.
   */
  private static final int TERMS = 8;

  /** The gains of so many lengths are kept, since the frequency wanders among a few. */
  private static final int KEPT_GAINS = 64;

  private static final double STEPS_PER_NEPER = 2e4;

  @SuppressWarnings("ArrayRecordComponent")
  private record Scales(long key, double[] byBin) {}

  final int points;
  final int bins;
  private final KaiserBesselKernel kernel;

  /** How far the samples must reach before a window, and after it. */
  final int margin;

  /** The samples in a block, which is never longer than the step from one point to the next. */
  final int block;

  /** The samples that make a point, from the start of its block on. Their count is even. */
  final int taps;

  /**
   * For the first half of the taps, the weight as a polynomial of the point's place in its block,
   * from −1 to 1. The others are their mirror images.
   */
  final float[][] weights;

  private final double rampWidth;
  private final double[] ramp;
  private final AtomicReferenceArray<@Nullable Scales> kept =
      new AtomicReferenceArray<>(KEPT_GAINS);

  /** A grid for windows of about {@code length} samples, and their bins up to {@code bins}. */
  ResamplingGrid(double length, int bins) {
    this.bins = bins;
    points = Integer.highestOneBit(3 * bins - 1) << 1;
    // The kernel is as wide as the coarser grid needs. A twentieth is spare, for a drifting
    // frequency.
    double unit = Math.max(1, length / points);
    double edge = Math.min(0.44, 1.05 * bins / length * unit);
    int width = (int) Math.ceil(unit * REJECTION / (Math.PI * Math.sqrt(1 - 2 * edge)));
    kernel = KaiserBesselKernel.reaching((1 - edge) / unit, width);
    block = (int) Math.max(1, unit / FrequencyTracker.RANGE);
    taps = (width + block) / 2 * 2;
    weights = new float[taps / 2][];
    Arrays.setAll(weights, tap -> polynomial(tap - (taps - 1) / 2.0));
    double nearestImage = 1 - 2 * edge / unit;
    rampWidth = RAMP_REJECTION / (Math.PI * nearestImage);
    ramp = KaiserBesselKernel.reaching(nearestImage, rampWidth).ramp(RAMP_STEPS);
    margin = (int) (rampWidth / 2) + 2;
  }

  /**
   * The kernel's polynomial through the Chebyshev nodes, for a tap that lies so many samples from a
   * point in the middle of its block.
   */
  private float[] polynomial(double offset) {
    double[] nodes = new double[TERMS];
    Arrays.setAll(nodes, i -> -Math.cos(Math.PI * (i + 0.5) / TERMS));
    double[] heights =
        Arrays.stream(nodes).map(place -> kernel.at(offset - place * block / 2)).toArray();
    double[] exact = new PolynomialFunctionLagrangeForm(nodes, heights).getCoefficients();
    float[] coefficients = new float[TERMS];
    for (int i = 0; i < TERMS; i++) {
      coefficients[i] = (float) exact[i];
    }
    return coefficients;
  }

  /** The weight of a sample that lies so far inside an end of its window. */
  double fade(double inside) {
    double place = Math.max(0, Math.min(1, inside / rampWidth + 0.5)) * RAMP_STEPS;
    int step = Math.min(RAMP_STEPS - 1, (int) place);
    return ramp[step] + (place - step) * (ramp[step + 1] - ramp[step]);
  }

  /** What turns each bin of a window of that length, as the FFT gives it, into an RMS value. */
  double[] scales(double length) {
    // Quantised, so that the result does not depend on which windows came before.
    long key = Math.round(Math.log(length) * STEPS_PER_NEPER);
    Scales scales = kept.get(Math.floorMod(key, KEPT_GAINS));
    if (scales == null || scales.key() != key) {
      double rounded = Math.exp(key / STEPS_PER_NEPER);
      double[] byBin = new double[bins + 1];
      Arrays.setAll(byBin, bin -> Math.sqrt(2) / points / kernel.gain(bin / rounded));
      scales = new Scales(key, byBin);
      kept.set(Math.floorMod(key, KEPT_GAINS), scales);
    }
    return scales.byBin();
  }
}
