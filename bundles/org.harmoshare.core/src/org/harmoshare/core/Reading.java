package org.harmoshare.core;

import java.util.List;
import java.util.Optional;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.signal.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * A measurement as far as it could be read.
 *
 * @param imported the whole recording; null if it could not be opened
 * @param spectra of the measurement's interval, before probe ratios; null if it could not be
 *     analysed
 * @param fault why not; empty if all went well
 */
public record Reading(
    Measurement measurement,
    @Nullable Imported imported,
    @Nullable Spectra spectra,
    List<String> warnings,
    String fault) {
  /** The samples, if the recording has any. */
  public Optional<Waveform> waveform() {
    return imported != null && imported.recording() instanceof Waveform waveform
        ? Optional.of(waveform)
        : Optional.empty();
  }

  /** Whether {@link #trend} has anything. */
  public boolean hasTrend() {
    return (imported != null && imported.recording() instanceof Trend)
        || (spectra != null && spectra.history() != null);
  }

  /** The harmonics over time: a meter's log, or the analysis of a long waveform. */
  public Optional<Trend> trend() {
    return imported != null && imported.recording() instanceof Trend logged
        ? Optional.of(logged)
        : Optional.ofNullable(spectra).map(Spectra::history).map(History::timeline);
  }

  /** The names of all channels but impedances. */
  public List<String> electricalChannels() {
    return imported == null
        ? List.of()
        : imported.channels().stream()
            .filter(channel -> !channel.unit().equals("Ω"))
            .map(Channel::name)
            .toList();
  }

  /** The factor that makes a channel primary and rightly directed. */
  public double gain(String channel) {
    return Cases.probes(measurement).stream()
        .filter(probe -> probe.getChannel().equalsIgnoreCase(channel))
        .findFirst()
        .map(probe -> probe.isReversed() ? -probe.getRatio() : probe.getRatio())
        .orElse(1.0);
  }

  /** The harmonics of a channel, through its probe. */
  public Optional<Spectrum> spectrum(String channel) {
    return spectra == null || imported == null || !electricalChannels().contains(channel)
        ? Optional.empty()
        : Optional.of(spectra.spectra().get(imported.channel(channel)).times(gain(channel)));
  }

  /** A channel's unit, which for one on a current probe is the ampere. */
  public String unit(String channel) {
    boolean current =
        measurement.getFeeders().stream()
            .flatMap(feeder -> feeder.getProbes().stream())
            .anyMatch(probe -> probe.getChannel().equalsIgnoreCase(channel));
    return current
        ? "A"
        : imported == null ? "" : imported.channels().get(imported.channel(channel)).unit();
  }
}
