package org.harmoshare.core.compliance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.harmoshare.core.measurements.Spectra;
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
    SortedMap<Integer, BitSet> found = new TreeMap<>();
    for (int order : values.trend().orders(channel)) {
      boolean main = order == 5 || order == 7;
      if (orders.contains(order) && (main || material.contains(order))) {
        found.put(order, stuck.of(order, main));
      }
    }
    return found;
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
    Set<Integer> orders = values.trend().orders(channel);
    Set<Integer> material = material(channel);
    BitSet lacking = new BitSet();
    for (int i = 0; i < values.trend().length(); i++) {
      lacking.set(i, Double.isNaN(values.trend().magnitude(channel, orders, i)));
      for (int order : material) {
        if (Double.isNaN(values.trend().magnitude(channel, order, i))) {
          lacking.set(i);
        }
      }
    }
    return lacking;
  }
}
