package org.harmoshare.core.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * One phase of a measurement, or a part of it, as a method sees it.
 *
 * @param record the measurement that it comes from
 * @param perturbation the errors that have been put on it
 */
record PhaseCapture(
    PhaseRecord record,
    double start,
    double duration,
    OptionalDouble frequency,
    Spectrum voltage,
    Map<String, Spectrum> currents,
    Clock clock,
    @Nullable Perturbation perturbation)
    implements Capture {

  /** Metered currents that cancel to within this part of their size leave no branch unmetered. */
  private static final double BALANCE = 0.03;

  @Override
  public String source() {
    return record.source();
  }

  @Override
  public Spectrum current(String party) {
    return Objects.requireNonNull(currents.get(party), party);
  }

  @Override
  public Optional<Waveform> waveform(String party) {
    return record.waveform(party);
  }

  @Override
  public List<Capture> steps() {
    return Collections.unmodifiableList(record.steps());
  }

  @Override
  public Capture part(double from, double to) {
    PhaseCapture part = record.part(from, to);
    return perturbation == null ? part : perturbation.apply(from + " to " + to, part);
  }

  PhaseCapture with(Spectrum otherVoltage, Map<String, Spectrum> otherCurrents, Perturbation by) {
    return new PhaseCapture(
        record, start, duration, frequency, otherVoltage, otherCurrents, clock, by);
  }

  Stream<Spectrum> spectra() {
    return Stream.concat(Stream.of(voltage), currents.values().stream());
  }

  boolean isSignificant(Quantity quantity, int order) {
    return (quantity == Quantity.VOLTAGE ? Stream.of(voltage) : currents.values().stream())
        .anyMatch(spectrum -> spectrum.isSignificant(order));
  }

  /** Whether the currents add up to nothing, so that every branch of the bus is metered. */
  boolean isBalanced(Collection<Integer> orders) {
    double missing = 0;
    double size = 0;
    for (int order : orders) {
      missing += sum(order).abs();
      size += currents.values().stream().mapToDouble(current -> current.phasor(order).abs()).sum();
    }
    return missing < BALANCE * size;
  }

  Phasor sum(int order) {
    return currents.values().stream()
        .map(current -> current.phasor(order))
        .reduce(Phasor.ZERO, Phasor::plus);
  }
}
