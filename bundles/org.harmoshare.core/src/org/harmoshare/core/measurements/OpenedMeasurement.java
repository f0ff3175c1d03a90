package org.harmoshare.core.measurements;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.signal.Phasor;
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
public record OpenedMeasurement(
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

  /** Whether this is a table of impedances, and no recording. */
  public boolean isImpedances() {
    return imported != null && electricalChannels().isEmpty();
  }

  /**
   * The index of the channel of the first PCC voltage; 0 if the measurement names none that the
   * recording has.
   */
  public int voltageChannel() {
    List<String> names =
        imported == null ? List.of() : imported.channels().stream().map(Channel::name).toList();
    return measurement.getVoltages().stream()
        .findFirst()
        .map(probe -> Math.max(0, names.indexOf(probe.getChannel())))
        .orElse(0);
  }

  /** The RMS of the first PCC voltage's fundamental; 0 if there is none. */
  public double fundamentalVoltage() {
    return measurement.getVoltages().stream()
        .findFirst()
        .flatMap(probe -> spectrum(probe.getChannel()))
        .map(found -> found.harmonic(1).rms())
        .orElse(0.0);
  }

  /**
   * A channel's fundamental through its probe, against the first voltage; nothing if its angle is
   * not known.
   */
  public Optional<Phasor> fundamental(String channel) {
    Optional<Spectrum> spectrum = spectrum(channel).filter(found -> found.has(1));
    if (imported == null || !(imported.recording() instanceof Trend trend)) {
      return spectrum.map(found -> found.phasor(1));
    }
    if (spectrum.isEmpty()) {
      return Optional.empty();
    }
    float[] own = trend.values(Trend.Part.ANGLE, imported.channel(channel), 1);
    float[] reference = trend.values(Trend.Part.ANGLE, voltageChannel(), 1);
    double size = Math.signum(gain(channel)) * spectrum.get().harmonic(1).rms();
    return IntStream.range(0, own.length)
        .mapToObj(i -> Phasor.polarDegrees(1, own[i] - reference[i]))
        .filter(Phasor::isFinite)
        .reduce(Phasor::plus)
        .map(sum -> Phasor.polar(size, sum.radians()));
  }
}
