package org.harmoshare.signal.estimation;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A result with its Monte Carlo samples. Sample i of any two results rests on the same errors, so a
 * function of several results is worked out sample by sample, with {@link #of(int, Function)}.
 *
 * @param value from the evidence as it was measured
 * @param samples none if the error is not known. They are not copied, and must not be changed.
 */
public record Sampled<T>(T value, List<T> samples) {
  /** A value that has no samples. */
  public static <T> Sampled<T> exact(T value) {
    return new Sampled<>(value, List.of());
  }

  /** A number with an array of samples. */
  public static Sampled<Double> of(double value, double[] samples) {
    return stored(value, samples.length, index -> samples[index]);
  }

  /** A value whose samples stay in their own compact store, and are read from it by their index. */
  public static <T> Sampled<T> stored(T value, int count, IntFunction<T> sample) {
    return new Sampled<>(value, new LazyList<>(count, sample));
  }

  /** Works a result out on the evidence as it was measured, and in the first so many samples. */
  public static <T> Sampled<T> of(int count, Function<Sample, T> result) {
    return new Sampled<>(
        result.apply(Sample.NOMINAL), Sample.first(count).stream().map(result).toList());
  }

  /** The result in one sample; the value itself if it has no such sample. */
  public T in(Sample sample) {
    return sample.pick(samples, value);
  }

  /** How many samples there are. */
  public int count() {
    return samples.size();
  }

  /** A function of the value, and of each sample. */
  public <R> Sampled<R> map(Function<? super T, R> function) {
    return of(count(), sample -> function.apply(in(sample)));
  }
}
