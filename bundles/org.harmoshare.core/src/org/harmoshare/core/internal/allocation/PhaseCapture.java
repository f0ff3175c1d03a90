package org.harmoshare.core.internal.allocation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.harmoshare.core.internal.metering.PhaseSpectra;
import org.harmoshare.core.internal.uncertainty.Perturbation;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.recording.Status;
import org.harmoshare.core.recording.Waveform;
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
    PhaseSpectra spectra,
    Clock clock,
    @Nullable Perturbation perturbation)
    implements Capture {

  @Override
  public String source() {
    return record.source();
  }

  @Override
  public Spectrum current(String party) {
    return spectra.current(party);
  }

  @Override
  public Spectrum voltage() {
    return spectra.voltage();
  }

  @Override
  public Spectrum voltage(String party) {
    return spectra.remote().getOrDefault(party, voltage());
  }

  @Override
  public Optional<Spectrum> bankCurrent() {
    return Optional.ofNullable(spectra.bank());
  }

  @Override
  public List<Capture> cycles(double from, double to) {
    return Collections.unmodifiableList(record.cycles(from, to));
  }

  @Override
  public List<Status> statuses() {
    return record.statuses();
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
    return perturbation == null ? part : part.with(perturbation, from + " to " + to);
  }

  /** With one sample of errors. {@code which} tells this capture from any other in the same run. */
  PhaseCapture with(Perturbation errors, String which) {
    PhaseSpectra read = errors.apply(which, record.phase(), spectra);
    return new PhaseCapture(record, start, duration, frequency, read, clock, errors);
  }
}
