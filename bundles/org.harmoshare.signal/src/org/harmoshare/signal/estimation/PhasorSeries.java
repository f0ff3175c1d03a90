package org.harmoshare.signal.estimation;

import java.util.List;
import java.util.function.IntFunction;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** One order of one channel, at each reading. Single precision halves what ten weeks take. */
public final class PhasorSeries {
  private final float[] re;
  private final float[] im;
  private @Nullable FoldedSeries folded;

  /** A value that is not finite becomes 0: a meter leaves blank what is too small to show. */
  public PhasorSeries(int count, IntFunction<Phasor> values) {
    re = new float[count];
    im = new float[count];
    for (int i = 0; i < count; i++) {
      Phasor value = values.apply(i);
      if (value.isFinite()) {
        re[i] = (float) value.re();
        im[i] = (float) value.im();
      }
    }
  }

  private PhasorSeries(int count) {
    re = new float[count];
    im = new float[count];
  }

  /** A series of real values. */
  public static PhasorSeries of(double[] values) {
    PhasorSeries series = new PhasorSeries(values.length);
    for (int i = 0; i < values.length; i++) {
      series.re[i] = (float) values[i];
    }
    return series;
  }

  /** The sum of some series, each times its factor. */
  public static PhasorSeries weightedSum(List<PhasorSeries> terms, IntFunction<Phasor> factors) {
    PhasorSeries sum = new PhasorSeries(terms.get(0).count());
    for (int n = 0; n < terms.size(); n++) {
      PhasorSeries term = terms.get(n);
      float real = (float) factors.apply(n).re();
      float imaginary = (float) factors.apply(n).im();
      for (int i = 0; i < sum.re.length; i++) {
        sum.re[i] += real * term.re[i] - imaginary * term.im[i];
      }
      for (int i = 0; i < sum.re.length; i++) {
        sum.im[i] += real * term.im[i] + imaginary * term.re[i];
      }
    }
    return sum;
  }

  /** Their sum, reading by reading. */
  public static PhasorSeries sum(List<PhasorSeries> terms) {
    return terms.stream().reduce(PhasorSeries::plus).orElseThrow();
  }

  public int count() {
    return re.length;
  }

  public PhasorSeries plus(PhasorSeries other) {
    return plus(other, 1);
  }

  public PhasorSeries minus(PhasorSeries other) {
    return plus(other, -1);
  }

  private PhasorSeries plus(PhasorSeries other, float sign) {
    PhasorSeries sum = new PhasorSeries(re.length);
    for (int i = 0; i < re.length; i++) {
      sum.re[i] = re[i] + sign * other.re[i];
    }
    for (int i = 0; i < re.length; i++) {
      sum.im[i] = im[i] + sign * other.im[i];
    }
    return sum;
  }

  public PhasorSeries times(Phasor factor) {
    return weightedSum(List.of(this), n -> factor);
  }

  public PhasorSeries times(double factor) {
    return factor == 1 ? this : times(new Phasor(factor, 0));
  }

  /** The quotient, which goes to 0 where the divisor's square is under {@code least}. */
  public PhasorSeries over(PhasorSeries divisor, double least) {
    PhasorSeries quotient = new PhasorSeries(re.length);
    for (int i = 0; i < re.length; i++) {
      double real = divisor.re[i];
      double imaginary = divisor.im[i];
      double scale = 1 / (real * real + imaginary * imaginary + least);
      quotient.re[i] = (float) ((re[i] * real + im[i] * imaginary) * scale);
      quotient.im[i] = (float) ((im[i] * real - re[i] * imaginary) * scale);
    }
    return quotient;
  }

  /** The product, reading by reading. Its two loops are kept apart so that each is vectorised. */
  public PhasorSeries times(PhasorSeries other) {
    PhasorSeries product = new PhasorSeries(re.length);
    for (int i = 0; i < re.length; i++) {
      product.re[i] = re[i] * other.re[i] - im[i] * other.im[i];
    }
    for (int i = 0; i < re.length; i++) {
      product.im[i] = re[i] * other.im[i] + im[i] * other.re[i];
    }
    return product;
  }

  public PhasorSeries conjugate() {
    PhasorSeries conjugate = new PhasorSeries(re.length);
    System.arraycopy(re, 0, conjugate.re, 0, re.length);
    for (int i = 0; i < re.length; i++) {
      conjugate.im[i] = -im[i];
    }
    return conjugate;
  }

  /** The change from the reading before, at each reading; 0 at the first. */
  public PhasorSeries changes() {
    return withEarlier(1, -1);
  }

  /** The mean of each reading and the one before it; 0 at the first. */
  public PhasorSeries midpoints() {
    return withEarlier(0.5f, 0.5f);
  }

  private PhasorSeries withEarlier(float now, float earlier) {
    PhasorSeries sum = new PhasorSeries(re.length);
    for (int i = 1; i < re.length; i++) {
      sum.re[i] = now * re[i] + earlier * re[i - 1];
      sum.im[i] = now * im[i] + earlier * im[i - 1];
    }
    return sum;
  }

  /** The squared magnitude at each reading. */
  public double[] squares() {
    double[] squares = new double[re.length];
    for (int i = 0; i < re.length; i++) {
      squares[i] = (double) re[i] * re[i] + (double) im[i] * im[i];
    }
    return squares;
  }

  public Phasor at(int reading) {
    return new Phasor(re[reading], im[reading]);
  }

  /** The change from the reading before. */
  public Phasor change(int reading) {
    return at(reading).minus(at(reading - 1));
  }

  /** The sum of this times the other's conjugate, over some readings. */
  public Phasor dot(PhasorSeries other, int[] readings) {
    double real = 0;
    double imaginary = 0;
    for (int i : readings) {
      real += (double) re[i] * other.re[i] + (double) im[i] * other.im[i];
      imaginary += (double) im[i] * other.re[i] - (double) re[i] * other.im[i];
    }
    return new Phasor(real, imaginary);
  }

  /** The same over the readings from one up to another. */
  public Phasor dot(PhasorSeries other, int from, int to) {
    double real = 0;
    double imaginary = 0;
    for (int i = from; i < to; i++) {
      real += re[i] * other.re[i] + im[i] * other.im[i];
      imaginary += im[i] * other.re[i] - re[i] * other.im[i];
    }
    return new Phasor(real, imaginary);
  }

  /** The same over all the readings. */
  public Phasor dot(PhasorSeries other) {
    return dot(other, 0, re.length);
  }

  FoldedSeries folded() {
    if (folded == null) {
      folded = new FoldedSeries(re, im);
    }
    return folded;
  }

  /** The root mean square of the changes from one reading to the next. */
  public double rmsChange() {
    double sum = 0;
    for (int i = 1; i < re.length; i++) {
      sum += change(i).absSquared();
    }
    return Math.sqrt(sum / (re.length - 1));
  }

  /** The root mean square of all the readings. */
  public double rms() {
    return Math.sqrt(dot(this).re() / re.length);
  }

  /** The quadratic mean, at the mean angle. */
  public Phasor mean() {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < re.length; i++) {
      real += re[i];
      imaginary += im[i];
    }
    return Phasor.polar(rms(), Math.atan2(imaginary, real));
  }
}
