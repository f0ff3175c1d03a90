package org.harmoshare.core.internal;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.harmoshare.core.History;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;

/** A measurement that has been read, wired and analysed. */
record Metered(Imported imported, Wiring wiring, Spectra spectra) {
  List<String> phases() {
    return List.copyOf(wiring.voltages().keySet());
  }

  List<String> parties() {
    return List.copyOf(wiring.currents().keySet());
  }

  PhaseCapture capture(String phase) {
    Double frequency = spectra.frequency();
    return capture(
        phase,
        spectra.spectra()::get,
        frequency == null ? OptionalDouble.empty() : OptionalDouble.of(frequency),
        spectra.clock());
  }

  /** The steps of a long record, each made when it is asked for. */
  List<PhaseCapture> steps(String phase) {
    History history = spectra.history();
    List<History.Step> steps = history == null ? List.of() : history.steps();
    return new AbstractList<>() {
      @Override
      public PhaseCapture get(int index) {
        History.Step step = steps.get(index);
        return capture(phase, step::spectrum, OptionalDouble.of(step.frequency()), step.clock());
      }

      @Override
      public int size() {
        return steps.size();
      }
    };
  }

  private PhaseCapture capture(
      String phase, IntFunction<Spectrum> channels, OptionalDouble frequency, Clock clock) {
    Function<Wiring.Tap, Spectrum> tapped =
        tap -> {
          Spectrum primary =
              tap.gain() == 1
                  ? channels.apply(tap.channel())
                  : channels.apply(tap.channel()).times(tap.gain());
          return turn() == 0 ? primary : primary.advance(-turn());
        };
    Map<String, Spectrum> currents = new LinkedHashMap<>();
    parties().forEach(party -> currents.put(party, tapped.apply(wiring.current(party, phase))));
    return new PhaseCapture(
        imported.source(),
        frequency,
        tapped.apply(wiring.voltage(phase)),
        currents,
        new Clock(clock.time(), clock.radians() + turn()),
        party -> waveform(List.of(wiring.voltage(phase), wiring.current(party, phase))));
  }

  /** Angles refer to the true voltage, which is opposite to that of a reversed probe. */
  private double turn() {
    Wiring.Tap reference = wiring.reference();
    return reference.gain() < 0 && spectra.spectra().get(reference.channel()).has(1) ? Math.PI : 0;
  }

  private Optional<Waveform> waveform(List<Wiring.Tap> taps) {
    if (!(imported.recording() instanceof Waveform all)) {
      return Optional.empty();
    }
    return Optional.of(
        all.through(
            taps.stream().map(tap -> all.channels().get(tap.channel())).toList(),
            reader -> new TappedReader(reader, all.channels().size(), taps)));
  }
}
