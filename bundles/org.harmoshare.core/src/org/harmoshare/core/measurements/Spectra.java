package org.harmoshare.core.measurements;

import java.util.List;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.signal.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * The harmonics of a recording's channels. Angles refer to the instant at which the reference
 * channel's fundamental peaks; a table without that fundamental keeps its own angles.
 *
 * @param frequency the measured fundamental in hertz; null for a table
 * @param spectra one for each channel
 * @param angles false for a meter's trend, which has magnitudes alone
 * @param clock ties the angles to the recorder's clock
 * @param history null unless this is a waveform of a second or more
 * @param quality of the data that these come from
 */
public record Spectra(
    @Nullable Double frequency,
    List<Channel> channels,
    List<Spectrum> spectra,
    boolean angles,
    Clock clock,
    @Nullable History history,
    List<String> warnings,
    DataQuality quality) {
  /** Copies the lists. */
  public Spectra {
    channels = List.copyOf(channels);
    spectra = List.copyOf(spectra);
    warnings = List.copyOf(warnings);
  }

  /** Of phasors that were given, and not measured, so that no fault can be found in them. */
  public static Spectra of(PhasorTable table, boolean angles, Clock clock, List<String> warnings) {
    return new Spectra(
        null, table.channels(), table.spectra(), angles, clock, null, warnings, DataQuality.SOUND);
  }
}
