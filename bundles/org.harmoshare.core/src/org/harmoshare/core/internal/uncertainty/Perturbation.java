package org.harmoshare.core.internal.uncertainty;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.internal.metering.PhaseSpectra;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * One seeded draw of some sources of error. What two captures have in common, such as a
 * transformer, gets one error.
 */
public final class Perturbation {
  /** IEC 61869 allows a current transformer of class 0.5 a phase error of 0.9 crad. */
  private static final double RADIANS_PER_CLASS = 1.8;

  private static final double RADIANS_PER_TOLERANCE = 0.5;

  private final long seed;
  private final Set<ErrorSource> sources;
  private final Parameters parameters;
  private final double alignment;

  /**
   * {@code alignment} bounds the angle of the fundamental by which one capture may be off another.
   */
  Perturbation(long seed, Set<ErrorSource> sources, Parameters parameters, double alignment) {
    this.seed = seed;
    this.sources = sources;
    this.parameters = parameters;
    this.alignment = alignment;
  }

  public static Perturbation none(Parameters parameters) {
    return new Perturbation(0, Set.of(), parameters, 0);
  }

  public Parameters parameters() {
    return sources.isEmpty()
        ? parameters
        : parameters.drawn(
            1
                + uniform(
                    stream(ErrorSource.CAPACITOR, ""),
                    bound(ErrorSource.CAPACITOR, Tolerances.CAPACITOR)),
            tolerance("short circuit").abs());
  }

  /** The factor by which a given impedance is off. */
  public Phasor tolerance(String which) {
    return gain(
        ErrorSource.IMPEDANCES,
        which,
        bound(ErrorSource.IMPEDANCES, Tolerances.IMPEDANCES),
        RADIANS_PER_TOLERANCE);
  }

  public Phasor noisy(String which, Phasor value, double error) {
    return sources.contains(ErrorSource.NOISE)
        ? value.plus(gaussian(stream(ErrorSource.NOISE, which), error))
        : value;
  }

  /** {@code which} tells the capture from any other in the same run. */
  public PhaseSpectra apply(String which, PhaseSpectra capture) {
    if (sources.isEmpty()) {
      return capture;
    }
    Harmonic fundamental = capture.voltage().harmonic(1);
    // Half of the variance for each capture, since only the difference between two matters.
    double turn =
        sources.contains(ErrorSource.ALIGNMENT)
            ? uniform(stream(ErrorSource.ALIGNMENT, which), alignment * Math.sqrt(0.5))
            : 0;
    turn +=
        fundamental.rms() > 0
            ? noisy(which + " angle", Phasor.ZERO, fundamental.noise() / fundamental.rms()).re()
            : 0;
    Map<String, Spectrum> currents = new LinkedHashMap<>();
    for (Map.Entry<String, Spectrum> current : capture.currents().entrySet()) {
      currents.put(
          current.getKey(), spectrum(which, "I " + current.getKey(), current.getValue(), turn));
    }
    return new PhaseSpectra(spectrum(which, "V", capture.voltage(), turn), currents);
  }

  /** A tabled value, somewhere within its last digits. */
  public Phasor rounded(String which, Harmonic value) {
    return rounded(stream(ErrorSource.ROUNDING, which), value);
  }

  private Spectrum spectrum(String capture, String channel, Spectrum spectrum, double turn) {
    Phasor gain =
        gain(
            ErrorSource.TRANSFORMERS,
            channel,
            bound(ErrorSource.TRANSFORMERS, Tolerances.TRANSFORMERS),
            RADIANS_PER_CLASS);
    SplittableRandom noise = stream(ErrorSource.NOISE, capture + channel);
    SplittableRandom rounding = stream(ErrorSource.ROUNDING, capture + channel);
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>(spectrum.harmonics());
    harmonics.replaceAll(
        (order, harmonic) -> {
          Phasor phasor =
              rounded(rounding, harmonic)
                  .plus(
                      sources.contains(ErrorSource.NOISE)
                          ? gaussian(noise, harmonic.noise())
                          : Phasor.ZERO)
                  .times(gain);
          double rms =
              Math.sqrt(
                  Math.max(0, harmonic.rms() * harmonic.rms() - harmonic.phasor().absSquared())
                      + phasor.absSquared());
          return new Harmonic(
              turn == 0 ? phasor : phasor.rotate(order * turn), rms, harmonic.noise());
        });
    return new Spectrum(harmonics, spectrum.dc(), spectrum.remainder() * gain.abs());
  }

  private Phasor rounded(SplittableRandom random, Harmonic value) {
    if (!sources.contains(ErrorSource.ROUNDING) || value.rounding().equals(Phasor.ZERO)) {
      return value.phasor();
    }
    return value
        .phasor()
        .plus(
            new Phasor(
                    uniform(random, value.rounding().re()), uniform(random, value.rounding().im()))
                .rotate(value.phasor().radians()));
  }

  private Phasor gain(ErrorSource source, String which, double bound, double radiansPerBound) {
    SplittableRandom random = stream(source, which);
    return bound == 0
        ? Phasor.ONE
        : Phasor.polar(1 + uniform(random, bound), uniform(random, bound * radiansPerBound));
  }

  private double bound(ErrorSource source, String parameter) {
    return sources.contains(source) ? Tolerances.of(parameters, parameter) : 0;
  }

  /** The same name always gives the same numbers, in whatever order a method asks. */
  private SplittableRandom stream(ErrorSource source, String which) {
    return new SplittableRandom(
        new SplittableRandom(
                seed << 36
                    ^ (long) source.ordinal() << 32
                    ^ Integer.toUnsignedLong(which.hashCode()))
            .nextLong());
  }

  private static double uniform(SplittableRandom random, double bound) {
    return bound * (2 * random.nextDouble() - 1);
  }

  private static Phasor gaussian(SplittableRandom random, double error) {
    return new Phasor(random.nextGaussian(), random.nextGaussian()).times(error * Math.sqrt(0.5));
  }
}
