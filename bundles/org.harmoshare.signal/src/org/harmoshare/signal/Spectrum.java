package org.harmoshare.signal;

import java.util.Collections;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The harmonics of one channel.
 *
 * @param harmonics by order, from 1; a table may hold only some orders
 * @param dc the mean value, which is not distortion
 * @param remainder the RMS of all else: interharmonics, higher orders and noise
 */
public record Spectrum(SortedMap<Integer, Harmonic> harmonics, double dc, double remainder) {
  /** How many standard errors a phasor must measure to be more than noise. */
  public static final double NOISE_MARGIN = 4;

  /** Below this part of the fundamental, rounding and converter errors pose as harmonics. */
  private static final double FLOOR = 1e-4;

  /** Copies the map. */
  public Spectrum {
    harmonics = Collections.unmodifiableSortedMap(new TreeMap<>(harmonics));
  }

  /** Whether the order was measured. */
  public boolean has(int order) {
    return harmonics.containsKey(order);
  }

  /** The harmonic of an order, or zero if it was not measured. */
  public Harmonic harmonic(int order) {
    Harmonic harmonic = harmonics.get(order);
    return harmonic == null ? Harmonic.of(Phasor.ZERO) : harmonic;
  }

  /** The phasor of an order, or zero if it was not measured. */
  public Phasor phasor(int order) {
    return harmonic(order).phasor();
  }

  /** Whether the order stands clear of the noise, and above 0.01 % of the fundamental. */
  public boolean isSignificant(int order) {
    Harmonic harmonic = harmonic(order);
    double size = harmonic.phasor().abs();
    return size > NOISE_MARGIN * harmonic.noise() && size > FLOOR * harmonic(1).rms();
  }

  /** The RMS of orders 2 to {@code maxOrder}. */
  public double distortionRms(int maxOrder) {
    double sum = 0;
    for (Harmonic harmonic : harmonics.subMap(2, Math.max(2, maxOrder + 1)).values()) {
      sum += harmonic.rms() * harmonic.rms();
    }
    return Math.sqrt(sum);
  }

  /** The total harmonic distortion to {@code maxOrder}; nothing without a fundamental. */
  public OptionalDouble thdPercent(int maxOrder) {
    double distortion = distortionRms(maxOrder);
    double fundamental = harmonic(1).rms();
    boolean measured =
        fundamental > NOISE_MARGIN * harmonic(1).noise()
            && fundamental > 1e-9 * (distortion + Math.abs(dc));
    return measured ? OptionalDouble.of(100 * distortion / fundamental) : OptionalDouble.empty();
  }

  /** This, without the orders above {@code maxOrder}. */
  public Spectrum upTo(int maxOrder) {
    return new Spectrum(harmonics.headMap(maxOrder + 1), dc, remainder);
  }

  /** This, through a probe of the given ratio; negative for a reversed one. */
  public Spectrum times(double ratio) {
    SortedMap<Integer, Harmonic> scaled = new TreeMap<>();
    harmonics.forEach((order, harmonic) -> scaled.put(order, harmonic.times(new Phasor(ratio, 0))));
    return new Spectrum(scaled, dc * ratio, remainder * Math.abs(ratio));
  }

  /** This, seen from a later instant at which the fundamental has advanced by {@code radians}. */
  public Spectrum advance(double radians) {
    SortedMap<Integer, Harmonic> turned = new TreeMap<>();
    harmonics.forEach(
        (order, harmonic) -> turned.put(order, harmonic.times(Phasor.polar(1, order * radians))));
    return new Spectrum(turned, dc, remainder);
  }

  /** The highest order that stays half an order clear of half the sample rate. */
  public static int highestOrder(double samplesPerCycle) {
    return (int) Math.floor((samplesPerCycle - 1) / 2 + 0.01);
  }
}
