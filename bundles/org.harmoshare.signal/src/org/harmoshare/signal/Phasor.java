package org.harmoshare.signal;

import java.util.function.IntFunction;

/** A complex number: an RMS voltage or current, an impedance or an admittance. */
public record Phasor(double re, double im) {
  /** Nothing. */
  public static final Phasor ZERO = new Phasor(0, 0);

  /** Unity. */
  public static final Phasor ONE = new Phasor(1, 0);

  /** From a magnitude and an angle in radians. */
  public static Phasor polar(double magnitude, double radians) {
    return new Phasor(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
  }

  /** From a magnitude and an angle in degrees. */
  public static Phasor polarDegrees(double magnitude, double degrees) {
    return polar(magnitude, Math.toRadians(degrees));
  }

  /** Σ wᵢ·xᵢ. A value whose weight is 0 is not asked for, and so may be missing. */
  public static Phasor weightedSum(double[] weights, IntFunction<Phasor> values) {
    Phasor sum = ZERO;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        sum = sum.plus(values.apply(i).times(weights[i]));
      }
    }
    return sum;
  }

  /** The magnitude. */
  public double abs() {
    return Math.sqrt(absSquared());
  }

  /** The magnitude squared. */
  public double absSquared() {
    return re * re + im * im;
  }

  /** The angle, from −π to π. */
  public double radians() {
    return Math.atan2(im, re);
  }

  /** The angle, from −180 to 180. */
  public double degrees() {
    return Math.toDegrees(radians());
  }

  /** The sum. */
  public Phasor plus(Phasor other) {
    return new Phasor(re + other.re, im + other.im);
  }

  /** The difference. */
  public Phasor minus(Phasor other) {
    return new Phasor(re - other.re, im - other.im);
  }

  /** The product. */
  public Phasor times(Phasor other) {
    return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** The product with a real factor. */
  public Phasor times(double factor) {
    return new Phasor(re * factor, im * factor);
  }

  /** The quotient, which is not finite for a divisor of zero. */
  public Phasor over(Phasor divisor) {
    return times(divisor.inverse());
  }

  /** One over this, which is not finite for zero. */
  public Phasor inverse() {
    return conjugate().times(1 / absSquared());
  }

  /** The opposite. */
  public Phasor negate() {
    return times(-1);
  }

  /** The complex conjugate. */
  public Phasor conjugate() {
    return new Phasor(re, -im);
  }

  /** This, advanced by an angle in radians. */
  public Phasor rotate(double radians) {
    return times(polar(1, radians));
  }

  /** The projection of this on {@code total}, in percent of {@code total}. */
  public double percentOf(Phasor total) {
    return 100 * times(total.conjugate()).re / total.absSquared();
  }

  /** Whether neither part is infinite or NaN. */
  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }
}
