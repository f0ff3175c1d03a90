package org.harmoshare.core.recording;

import java.util.List;
import org.harmoshare.signal.Spectrum;

/**
 * Phasors by order: voltages and currents, or impedances.
 *
 * @param spectra one for each channel
 */
public record PhasorTable(List<Channel> channels, List<Spectrum> spectra) implements Recording {
  /** Copies the lists. */
  public PhasorTable {
    channels = List.copyOf(channels);
    spectra = List.copyOf(spectra);
  }

  @Override
  public long length() {
    return spectra.stream()
        .flatMap(spectrum -> spectrum.harmonics().keySet().stream())
        .distinct()
        .count();
  }
}
