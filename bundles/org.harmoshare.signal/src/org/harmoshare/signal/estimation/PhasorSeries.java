package org.harmoshare.signal.estimation;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;

/** One order of one channel, at each reading. Single precision halves what ten weeks take. */
public final class PhasorSeries {
  private final float[] re;
  private final float[] im;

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
    return Math.sqrt(dot(this, IntStream.range(0, re.length).toArray()).re() / re.length);
  }

  /** The quadratic mean, at the mean angle. */
  public Phasor mean() {
    Phasor sum = IntStream.range(0, re.length).mapToObj(this::at).reduce(Phasor.ZERO, Phasor::plus);
    return Phasor.polar(rms(), sum.radians());
  }
}
