package org.harmoshare.core.internal.metering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.harmoshare.core.internal.spectra.LevelStep;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.measurements.DataQuality;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.spectral.CycleFit;

/** A measurement that has been read, wired and analysed. */
public record Metered(Imported imported, Wiring wiring, Spectra spectra) {
  public List<String> phases() {
    return List.copyOf(wiring.voltages().keySet());
  }

  public boolean isTrend() {
    return imported.recording() instanceof Trend;
  }

  public List<String> parties() {
    return List.copyOf(wiring.currents().keySet());
  }

  /** A party's probes, by phase. */
  public List<Wiring.Tap> currents(String party) {
    return phases().stream().map(phase -> wiring.current(party, phase)).toList();
  }

  public Channel channel(Wiring.Tap tap) {
    return imported.channels().get(tap.channel());
  }

  /** Whether a dip or a swell is in the figures, as in a record too short to leave it out. */
  public boolean isDisturbed() {
    Double frequency = spectra.frequency();
    List<Integer> voltages = wiring.voltages().values().stream().map(Wiring.Tap::channel).toList();
    return frequency != null
        && imported.recording() instanceof Waveform waveform
        && LevelStep.find(waveform, voltages, frequency).isPresent();
  }

  /** Whether a voltage or one of a party's currents is cut flat. */
  public boolean isClipped(String party) {
    List<String> clipped = spectra.quality().channels(DataQuality.Kind.CLIPPED);
    return Stream.concat(
            wiring.voltages().values().stream(),
            wiring.currents().getOrDefault(party, Collections.emptySortedMap()).values().stream())
        .anyMatch(tap -> clipped.contains(channel(tap).name()));
  }

  /** One phase over the whole measurement. */
  public PhaseSpectra phase(String phase) {
    return phase(phase, spectra.spectra()::get);
  }

  /** One phase, from the spectra that the channels have over some part of the measurement. */
  public PhaseSpectra phase(String phase, IntFunction<Spectrum> channels) {
    Map<String, Spectrum> currents = new LinkedHashMap<>();
    Map<String, Spectrum> remote = new LinkedHashMap<>();
    for (String party : parties()) {
      currents.put(party, primary(wiring.current(party, phase), channels));
    }
    // Meters on different buses seldom share a clock, so each refers to its own voltage.
    for (String party : wiring.remote().keySet()) {
      Wiring own = wiring.alone(party);
      double turn = -primary(own.reference(), channels).phasor(1).radians();
      remote.put(party, primary(own.voltage(phase), channels).advance(turn));
      currents.computeIfPresent(party, (same, current) -> current.advance(turn));
    }
    Wiring.Tap bank = wiring.bank().get(phase);
    return new PhaseSpectra(
        primary(wiring.voltage(phase), channels),
        currents,
        bank == null ? null : primary(bank, channels),
        remote);
  }

  /** Angles refer to the true voltage, which is this many radians from what its probe records. */
  public double turn() {
    Wiring.Tap reference = wiring.reference();
    return reference.gain() < 0 && spectra.spectra().get(reference.channel()).has(1) ? Math.PI : 0;
  }

  /**
   * The cycles of a phase between two times, in seconds from the start of the record; none unless
   * it is a waveform.
   */
  public List<CycleFit.Cycle> cycles(String phase, double from, double to) {
    Double frequency = spectra.frequency();
    if (frequency == null || !(imported.recording() instanceof Waveform waveform)) {
      return List.of();
    }
    List<Wiring.Tap> taps = new ArrayList<>(List.of(wiring.reference(), wiring.voltage(phase)));
    Optional.ofNullable(wiring.bank().get(phase)).ifPresent(taps::add);
    parties().forEach(party -> taps.add(wiring.current(party, phase)));
    wiring.remote().values().forEach(meter -> taps.addAll(meter.voltages().values()));
    List<Integer> channels = taps.stream().map(Wiring.Tap::channel).toList();
    return SpectralAnalysis.cycles(waveform, channels, frequency, from, to);
  }

  /** The samples of a phase's voltage and of a party's current in it; nothing for a table. */
  public Optional<Waveform> waveform(String phase, String party) {
    if (!(imported.recording() instanceof Waveform all)) {
      return Optional.empty();
    }
    List<Wiring.Tap> taps = List.of(wiring.voltage(phase), wiring.current(party, phase));
    List<Channel> channels = taps.stream().map(this::channel).toList();
    double[][] weights = new double[taps.size()][all.channels().size()];
    for (int t = 0; t < taps.size(); t++) {
      weights[t][taps.get(t).channel()] = taps.get(t).gain();
    }
    return Optional.of(all.mixed(channels, weights));
  }

  private Spectrum primary(Wiring.Tap tap, IntFunction<Spectrum> channels) {
    Spectrum recorded = channels.apply(tap.channel());
    Spectrum primary = tap.gain() == 1 ? recorded : recorded.times(tap.gain());
    return turn() == 0 ? primary : primary.advance(-turn());
  }
}
