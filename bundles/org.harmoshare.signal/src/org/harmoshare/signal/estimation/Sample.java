package org.harmoshare.signal.estimation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;

/**
 * One Monte Carlo sample of all the errors, or {@link #NOMINAL}. It is the one source of their
 * random numbers, which depend only on the sample's number and on the error's name. A study
 * therefore repeats exactly, on any number of cores and in whatever order its errors are asked for.
 */
public final class Sample {
  /** The evidence as it was measured, with every error at zero. */
  public static final Sample NOMINAL = new Sample(OptionalInt.empty());

  /** The multiplier of the 64-bit Fowler-Noll-Vo hash, which turns a name into a seed. */
  private static final long FNV_PRIME = 0x100000001b3L;

  private final OptionalInt index;

  private Sample(OptionalInt index) {
    this.index = index;
  }

  /** The sample with that index, from 0. */
  public static Sample at(int index) {
    return new Sample(OptionalInt.of(index));
  }

  /** The samples with the indices from 0 up to {@code count}. */
  public static List<Sample> first(int count) {
    return IntStream.range(0, count).mapToObj(Sample::at).toList();
  }

  /** A circular complex Gaussian value with a mean of 0, whose RMS length is {@code rms}. */
  public static Phasor complexGaussian(RandomGenerator random, double rms) {
    return new Phasor(random.nextGaussian(), random.nextGaussian()).times(rms * Math.sqrt(0.5));
  }

  /** The named error, as a complex Gaussian value of that RMS length; 0 for {@link #NOMINAL}. */
  public Phasor complexGaussian(String error, double rms) {
    return random(error).map(random -> complexGaussian(random, rms)).orElse(Phasor.ZERO);
  }

  /** The random numbers of the named error, from their start; nothing for {@link #NOMINAL}. */
  public Optional<RandomGenerator> random(String error) {
    if (index.isEmpty()) {
      return Optional.empty();
    }
    long hash = scrambled(index.getAsInt());
    for (int i = 0; i < error.length(); i++) {
      hash = (hash ^ error.charAt(i)) * FNV_PRIME;
    }
    return Optional.of(new SplittableRandom(scrambled(hash)));
  }

  /** This sample's own among those of a result, or {@code nominal} if it has none there. */
  <T> T pick(List<T> samples, T nominal) {
    int own = index.orElse(samples.size());
    return own < samples.size() ? samples.get(own) : nominal;
  }

  /** Neighbouring numbers must not give related seeds. */
  private static long scrambled(long number) {
    return new SplittableRandom(number).nextLong();
  }
}
