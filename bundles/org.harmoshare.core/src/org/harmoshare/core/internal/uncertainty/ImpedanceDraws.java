package org.harmoshare.core.internal.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;

/**
 * Keeps the impedances that a method reports in each draw of all the errors, so that they can carry
 * over.
 */
public final class ImpedanceDraws {
  private record Place(String party, Side side, String phase, int order, boolean zeroSequence) {
    static Place of(Allocation.Impedance impedance, boolean zeroSequence) {
      return new Place(
          impedance.party(), impedance.side(), impedance.phase(), impedance.order(), zeroSequence);
    }
  }

  /** Real and imaginary parts in turn. */
  private final Map<Place, float[]> byPlace = new ConcurrentHashMap<>();

  private final Map<Allocation.Impedance, float[]> byValue = new ConcurrentHashMap<>();

  /** Makes room for those that were found on the evidence as it was measured. */
  public void expect(List<Allocation.Impedance> found, boolean zeroSequence) {
    for (Allocation.Impedance impedance : found) {
      float[] values = new float[2 * MonteCarlo.SAMPLES];
      Arrays.fill(values, Float.NaN);
      byPlace.put(Place.of(impedance, zeroSequence), values);
      byValue.put(impedance, values);
    }
  }

  public void add(Perturbation errors, List<Allocation.Impedance> drawn, boolean zeroSequence) {
    for (Allocation.Impedance impedance :
        errors.jointIndex().isPresent() ? drawn : List.<Allocation.Impedance>of()) {
      float[] values = byPlace.get(Place.of(impedance, zeroSequence));
      if (values != null) {
        values[2 * errors.jointIndex().getAsInt()] = (float) impedance.value().re();
        values[2 * errors.jointIndex().getAsInt() + 1] = (float) impedance.value().im();
      }
    }
  }

  /** None for an impedance that was not expected, or that no draw gave. */
  public List<Phasor> of(Allocation.Impedance impedance) {
    float[] values = byValue.getOrDefault(impedance, new float[0]);
    List<Phasor> draws =
        IntStream.range(0, values.length / 2)
            .mapToObj(i -> new Phasor(values[2 * i], values[2 * i + 1]))
            .toList();
    return draws.stream().anyMatch(Phasor::isFinite) ? draws : List.of();
  }
}
