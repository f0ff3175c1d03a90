package org.harmoshare.core.internal.metering;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * The voltage of one phase and each party's current in it, as primary values.
 *
 * @param bank the switched bank's current, if that is metered
 * @param remote the voltage at each meter that is not on the PCC, by its party
 */
public record PhaseSpectra(
    Spectrum voltage,
    Map<String, Spectrum> currents,
    @Nullable Spectrum bank,
    Map<String, Spectrum> remote) {
  /** Metered currents that cancel to within this part of their size leave no branch unmetered. */
  private static final double BALANCE = 0.03;

  public Spectrum current(String party) {
    return Objects.requireNonNull(currents.get(party), party);
  }

  public Stream<Spectrum> all() {
    return Stream.of(Stream.of(voltage), currents.values().stream(), remote.values().stream())
        .flatMap(some -> some);
  }

  public boolean isSignificant(Quantity quantity, int order) {
    return (quantity == Quantity.VOLTAGE ? Stream.of(voltage) : currents.values().stream())
        .anyMatch(spectrum -> spectrum.isSignificant(order));
  }

  /** Whether the currents add up to nothing, so that every branch of the bus is metered. */
  public boolean isBalanced(Collection<Integer> orders) {
    double missing = 0;
    double size = 0;
    for (int order : orders) {
      missing += sum(order).abs();
      size += currents.values().stream().mapToDouble(current -> current.phasor(order).abs()).sum();
    }
    return remote.isEmpty() && missing < BALANCE * size;
  }

  /** The sum of the currents. */
  public Phasor sum(int order) {
    return Statistics.sum(currents.values(), current -> current.phasor(order));
  }
}
