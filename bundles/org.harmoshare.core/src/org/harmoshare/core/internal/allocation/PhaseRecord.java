package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.History;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.spectral.SpectrumAverage;

/**
 * One phase of a measurement through its probes: as a whole, step by step, or between two times.
 */
final class PhaseRecord {
  private final Metered metered;
  private final String phase;
  private final List<History.Step> steps;
  private final Map<List<Double>, PhaseCapture> parts = new ConcurrentHashMap<>();

  PhaseRecord(Metered metered, String phase) {
    this.metered = metered;
    this.phase = phase;
    History history = metered.spectra().history();
    steps = history == null ? List.of() : history.steps();
  }

  String phase() {
    return phase;
  }

  String source() {
    return metered.imported().source();
  }

  PhaseCapture whole() {
    Spectra spectra = metered.spectra();
    Double frequency = spectra.frequency();
    double duration =
        metered.imported().recording() instanceof Waveform waveform ? waveform.span() : 0;
    return capture(
        spectra.spectra()::get,
        0,
        duration,
        frequency == null ? OptionalDouble.empty() : OptionalDouble.of(frequency),
        spectra.clock());
  }

  /** Each is made when it is asked for. */
  List<PhaseCapture> steps() {
    return new AbstractList<>() {
      @Override
      public PhaseCapture get(int index) {
        History.Step step = steps.get(index);
        return capture(
            step::spectrum,
            start(step),
            step.duration(),
            OptionalDouble.of(step.frequency()),
            step.clock());
      }

      @Override
      public int size() {
        return steps.size();
      }
    };
  }

  /** The mean of the steps whose middles lie between two times. */
  PhaseCapture part(double from, double to) {
    return parts.computeIfAbsent(List.of(from, to), unused -> averaged(from, to));
  }

  private PhaseCapture averaged(double from, double to) {
    List<History.Step> inside = new ArrayList<>();
    for (History.Step step : steps) {
      double middle = start(step) + step.duration() / 2;
      if (middle > from && middle < to) {
        inside.add(step);
      }
    }
    if (inside.isEmpty()) {
      throw new BadInputException(
          source(),
          tr(
              "no analysis window lies between {0} and {1} s. A record needs a second or more to be cut into parts.",
              from, to));
    }
    return capture(
        channel -> mean(inside, channel),
        from,
        to - from,
        inside.stream().mapToDouble(History.Step::frequency).average(),
        inside.get(0).clock());
  }

  private static Spectrum mean(List<History.Step> steps, int channel) {
    SpectrumAverage average = new SpectrumAverage();
    steps.forEach(step -> average.add(step.spectrum(channel), step.duration()));
    return average.mean();
  }

  Optional<Waveform> waveform(String party) {
    return metered.waveform(phase, party);
  }

  private double start(History.Step step) {
    return step.clock().time()
        - ((Waveform) metered.imported().recording()).segments().get(0).start();
  }

  private PhaseCapture capture(
      IntFunction<Spectrum> channels,
      double start,
      double duration,
      OptionalDouble frequency,
      Clock clock) {
    return new PhaseCapture(
        this,
        start,
        duration,
        frequency,
        metered.phase(phase, channels),
        new Clock(clock.time(), clock.radians() + metered.turn()),
        null);
  }
}
