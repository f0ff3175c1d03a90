package org.harmoshare.signal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * The harmonics of a short stretch of samples, by a {@link HarmonicFit} to each cycle of its
 * fundamental. The constants are our own judgement.
 */
public final class CycleFit {
  /**
   * The frequency is the median of so many cycles on each side, so that a jump in phase does not
   * move it.
   */
  private static final int REACH = 12;

  /** One fit serves while the cycle's length stays within this part of its own. */
  private static final double STEADY = 2e-5;

  /**
   * One cycle, with its angles referred to the reference channel's fundamental.
   *
   * @param middle in seconds from the start of the record
   * @param angle of that fundamental, in the middle
   * @param phasors by channel, and then by order with the mean value at 0
   */
  public record Cycle(
      double middle, double frequency, double angle, Map<Integer, List<Phasor>> phasors) {
    /** A channel's harmonics, with no noise, which one cycle cannot show. */
    public Spectrum spectrum(int channel) {
      List<Phasor> own = Objects.requireNonNull(phasors.get(channel));
      SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
      for (int order = 1; order < own.size(); order++) {
        harmonics.put(order, Harmonic.of(own.get(order)));
      }
      return new Spectrum(harmonics, own.get(0).re(), 0);
    }
  }

  private final Map<Integer, Double> skews;
  private final int reference;
  private final double frequency;
  private final int maxOrder;

  /**
   * Fits samples whose fundamental is near {@code frequency}.
   *
   * @param skews of the channels that are wanted, and of the reference, in seconds
   */
  public CycleFit(Map<Integer, Double> skews, int reference, double frequency, int maxOrder) {
    this.skews = skews;
    this.reference = reference;
    this.frequency = frequency;
    this.maxOrder = maxOrder;
  }

  /** The whole cycles, but for those that lack a sample or a fundamental. */
  public List<Cycle> cycles(double[][] samples, double rate, double start) {
    List<Cycle> cycles = new ArrayList<>();
    double usual = rate / frequency;
    double[] lengths = lengths(samples[reference], usual);
    double fitted = usual;
    HarmonicFit fit = fit(fitted, maxOrder);
    for (double at = 0; at < samples[reference].length; at += fitted) {
      double length = lengthAt(lengths, (int) (at / usual), usual);
      if (Math.abs(length / fitted - 1) > STEADY) {
        fitted = length;
        fit = fit(fitted, maxOrder);
      }
      int first = (int) Math.round(at);
      int count = (int) Math.ceil(fitted);
      if (first + count <= samples[reference].length) {
        cycle(fit, samples, first, start + (first + (count - 1) / 2.0) / rate, rate / fitted)
            .ifPresent(cycles::add);
      }
    }
    return cycles;
  }

  private Optional<Cycle> cycle(
      HarmonicFit fit, double[][] samples, int first, double middle, double hertz) {
    Map<Integer, Phasor[]> fitted = new HashMap<>();
    skews.keySet().forEach(channel -> fitted.put(channel, fit.phasors(samples[channel], first)));
    Phasor fundamental = Objects.requireNonNull(fitted.get(reference))[1];
    if (!(fundamental.abs() > 0) || fitted.values().stream().anyMatch(own -> !own[1].isFinite())) {
      return Optional.empty();
    }
    double angle = fundamental.radians() - skew(reference, hertz);
    Map<Integer, List<Phasor>> turned = new HashMap<>();
    fitted.forEach(
        (channel, own) -> turned.put(channel, turnedBack(own, angle + skew(channel, hertz))));
    return Optional.of(new Cycle(middle, hertz, angle, turned));
  }

  private double skew(int channel, double hertz) {
    return 2 * Math.PI * hertz * skews.getOrDefault(channel, 0.0);
  }

  private static List<Phasor> turnedBack(Phasor[] phasors, double radians) {
    return IntStream.range(0, phasors.length)
        .mapToObj(order -> phasors[order].rotate(-order * radians))
        .toList();
  }

  /**
   * The cycles' lengths in samples, from how the fundamental turns between one usual cycle and the
   * next.
   */
  private static double[] lengths(double[] samples, double usual) {
    HarmonicFit fit = fit(usual, 1);
    int step = (int) Math.ceil(usual);
    double[] lengths = new double[(int) Math.max(0, (samples.length - 2 * step) / usual)];
    for (int i = 0; i < lengths.length; i++) {
      int first = (int) (i * usual);
      double expected = 2 * Math.PI * step / usual;
      double slip =
          fit.phasors(samples, first + step)[1]
              .over(fit.phasors(samples, first)[1])
              .rotate(-expected)
              .radians();
      lengths[i] = 2 * Math.PI * step / (expected + slip);
    }
    return lengths;
  }

  /** Too few cycles, or those of an outage, tell it less well than the whole record does. */
  private static double lengthAt(double[] lengths, int cycle, double usual) {
    int from = Math.max(0, Math.min(cycle - REACH, lengths.length - 2 * REACH));
    double median =
        Percentiles.of(
            Arrays.copyOfRange(lengths, from, Math.min(lengths.length, from + 2 * REACH + 1)), 50);
    return lengths.length >= 3 && Math.abs(median / usual - 1) < 0.05 ? median : usual;
  }

  private static HarmonicFit fit(double length, int orders) {
    return new HarmonicFit((int) Math.ceil(length), length, orders);
  }
}
