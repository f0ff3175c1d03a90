package org.harmoshare.core.internal.findings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.harmoshare.core.internal.uncertainty.MonteCarlo;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sampled;
import org.jspecify.annotations.Nullable;

/** Impedances by some key: as a method found them, and in each joint Monte Carlo sample. */
public final class ImpedanceSamples<K> {
  private final Map<K, Phasor> values = new LinkedHashMap<>();

  /** Real and imaginary parts in turn, in single precision since there may be a million. */
  private final Map<K, float[]> samples = new ConcurrentHashMap<>();

  /** Leaves out one that is not finite. */
  public void put(K key, Phasor ohms) {
    if (ohms.isFinite()) {
      values.put(key, ohms);
    }
  }

  public @Nullable Phasor get(K key) {
    return values.get(key);
  }

  /** Each sample has its own place, so several threads may keep theirs at once. */
  public void keep(int index, ImpedanceSamples<K> sample) {
    sample.values.forEach(
        (key, ohms) -> {
          float[] parts = samples.computeIfAbsent(key, unused -> blank());
          parts[2 * index] = (float) ohms.re();
          parts[2 * index + 1] = (float) ohms.im();
        });
  }

  /** In the order in which they were found. A sample that did not give one is not finite. */
  public void forEach(BiConsumer<K, Sampled<Phasor>> action) {
    values.forEach(
        (key, ohms) -> {
          float[] parts = samples.getOrDefault(key, new float[0]);
          IntFunction<Phasor> sample = i -> new Phasor(parts[2 * i], parts[2 * i + 1]);
          action.accept(key, Sampled.stored(ohms, parts.length / 2, sample));
        });
  }

  private static float[] blank() {
    float[] parts = new float[2 * MonteCarlo.SAMPLES];
    Arrays.fill(parts, Float.NaN);
    return parts;
  }
}
