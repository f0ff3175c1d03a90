package org.harmoshare.signal.estimation;

import java.util.Collection;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/** Sums and averages of one value of each of some items. */
public final class Statistics {
  private Statistics() {}

  /** The mean of each value with so many on each side of it, as far as there are any. */
  public static double[] runningMeans(double[] values, int half) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    double[] means = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int from = Math.max(0, i - half);
      int to = Math.min(values.length, i + half + 1);
      means[i] = (sums[to] - sums[from]) / (to - from);
    }
    return means;
  }

  public static <T> Phasor sum(Collection<T> items, Function<T, Phasor> value) {
    return items.stream().map(value).reduce(Phasor.ZERO, Phasor::plus);
  }

  /** The arithmetic mean, which is not finite if there is no item. */
  public static <T> Phasor mean(Collection<T> items, Function<T, Phasor> value) {
    return sum(items, value).times(1.0 / items.size());
  }

  /** The nearest-rank median of the values that are not NaN; NaN if there is none. */
  public static <T> double median(Collection<T> items, ToDoubleFunction<T> value) {
    return Percentiles.of(items.stream().mapToDouble(value).toArray(), 50);
  }

  /** The median of the real parts, and that of the imaginary parts. */
  public static Phasor median(Collection<Phasor> values) {
    return new Phasor(median(values, Phasor::re), median(values, Phasor::im));
  }

  /** √Σx², by which orthogonal parts and independent errors add up. */
  public static <T> double rootSumSquare(Collection<T> items, ToDoubleFunction<T> value) {
    return Math.sqrt(items.stream().mapToDouble(value).reduce(0, (sum, x) -> sum + x * x));
  }
}
