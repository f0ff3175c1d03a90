package org.harmoshare.core.internal.uncertainty;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.internal.metering.PhaseSpectra;
import org.harmoshare.core.method.ModelError;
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

  /**
   * What all the draws of one run share.
   *
   * @param alignment bounds the angle of the fundamental by which one capture may be off another
   * @param frequency the fundamental, in hertz
   * @param seeds of the parties, by their names
   * @param felt collects the sources that had anything to act on
   */
  record Bounds(
      Parameters parameters,
      double alignment,
      double frequency,
      Map<String, String> seeds,
      Set<ErrorSource> felt) {}

  private final long seed;
  private final Set<ErrorSource> sources;
  private final Bounds bounds;
  private final Map<String, Phasor> tolerances = new HashMap<>();

  Perturbation(long seed, Set<ErrorSource> sources, Bounds bounds) {
    this.seed = seed;
    this.sources = sources;
    this.bounds = bounds;
  }

  public static Perturbation none(Parameters parameters) {
    return new Perturbation(0, Set.of(), new Bounds(parameters, 0, 0, Map.of(), Set.of()));
  }

  /** Whether this holds every source of error, as the draws behind an interval do. */
  public boolean isComplete() {
    return sources.size() == ErrorSource.values().length;
  }

  /** Which draw this is, from 0. */
  public int index() {
    return (int) seed - 1;
  }

  /**
   * An impedance that a test measured: one of that test's own draws, or else within its standard
   * error.
   */
  public Phasor measured(String which, Harmonic value, Supplier<List<Phasor>> draws) {
    if (!sources.contains(ErrorSource.TEST)) {
      return rounded(which, value);
    }
    List<Phasor> own = draws.get();
    if ((own.isEmpty() && value.noise() == 0) || !acts(ErrorSource.TEST)) {
      return rounded(which, value);
    }
    if (!own.isEmpty()) {
      return own.get(index() % own.size());
    }
    // As a factor, since a large error must not carry an impedance through zero.
    Phasor error = gaussian(stream(ErrorSource.TEST, which), value.noise() / value.phasor().abs());
    return value.phasor().times(Phasor.polar(Math.exp(error.re()), error.im()));
  }

  /** The gain of a phase's voltage transformer, by order. */
  public IntFunction<Phasor> voltageGain(String phase) {
    return voltageTransformer(phase, "", 0);
  }

  /** That of a party's current in a phase, with the recorder's delay. */
  public IntFunction<Phasor> currentGain(String phase, String party) {
    return transformer(phase + " I " + seedOf(party), 1, lag(party));
  }

  /** A standard complex error, for what the mean of a reading hides of a party's current. */
  public Phasor averaging(String party) {
    return acts(ErrorSource.AVERAGING)
        ? gaussian(stream(ErrorSource.AVERAGING, seedOf(party)), 1)
        : Phasor.ZERO;
  }

  /**
   * In radians of the fundamental. A recorder's delays lie mostly between its groups of channels,
   * so a party's phases share one.
   */
  private double lag(String party) {
    double delay = bound(ErrorSource.DELAY, Tolerances.delay(bounds.parameters()));
    return uniform(
        stream(ErrorSource.DELAY, seedOf(party)), 2 * Math.PI * bounds.frequency() * delay);
  }

  public Parameters parameters() {
    return sources.isEmpty()
        ? bounds.parameters()
        : bounds
            .parameters()
            .drawn(ofBank(""), ofBank("reactor"), tolerance("short circuit").abs());
  }

  /** The factor by which a part of the switched bank is off its rating. */
  private double ofBank(String part) {
    return 1
        + uniform(
            stream(ErrorSource.CAPACITOR, part),
            bound(ErrorSource.CAPACITOR, Tolerances.CAPACITOR));
  }

  /** The factor by which a given impedance is off. */
  public Phasor tolerance(String which) {
    return sources.isEmpty()
        ? Phasor.ONE
        : tolerances.computeIfAbsent(
            which,
            unused ->
                gain(
                    ErrorSource.IMPEDANCES,
                    which,
                    bound(ErrorSource.IMPEDANCES, Tolerances.IMPEDANCES),
                    RADIANS_PER_TOLERANCE));
  }

  public Phasor noisy(String which, Phasor value, double error) {
    return acts(ErrorSource.NOISE)
        ? value.plus(gaussian(stream(ErrorSource.NOISE, which), error))
        : value;
  }

  /** Nothing unless this draw holds that error. */
  public Optional<RandomGenerator> draw(ModelError error, String which) {
    ErrorSource source = ErrorSource.of(error);
    return acts(source) ? Optional.of(stream(source, which)) : Optional.empty();
  }

  /**
   * {@code which} tells the capture from any other in the same run. Each phase has transformers of
   * its own.
   */
  public PhaseSpectra apply(String which, String phase, PhaseSpectra capture) {
    if (sources.isEmpty()) {
      return capture;
    }
    Harmonic fundamental = capture.voltage().harmonic(1);
    // Half of the variance for each capture, since only the difference between two matters.
    double turn =
        uniform(
            stream(ErrorSource.ALIGNMENT, which),
            bound(ErrorSource.ALIGNMENT, bounds.alignment()) * Math.sqrt(0.5));
    turn +=
        fundamental.rms() > 0
            ? noisy(which + " angle", Phasor.ZERO, fundamental.noise() / fundamental.rms()).re()
            : 0;
    Map<String, Spectrum> currents = new LinkedHashMap<>();
    for (Map.Entry<String, Spectrum> current : capture.currents().entrySet()) {
      String channel = phase + " I " + seedOf(current.getKey());
      double lag = lag(current.getKey());
      currents.put(
          current.getKey(),
          spectrum(
              which + channel,
              distorted(channel, current.getValue()),
              transformer(channel, 1, turn + lag)));
    }
    Map<String, Spectrum> remote = new LinkedHashMap<>();
    for (Map.Entry<String, Spectrum> voltage : capture.remote().entrySet()) {
      String channel = phase + " V " + seedOf(voltage.getKey());
      remote.put(
          voltage.getKey(),
          spectrum(
              which + channel,
              distorted(channel, voltage.getValue()),
              voltageTransformer(phase, " " + seedOf(voltage.getKey()), turn)));
    }
    Spectrum bank = capture.bank();
    String ofBank = phase + " bank";
    return new PhaseSpectra(
        spectrum(
            which + phase,
            distorted(phase + " V", capture.voltage()),
            voltageTransformer(phase, "", turn)),
        currents,
        bank == null
            ? null
            : spectrum(
                which + ofBank,
                distorted(ofBank, bank),
                transformer(ofBank, 1, turn + lag(" bank"))),
        remote);
  }

  /**
   * With the harmonics that a channel makes of its own fundamental. They are the same in every
   * capture, and so cancel in a difference. They fall with the order as those of a magnetising
   * current do.
   */
  private Spectrum distorted(String channel, Spectrum spectrum) {
    double most = bound(ErrorSource.INSTRUMENT, Tolerances.INSTRUMENT) * spectrum.phasor(1).abs();
    if (most == 0) {
      return spectrum;
    }
    SplittableRandom random = stream(ErrorSource.INSTRUMENT, "made by " + channel);
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>(spectrum.harmonics());
    for (Map.Entry<Integer, Harmonic> entry : harmonics.tailMap(2).entrySet()) {
      Harmonic own = entry.getValue();
      Phasor made =
          Phasor.polar(
              most
                  * Math.min(1, Math.pow(3.0 / entry.getKey(), 2))
                  * Math.sqrt(random.nextDouble()),
              uniform(random, Math.PI));
      double wander = Math.max(0, own.rms() * own.rms() - own.phasor().absSquared());
      Phasor phasor = own.phasor().plus(made);
      entry.setValue(
          new Harmonic(
              phasor, Math.sqrt(wander + phasor.absSquared()), own.noise(), own.rounding()));
    }
    return new Spectrum(harmonics, spectrum.dc(), spectrum.remainder());
  }

  /** A tabled value, somewhere within its last digits. */
  private Phasor rounded(String which, Harmonic value) {
    return sources.contains(ErrorSource.ROUNDING)
        ? rounded(stream(ErrorSource.ROUNDING, which), value)
        : value.phasor();
  }

  /**
   * A channel's gain at each order. Its response errs in step with the order up to that at which it
   * is stated, and beyond it by the given power: a voltage transformer nears its resonance by the
   * square.
   */
  private IntFunction<Phasor> transformer(String channel, int power, double turn) {
    Phasor rated =
        gain(
            ErrorSource.TRANSFORMERS,
            channel,
            bound(ErrorSource.TRANSFORMERS, Tolerances.TRANSFORMERS),
            RADIANS_PER_CLASS);
    double response = bound(ErrorSource.RESPONSE, Tolerances.RESPONSE);
    SplittableRandom random = stream(ErrorSource.RESPONSE, channel);
    double size = uniform(random, 1);
    double angle = uniform(random, 1);
    return order -> {
      double growth = (order - 1) / (Tolerances.RESPONSE_ORDER - 1);
      double reach =
          Math.min(
              Tolerances.WORST_RESPONSE,
              response * (growth > 1 ? Math.pow(growth, power) : growth));
      return rated.times(Phasor.polar(1 + size * reach, angle * reach + order * turn));
    };
  }

  /** A meter's voltage transformers are of one type, so its phases share their resonance. */
  private IntFunction<Phasor> voltageTransformer(String phase, String meter, double turn) {
    IntFunction<Phasor> channel = transformer(phase + " V" + meter, 2, turn);
    if (bound(ErrorSource.RESONANCE, Tolerances.VOLTAGE_RESPONSE) == 0) {
      return channel;
    }
    SplittableRandom random = stream(ErrorSource.RESONANCE, meter);
    double size = uniform(random, 1);
    double angle = uniform(random, 1);
    return order -> {
      double reach = Tolerances.voltageResponse(bounds.parameters(), order);
      return channel.apply(order).times(Phasor.polar(1 + size * reach, angle * reach));
    };
  }

  private Spectrum spectrum(String which, Spectrum spectrum, IntFunction<Phasor> gains) {
    SplittableRandom noise = stream(ErrorSource.NOISE, which);
    SplittableRandom rounding = stream(ErrorSource.ROUNDING, which);
    boolean noisy = acts(ErrorSource.NOISE);
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>(spectrum.harmonics());
    for (Map.Entry<Integer, Harmonic> entry : harmonics.entrySet()) {
      Harmonic harmonic = entry.getValue();
      Phasor phasor =
          rounded(rounding, harmonic)
              .plus(noisy ? gaussian(noise, harmonic.noise()) : Phasor.ZERO)
              .times(gains.apply(entry.getKey()));
      double wander = Math.max(0, harmonic.rms() * harmonic.rms() - harmonic.phasor().absSquared());
      entry.setValue(
          new Harmonic(phasor, Math.sqrt(wander + phasor.absSquared()), harmonic.noise()));
    }
    return new Spectrum(harmonics, spectrum.dc(), spectrum.remainder() * gains.apply(1).abs());
  }

  private Phasor rounded(SplittableRandom random, Harmonic value) {
    if (value.rounding().equals(Phasor.ZERO) || !acts(ErrorSource.ROUNDING)) {
      return value.phasor();
    }
    Phasor error =
        new Phasor(uniform(random, value.rounding().re()), uniform(random, value.rounding().im()));
    return value.phasor().plus(error.rotate(value.phasor().radians()));
  }

  private Phasor gain(ErrorSource source, String which, double bound, double radiansPerBound) {
    SplittableRandom random = stream(source, which);
    return bound == 0
        ? Phasor.ONE
        : Phasor.polar(1 + uniform(random, bound), uniform(random, bound * radiansPerBound));
  }

  private double bound(ErrorSource source, String parameter) {
    return bound(source, Tolerances.of(bounds.parameters(), parameter));
  }

  private double bound(ErrorSource source, double stated) {
    return stated > 0 && acts(source) ? stated : 0;
  }

  private boolean acts(ErrorSource source) {
    if (sources.contains(source) && !bounds.felt().contains(source)) {
      bounds.felt().add(source);
    }
    return sources.contains(source);
  }

  /** What stands for a party in the name of a stream, so that renaming it moves no interval. */
  private String seedOf(String party) {
    return bounds.seeds().getOrDefault(party, party);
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
