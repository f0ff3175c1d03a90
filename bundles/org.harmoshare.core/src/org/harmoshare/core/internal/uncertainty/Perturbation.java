package org.harmoshare.core.internal.uncertainty;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.internal.metering.PhaseSpectra;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Sampled;

/**
 * One Monte Carlo sample of some sources of error. What two captures have in common, such as a
 * transformer, gets one error. docs/uncertainty.md gives the reason for each distribution.
 *
 * <p>A channel reads X' = G(h)·(X + D + R + N) at order h. X is the true phasor, D a harmonic that
 * the instrument makes itself, R the rounding of a table, N the noise, and G the channel's gain.
 */
public final class Perturbation {
  /** IEC 61869 allows a current transformer of class 0.5 a phase error of 0.9 crad. */
  private static final double RADIANS_PER_CLASS = 1.8;

  /** Our own judgement: an impedance that is known to 10 % has its angle within 0.05 rad. */
  private static final double RADIANS_PER_TOLERANCE = 0.5;

  /** For tables, which state none. It only scales the delay between channels. */
  private static final double ASSUMED_FREQUENCY = 60;

  /**
   * What all the samples of one analysis share.
   *
   * @param frequency the fundamental, in hertz
   * @param partyIds by the parties' names
   */
  private record Setting(Parameters parameters, double frequency, Map<String, String> partyIds) {}

  /**
   * The errors that a series of samples holds.
   *
   * @param alignment bounds the angle of the fundamental by which one capture may be off another
   * @param effective collects the sources that had anything to act on
   */
  record Scope(Set<ErrorSource> sources, double alignment, Set<ErrorSource> effective) {}

  private final Setting setting;
  private final Scope scope;
  private final OptionalInt index;
  private final Sample sample;
  private final Map<String, Phasor> tolerances = new HashMap<>();

  private Perturbation(Setting setting, Scope scope, OptionalInt index) {
    this.setting = setting;
    this.scope = scope;
    this.index = index;
    sample = index.isPresent() ? Sample.at(index.getAsInt()) : Sample.NOMINAL;
  }

  /** The evidence as it was measured, from which an analysis takes its samples. */
  public static Perturbation none(
      Parameters parameters, OptionalDouble frequency, Map<String, String> partyIds) {
    return new Perturbation(
        new Setting(parameters, frequency.orElse(ASSUMED_FREQUENCY), partyIds),
        new Scope(Set.of(), 0, Set.of()),
        OptionalInt.empty());
  }

  Perturbation sample(int number, Scope errors) {
    return new Perturbation(setting, errors, OptionalInt.of(number));
  }

  /** The sample's index if it holds every source of error, as those behind an interval do. */
  public OptionalInt jointIndex() {
    return scope.sources().size() == ErrorSource.values().length ? index : OptionalInt.empty();
  }

  /** A party's errors are named after its id, so that renaming the party moves no interval. */
  public String seed(String party) {
    return setting.partyIds().getOrDefault(party, party);
  }

  /** The parameters, with the switched bank and the short-circuit power off their ratings. */
  public Parameters parameters() {
    Parameters rated = setting.parameters();
    return index.isEmpty()
        ? rated
        : rated.offBy(ofBank("capacitor"), ofBank("reactor"), tolerance("short circuit").abs());
  }

  private double ofBank(String part) {
    return 1 + uniform(ErrorSource.CAPACITOR, part, stated(Tolerances.CAPACITOR));
  }

  /** The factor by which a given impedance is off. */
  public Phasor tolerance(String which) {
    return index.isEmpty() ? Phasor.ONE : tolerances.computeIfAbsent(which, this::drawTolerance);
  }

  private Phasor drawTolerance(String which) {
    return gain(
        ErrorSource.IMPEDANCES, which, stated(Tolerances.IMPEDANCES), RADIANS_PER_TOLERANCE);
  }

  /**
   * An impedance that a test measured: as it was in the same sample of that test, or else within
   * its standard error and its last digits.
   */
  public Phasor measured(String which, Harmonic value, List<Phasor> samples) {
    Phasor ohms = value.phasor();
    if ((samples.isEmpty() && value.noise() == 0) || !acts(ErrorSource.TEST)) {
      return rounded(which, value);
    }
    if (!samples.isEmpty()) {
      return new Sampled<>(ohms, samples).in(sample);
    }
    // As a factor, since a large error must not carry an impedance through zero.
    Phasor error = gaussian(ErrorSource.TEST, which, value.noise() / ohms.abs());
    return ohms.times(Phasor.polar(Math.exp(error.re()), error.im()));
  }

  /** An estimate, with complex Gaussian noise of that standard error. */
  public Phasor noisy(String which, Phasor value, double error) {
    return value.plus(gaussian(ErrorSource.NOISE, which, error));
  }

  /** A standard complex error, for what the mean of a reading hides of a party's current. */
  public Phasor averaging(String party) {
    return gaussian(ErrorSource.AVERAGING, seed(party), 1);
  }

  /** The random numbers of an error of a method's own; nothing unless this sample holds it. */
  public Optional<RandomGenerator> random(ModelError error, String which) {
    return random(ErrorSource.of(error), which);
  }

  /** The gain of a phase's voltage transformer, by order. */
  public IntFunction<Phasor> voltageGain(String phase) {
    return voltageTransformer(phase, "", 0);
  }

  /** The gain of a party's current in a phase, by order, with the recorder's delay. */
  public IntFunction<Phasor> currentGain(String phase, String party) {
    return currentTransformer(phase, seed(party), 0);
  }

  /**
   * A capture as it would be read. {@code which} tells it from any other in the same run. Each
   * phase has transformers of its own.
   */
  public PhaseSpectra apply(String which, String phase, PhaseSpectra capture) {
    // Half of the variance for each capture, since only the difference between two matters.
    double misalignment = uniform(ErrorSource.ALIGNMENT, which, scope.alignment() * Math.sqrt(0.5));
    Harmonic fundamental = capture.voltage().harmonic(1);
    double angleNoise = fundamental.rms() > 0 ? fundamental.noise() / fundamental.rms() : 0;
    double shift = misalignment + gaussian(ErrorSource.NOISE, which + " angle", angleNoise).re();
    BiFunction<String, Spectrum, Spectrum> current =
        (meter, spectrum) ->
            read(which, phase + " I " + meter, spectrum, currentTransformer(phase, meter, shift));
    BiFunction<String, Spectrum, Spectrum> voltage =
        (meter, spectrum) ->
            read(which, phase + " V " + meter, spectrum, voltageTransformer(phase, meter, shift));
    Map<String, Spectrum> currents = new LinkedHashMap<>(capture.currents());
    currents.replaceAll((party, spectrum) -> current.apply(seed(party), spectrum));
    Map<String, Spectrum> remote = new LinkedHashMap<>(capture.remote());
    remote.replaceAll((party, spectrum) -> voltage.apply(seed(party), spectrum));
    Spectrum bank = capture.bank();
    return new PhaseSpectra(
        voltage.apply("", capture.voltage()),
        currents,
        bank == null ? null : current.apply(" bank", bank),
        remote);
  }

  /**
   * X' at each order. The instrument's own harmonics are the same in every capture, and so cancel
   * in a difference. Their bound falls by (3/h)², as the harmonics of a magnetising current do.
   */
  private Spectrum read(String which, String channel, Spectrum spectrum, IntFunction<Phasor> gain) {
    double most = stated(Tolerances.INSTRUMENT) * spectrum.phasor(1).abs();
    Optional<RandomGenerator> instrument =
        most > 0 ? random(ErrorSource.INSTRUMENT, channel) : Optional.empty();
    Optional<RandomGenerator> noise = random(ErrorSource.NOISE, which + channel);
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>(spectrum.harmonics());
    harmonics.replaceAll(
        (order, harmonic) -> {
          Phasor sum =
              harmonic.rounding().equals(Phasor.ZERO)
                  ? harmonic.phasor()
                  : rounded(which + channel + " " + order, harmonic);
          if (instrument.isPresent() && order > 1) {
            sum = sum.plus(inDisc(instrument.get(), most * Math.min(1, 9.0 / (order * order))));
          }
          if (noise.isPresent()) {
            sum = sum.plus(Sample.complexGaussian(noise.get(), harmonic.noise()));
          }
          Phasor phasor = sum.times(gain.apply(order));
          double wander =
              Math.max(0, harmonic.rms() * harmonic.rms() - harmonic.phasor().absSquared());
          return new Harmonic(phasor, Math.sqrt(wander + phasor.absSquared()), harmonic.noise());
        });
    return new Spectrum(harmonics, spectrum.dc(), spectrum.remainder() * gain.apply(1).abs());
  }

  /** A tabled value, somewhere within its last digits. */
  private Phasor rounded(String which, Harmonic value) {
    Phasor error =
        new Phasor(
            uniform(ErrorSource.ROUNDING, which + " size", value.rounding().re()),
            uniform(ErrorSource.ROUNDING, which + " angle", value.rounding().im()));
    return value.phasor().plus(error.rotate(value.phasor().radians()));
  }

  /**
   * A recorder's delays lie mostly between its groups of channels, so a meter's phases share one.
   */
  private IntFunction<Phasor> currentTransformer(String phase, String meter, double shift) {
    double radians = 2 * Math.PI * setting.frequency() * Tolerances.delay(setting.parameters());
    return transformer(
        phase + " I " + meter, 1, shift + uniform(ErrorSource.DELAY, meter, radians));
  }

  /** A meter's voltage transformers are of one type, so its phases share their resonance. */
  private IntFunction<Phasor> voltageTransformer(String phase, String meter, double shift) {
    IntFunction<Phasor> channel = transformer(phase + " V " + meter, 2, shift);
    if (stated(Tolerances.VOLTAGE_RESPONSE) == 0 || !acts(ErrorSource.RESONANCE)) {
      return channel;
    }
    double size = uniform(ErrorSource.RESONANCE, meter + " size", 1);
    double angle = uniform(ErrorSource.RESONANCE, meter + " angle", 1);
    return order -> {
      double bound = Tolerances.voltageResponse(setting.parameters(), order);
      return channel.apply(order).times(Phasor.polar(1 + size * bound, angle * bound));
    };
  }

  /**
   * G(h) = G₁·(1 + a·r(h))·exp(j·(b·r(h) + h·shift)). G₁ is within the transformer's class, a and b
   * are uniform within ±1, and the shift is in radians of the fundamental. The bound r of the
   * response grows in step with the order up to that at which it is stated, and beyond it by the
   * given power: a voltage transformer nears its resonance by the square.
   */
  private IntFunction<Phasor> transformer(String channel, int power, double shift) {
    Phasor rated =
        gain(ErrorSource.TRANSFORMERS, channel, stated(Tolerances.TRANSFORMERS), RADIANS_PER_CLASS);
    double response = stated(Tolerances.RESPONSE);
    double size = uniform(ErrorSource.RESPONSE, channel + " size", Math.signum(response));
    double angle = uniform(ErrorSource.RESPONSE, channel + " angle", Math.signum(response));
    return order -> {
      double growth = (order - 1) / (Tolerances.RESPONSE_ORDER - 1);
      double grown = response * (growth > 1 ? Math.pow(growth, power) : growth);
      double bound = Math.min(Tolerances.WORST_RESPONSE, grown);
      return rated.times(Phasor.polar(1 + size * bound, angle * bound + order * shift));
    };
  }

  private Phasor gain(ErrorSource source, String which, double bound, double radiansPerBound) {
    return Phasor.polar(
        1 + uniform(source, which + " size", bound),
        uniform(source, which + " angle", bound * radiansPerBound));
  }

  private double stated(String tolerance) {
    return Tolerances.of(setting.parameters(), tolerance);
  }

  private double uniform(ErrorSource source, String which, double bound) {
    return bound > 0
        ? random(source, which).map(random -> bound * random.nextDouble(-1, 1)).orElse(0.0)
        : 0;
  }

  private Phasor gaussian(ErrorSource source, String which, double rms) {
    return acts(source) ? sample.complexGaussian(source.id() + " " + which, rms) : Phasor.ZERO;
  }

  private static Phasor inDisc(RandomGenerator random, double radius) {
    return Phasor.polar(radius * Math.sqrt(random.nextDouble()), random.nextDouble(2 * Math.PI));
  }

  private Optional<RandomGenerator> random(ErrorSource source, String which) {
    return acts(source) ? sample.random(source.id() + " " + which) : Optional.empty();
  }

  private boolean acts(ErrorSource source) {
    boolean held = scope.sources().contains(source);
    // Reading first spares the threads a lock.
    if (held && !scope.effective().contains(source)) {
      scope.effective().add(source);
    }
    return held;
  }
}
