package org.harmoshare.core.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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
    Map<String, Spectrum> currents = new LinkedHashMap<>();
    parties().forEach(party -> currents.put(party, spectrum(wiring.current(party, phase))));
    Double frequency = spectra.frequency();
    return new PhaseCapture(
        imported.source(),
        frequency == null ? OptionalDouble.empty() : OptionalDouble.of(frequency),
        spectrum(wiring.voltage(phase)),
        currents,
        new Clock(spectra.clock().time(), spectra.clock().radians() + turn()),
        party -> waveform(List.of(wiring.voltage(phase), wiring.current(party, phase))));
  }

  private Spectrum spectrum(Wiring.Tap tap) {
    return spectra.spectra().get(tap.channel()).times(tap.gain()).advance(-turn());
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
