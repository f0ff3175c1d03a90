package org.harmoshare.importers.internal.pqdif;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.Messages;
import org.harmoshare.importers.internal.StampedSamples;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/** What an observation can be read as. */
final class Contents {
  private Contents() {}

  static boolean hasWaveform(Observation observation) {
    return observation.tracks().stream().anyMatch(track -> track.type() == Tag.WAVEFORM);
  }

  /**
   * Channels sampled differently are brought onto the times of the slowest, where all of them
   * overlap.
   */
  static Waveform waveform(Source source, Observation observation) {
    List<Channel> channels = new ArrayList<>();
    List<double[]> times = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    for (Observation.Track track : observation.tracks()) {
      double[] at = track.type() == Tag.WAVEFORM ? track.times() : new double[0];
      double[] samples = at.length < 4 ? at : track.magnitudes();
      if (samples.length >= 4 && samples.length == at.length) {
        channels.add(track.channel());
        times.add(at);
        values.add(samples);
        StampedSamples.requireRoom(
            source, 2.0 * values.stream().mapToInt(known -> known.length).sum());
      } else if (track.type() == Tag.WAVEFORM) {
        source.warn(Messages.notOneForEachTime(track.channel().name()));
      }
    }
    if (channels.isEmpty()) {
      throw source.fault(tr("the file holds no analogue values."));
    }
    double[] base =
        times.stream().max(Comparator.comparingDouble(at -> at[1] - at[0])).orElseThrow();
    if (times.stream().anyMatch(at -> !Arrays.equals(at, times.get(0)))) {
      double from = times.stream().mapToDouble(at -> at[0]).max().orElse(0);
      double to = times.stream().mapToDouble(at -> at[at.length - 1]).min().orElse(0);
      base = Arrays.stream(base).filter(time -> time >= from && time <= to).toArray();
      for (int c = 0; c < values.size(); c++) {
        values.set(c, StampedSamples.interpolate(times.get(c), values.get(c), base));
      }
      source.warn(
          tr(
              "its channels are sampled differently, and all were brought to the {0} samples of the slowest.",
              base.length));
    }
    return StampedSamples.waveform(source, channels, base, values.toArray(double[][]::new))
        .later(observation.start());
  }

  /** A spectrum against frequency, or the first reading of each channel that has an angle. */
  static Optional<PhasorTable> phasors(Observation observation) {
    Map<Channel, SortedMap<Integer, Harmonic>> found = new LinkedHashMap<>();
    Fundamental named = observation.fundamental();
    for (Observation.Track track : observation.tracks()) {
      double[] angles = track.angles();
      double[] magnitudes = angles.length == 0 ? angles : track.magnitudes();
      double[] frequencies = track.type() == Tag.RESPONSE ? track.frequencies() : new double[0];
      Fundamental fundamental = Fundamental.of(frequencies, observation.nominalFrequency());
      int count = Math.min(angles.length, magnitudes.length);
      for (int i = 0; i < Math.min(count, Math.max(1, frequencies.length)); i++) {
        int order =
            frequencies.length > 0
                ? fundamental.order(frequencies[i])
                : Math.max(track.order(named), track.type() == Tag.PHASOR ? 1 : 0);
        if (order > 0 && Double.isFinite(magnitudes[i] + angles[i])) {
          found
              .computeIfAbsent(track.channel(), unused -> new TreeMap<>())
              .put(order, Harmonic.of(Phasor.polarDegrees(magnitudes[i], angles[i])));
        }
      }
    }
    List<Spectrum> spectra =
        found.values().stream().map(orders -> new Spectrum(orders, 0, 0)).toList();
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(new PhasorTable(List.copyOf(found.keySet()), spectra));
  }
}
