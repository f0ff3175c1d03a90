package org.harmoshare.signal.estimation;

import java.util.Arrays;
import java.util.List;
import org.harmoshare.signal.Phasor;

/** By how much some complex results move with each of many independent errors. */
public final class LinearErrors {
  private final List<Phasor[]> effects;

  /** The same by result and then error, since each sample reads them all. */
  private final double[][] re;

  private final double[][] im;

  LinearErrors(List<Phasor[]> effects) {
    this.effects = effects;
    re = new double[effects.get(0).length][];
    im = new double[re.length][];
    Arrays.setAll(re, r -> effects.stream().mapToDouble(effect -> effect[r].re()).toArray());
    Arrays.setAll(im, r -> effects.stream().mapToDouble(effect -> effect[r].im()).toArray());
  }

  /** For each error, what one standard deviation of it does to each result. */
  public List<Phasor[]> effects() {
    return effects;
  }

  /** The results with each error at so many standard deviations. Those that lack one are at 0. */
  public Phasor[] shifted(Phasor[] results, double[] errors) {
    Phasor[] shifted = new Phasor[results.length];
    for (int r = 0; r < shifted.length; r++) {
      double real = results[r].re();
      double imaginary = results[r].im();
      for (int n = 0; n < errors.length; n++) {
        real += errors[n] * re[r][n];
        imaginary += errors[n] * im[r][n];
      }
      shifted[r] = new Phasor(real, imaginary);
    }
    return shifted;
  }
}
