package org.harmoshare.core.internal;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/** One phase of a measurement, as a method sees it. */
record PhaseCapture(
    String source,
    OptionalDouble frequency,
    Spectrum voltage,
    Map<String, Spectrum> currents,
    Clock clock,
    Function<String, Optional<Waveform>> waveforms)
    implements Capture {

  /** Metered currents that cancel to within this part of their size leave no branch unmetered. */
  private static final double BALANCE = 0.03;

  @Override
  public Spectrum current(String party) {
    return Objects.requireNonNull(currents.get(party), party);
  }

  @Override
  public Optional<Waveform> waveform(String party) {
    return waveforms.apply(party);
  }

  Stream<Spectrum> spectra() {
    return Stream.concat(Stream.of(voltage), currents.values().stream());
  }

  boolean isSignificant(Quantity quantity, int order) {
    return quantity == Quantity.VOLTAGE
        ? voltage.isSignificant(order)
        : currents.values().stream().anyMatch(current -> current.isSignificant(order));
  }

  /** Whether the currents add up to nothing, so that every branch of the bus is metered. */
  boolean isBalanced(Collection<Integer> orders) {
    double missing = 0;
    double size = 0;
    for (int order : orders) {
      missing +=
          currents.values().stream()
              .map(current -> current.phasor(order))
              .reduce(Phasor.ZERO, Phasor::plus)
              .abs();
      size += currents.values().stream().mapToDouble(current -> current.phasor(order).abs()).sum();
    }
    return missing < BALANCE * size;
  }
}
