package org.harmoshare.core.compliance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Spectrum;

/** The readings that count, and how many were left out for each cause. */
public final class ValidReadings {

  /** A reading is incomplete without an order that is usually this part of the fundamental. */
  private static final double MATERIAL = 0.005;

  private final TenMinuteValues values;
  private final Spectra spectra;
  private final BitSet flagged = new BitSet();
  private final BitSet outages = new BitSet();
  private final BitSet incomplete = new BitSet();

  public ValidReadings(TenMinuteValues values, Spectra spectra, List<Integer> voltages) {
    this.values = values;
    this.spectra = spectra;
    all().filter(values::isFlagged).forEach(flagged::set);
    for (int channel : voltages) {
      outages.or(Outages.of(values.trend(), channel, values.levels(channel), values.isLogged()));
      incomplete.or(incomplete(channel));
    }
    outages.andNot(flagged);
    incomplete.andNot(flagged);
    incomplete.andNot(outages);
  }

  public int[] indices() {
    return all().filter(i -> !flagged.get(i) && !outages.get(i) && !incomplete.get(i)).toArray();
  }

  /** Those for which a current has its values too. */
  public int[] with(int current) {
    BitSet lacking = incomplete(current);
    return Arrays.stream(indices()).filter(i -> !lacking.get(i)).toArray();
  }

  /**
   * For each of some orders that is a main or a material one of a channel, the readings in which it
   * is zero or frozen.
   */
  public SortedMap<Integer, BitSet> stuck(int channel, Set<Integer> orders) {
    StuckOrders stuck = new StuckOrders(values, channel);
    Set<Integer> material = material(channel);
    IntPredicate main = order -> order == 5 || order == 7;
    return new TreeMap<>(
        values.trend().orders(channel).parallelStream()
            .filter(
                order -> orders.contains(order) && (main.test(order) || material.contains(order)))
            .collect(Collectors.toMap(order -> order, order -> stuck.of(order, main.test(order)))));
  }

  public int flagged() {
    return flagged.cardinality();
  }

  public int outages() {
    return outages.cardinality();
  }

  public int incomplete() {
    return incomplete.cardinality();
  }

  /** Whether a reading is left out because the supply was disturbed, as the standards ask. */
  public boolean isDisturbed(int reading) {
    return flagged.get(reading) || outages.get(reading);
  }

  private IntStream all() {
    return IntStream.range(0, (int) values.trend().length());
  }

  /** The orders that are usually large enough to be missed. Some meters leave the others blank. */
  public SortedSet<Integer> material(int channel) {
    Spectrum usual = spectra.spectra().get(channel);
    SortedSet<Integer> orders = new TreeSet<>(usual.harmonics().keySet());
    double base = usual.harmonic(1).rms();
    orders.removeIf(order -> base == 0 || usual.harmonic(order).rms() < MATERIAL * base);
    return orders;
  }

  private BitSet incomplete(int channel) {
    Trend trend = values.trend();
    List<Set<Integer>> needed = new ArrayList<>(List.of(trend.orders(channel)));
    material(channel).forEach(order -> needed.add(Set.of(order)));
    BitSet lacking = new BitSet();
    for (Set<Integer> anyOf : needed) {
      double[] sizes = trend.magnitudes(channel, anyOf);
      all().filter(i -> Double.isNaN(sizes[i])).forEach(lacking::set);
    }
    return lacking;
  }
}
