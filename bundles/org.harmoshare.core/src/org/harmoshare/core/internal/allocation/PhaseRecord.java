package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.PhaseSpectra;
import org.harmoshare.core.measurements.History;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.recording.Status;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.LazyList;
import org.harmoshare.signal.spectral.CycleFit;
import org.harmoshare.signal.spectral.SpectrumAverage;
import org.harmoshare.signal.stream.Interval;
import org.jspecify.annotations.Nullable;

/**
 * One phase of a measurement through its probes: as a whole, step by step, or between two times.
 */
final class PhaseRecord {
  /** A part that holds fewer steps than this is made from its cycles instead. */
  private static final int FEWEST_STEPS = 3;

  /**
   * A part that is longer than so many seconds never is, since its cycles would fill the memory.
   */
  private static final double LONGEST_BY_CYCLES = 10;

  /** Times are stated to a hundredth of a second. */
  private static final double ROUNDING = 0.011;

  private final Metered metered;
  private final String phase;
  private final List<Interval> steps;
  private final Map<List<Double>, PhaseCapture> parts = new ConcurrentHashMap<>();
  private @Nullable CoherentMean coherent;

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

  /** A record that stands {@code alone} is shared out as it is, and is no state of a test. */
  PhaseCapture whole(boolean alone) {
    Spectra spectra = metered.spectra();
    Double frequency = spectra.frequency();

    return capture(
        alone ? coherent().spectra() : metered.phase(phase),
        0,
        span(),
        frequency == null ? OptionalDouble.empty() : OptionalDouble.of(frequency),
        spectra.clock());
  }

  /** In seconds; 0 for a table. */
  double span() {
    return metered.imported().recording() instanceof Waveform waveform ? waveform.span() : 0;
  }

  /** The orders at which a current comes and goes. */
  Set<Integer> unsteady() {
    return coherent().unsteady();
  }

  private synchronized CoherentMean coherent() {
    if (coherent == null) {
      coherent = new CoherentMean(metered.phase(phase), this);
    }
    return coherent;
  }

  List<PhaseCapture> cycles(double from, double to) {
    List<CycleFit.Cycle> cycles = metered.cycles(phase, from, to);
    return new LazyList<>(cycles.size(), index -> capture(cycles.get(index)));
  }

  List<Status> statuses() {
    return metered.imported().recording() instanceof Waveform waveform
        ? waveform.later(-origin()).statuses()
        : List.of();
  }

  /** Each is made when it is asked for. */
  List<PhaseCapture> steps() {
    return new LazyList<>(steps.size(), index -> capture(steps.get(index)));
  }

  /** The mean of the steps, or else of the cycles, between two times. */
  PhaseCapture part(double from, double to) {
    return parts.computeIfAbsent(List.of(from, to), unused -> averaged(from, to));
  }

  private PhaseCapture averaged(double from, double to) {
    Predicate<Interval> within =
        step -> start(step) > from - ROUNDING && start(step) + step.duration() < to + ROUNDING;
    List<PhaseCapture> inside = steps.stream().filter(within).map(this::capture).toList();
    if (inside.size() < FEWEST_STEPS && to - from <= LONGEST_BY_CYCLES) {
      inside = List.copyOf(cycles(from, to));
    }
    if (inside.isEmpty()) {
      throw new BadInputException(
          source(), tr("no whole cycle or analysis window lies between {0} and {1} s.", from, to));
    }
    Map<String, Spectrum> currents = new LinkedHashMap<>();
    for (String party : metered.parties()) {
      currents.put(party, mean(inside, piece -> piece.current(party)));
    }
    Map<String, Spectrum> remote = new LinkedHashMap<>();
    for (String party : metered.wiring().remote().keySet()) {
      remote.put(party, mean(inside, piece -> piece.voltage(party)));
    }
    PhaseCapture first = inside.get(0);
    return new PhaseCapture(
        this,
        from,
        to - from,
        inside.stream().flatMapToDouble(piece -> piece.frequency().stream()).average(),
        new PhaseSpectra(
            mean(inside, PhaseCapture::voltage),
            currents,
            first.bankCurrent().isEmpty()
                ? null
                : mean(inside, piece -> piece.bankCurrent().orElseThrow()),
            remote),
        first.clock(),
        null);
  }

  private static Spectrum mean(
      List<PhaseCapture> pieces, Function<PhaseCapture, Spectrum> channel) {
    SpectrumAverage average = new SpectrumAverage();
    pieces.forEach(piece -> average.add(channel.apply(piece), piece.duration()));
    return average.mean();
  }

  Optional<Waveform> waveform(String party) {
    return metered.waveform(phase, party);
  }

  private double start(Interval step) {
    return step.start() - origin();
  }

  /** The start of the record, on the recorder's clock. */
  private double origin() {
    return ((Waveform) metered.imported().recording()).segments().get(0).start();
  }

  private PhaseCapture capture(Interval step) {
    return capture(
        metered.phase(phase, step::spectrum),
        start(step),
        step.duration(),
        OptionalDouble.of(step.frequency()),
        new Clock(step.start(), step.angle()));
  }

  private PhaseCapture capture(CycleFit.Cycle cycle) {
    double period = 1 / cycle.frequency();
    return capture(
        metered.phase(phase, cycle::spectrum),
        cycle.middle() - period / 2,
        period,
        OptionalDouble.of(cycle.frequency()),
        new Clock(origin() + cycle.middle(), cycle.angle()));
  }

  private PhaseCapture capture(
      PhaseSpectra spectra, double start, double duration, OptionalDouble frequency, Clock clock) {
    Clock turned = new Clock(clock.time(), clock.radians() + metered.turn());
    return new PhaseCapture(this, start, duration, frequency, spectra, turned, null);
  }
}
